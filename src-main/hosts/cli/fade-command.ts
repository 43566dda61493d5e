import type { Command } from 'commander';

export function addFadeCommand(program: Command, jsonHelp: string): void {}
