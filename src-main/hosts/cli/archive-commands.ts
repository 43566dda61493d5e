import type { Command } from 'commander';
import type { BackupOptions, DataOptions } from './archive';
import type { SetupExportOptions, SetupImportOptions } from './setup-file';

export function addArchiveCommands(program: Command, help: { data: string; json: string }): void {
  const command = (parent: Command, usage: string, description: string): Command =>
    parent
      .command(usage)
      .description(description)
      .option('--data <dir>', help.data)
      .option('--json', help.json);

  command(
    program,
    'import <file>',
    'add a session archive from another Clearsky, also while the station runs',
  ).action(async (file: string, options: DataOptions) =>
    (await import('./archive')).importFile(file, options),
  );
  command(program, 'backup', 'copy the whole history and set-up into one file, also while the station runs')
    .requiredOption('--out <file>', 'the file to write')
    .option('--demo', 'the demo’s history, not your station’s')
    .action(async (options: BackupOptions) => (await import('./archive')).backUp(options));

  const setup = program.command('setup').description('move the set-up between stations, without secrets');
  command(setup, 'export', 'write the set-up as JSON, also while the station runs')
    .option('--out <file>', 'the file to write (default: standard output)')
    .option('--demo', 'the demo’s set-up, not your station’s')
    .action(async (options: SetupExportOptions) => (await import('./setup-file')).exportSetup(options));
  command(setup, 'import <file>', 'show what a set-up file would replace, ask, and apply it')
    .option('--yes', 'apply it without asking')
    .option('--dry-run', 'only show what would be replaced')
    .option('--demo', 'into the demo, not your station')
    .action(async (file: string, options: SetupImportOptions) =>
      (await import('./setup-file')).importSetup(file, options),
    );
}
