import { DATE_ORDER_NAMES, fadeThresholdField } from '@shared/level-log/level-log';
import type { Command } from 'commander';
import { choiceArgument, decibelArgument } from './arguments';
import type { FadeOptions } from './fade';

export function addFadeCommand(program: Command, jsonHelp: string): void {
  program
    .command('fade')
    .description('find the rain fades in a receiver’s log of level against time')
    .argument('<file...>', 'CSV or text files with a time and a level in dB')
    .option('--column <name>', 'the level column, by name or number (default: the first)')
    .option(
      '--threshold <db>',
      'the least depth of an event (default: from the log’s noise)',
      decibelArgument(fadeThresholdField),
    )
    .option(
      '--date-order <order>',
      'dmy, mdy or ymd, for dates such as 03/05/17',
      choiceArgument(DATE_ORDER_NAMES),
    )
    .option('--json', jsonHelp)
    .action(async (files: string[], options: FadeOptions) => (await import('./fade')).fade(files, options));
}
