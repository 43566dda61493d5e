import { MAX_INTERVAL_MS, MIN_INTERVAL_MS, STRETCH_FORMATS } from '@shared/api/export-commands';
import { parseDurationMs } from '@shared/time/intervals';
import { InvalidArgumentError, type Command } from 'commander';
import { choiceArgument } from './arguments';
import type { ExportOptions } from './export';

const FORMATS = [...STRETCH_FORMATS, 'backup'];

function intervalArgument(text: string): number {
  const intervalMs = parseDurationMs(text) ?? 0;
  if (intervalMs < MIN_INTERVAL_MS || intervalMs > MAX_INTERVAL_MS || intervalMs % 1000 !== 0)
    throw new InvalidArgumentError('Give whole seconds from 10 s to 1 day, such as 30s, 5min or 1h.');
  return intervalMs;
}

export function addExportCommand(program: Command, help: { data: string; json: string }): void {
  program
    .command('export')
    .description('write a logged session or a range of time to a file, also while it is being logged')
    .option('--data <dir>', help.data)
    .option('--session <id>', 'the session (default: the latest)')
    .option('--from <time>', 'in UTC, such as "2026-01-15 14:30" (default: the session’s start)')
    .option('--to <time>', 'in UTC (default: the session’s end)')
    .option('--quantities <name...>', 'such as beacon.level, Es/N0 or a carrier’s name (default: all)')
    .option('--interval <time>', 'means over 10s to 1d (default: as logged)', intervalArgument)
    .option('--min-max', 'also each interval’s minimum and maximum')
    .option('--decimal-comma', 'CSV with decimal commas, separated by semicolons')
    .option('--format <name>', FORMATS.join(', '), choiceArgument(FORMATS), 'csv')
    .requiredOption('--out <file>', 'the file to write')
    .option('--json', help.json)
    .action(async (options: ExportOptions) => (await import('./export')).exportToFile(options));
}
