import type { Command } from 'commander';

export function addCalcCommands(program: Command, jsonHelp: string): void {}
