import { RAW_FORMATS } from '@shared/scope/files/recording';
import { parseFrequencyHz } from '@shared/units/parse';
import { InvalidArgumentError, type Command } from 'commander';
import { choiceArgument } from './arguments';
import type { ScopeOptions } from './scope';

function sampleRateArgument(text: string): number {
  const rateHz = parseFrequencyHz(text);
  if (rateHz === null || rateHz <= 0)
    throw new InvalidArgumentError('Give a positive rate, such as 48000 or 2.4M.');
  return rateHz;
}

export function addScopeCommand(program: Command, jsonHelp: string): void {
  program
    .command('scope')
    .description('find the bursts, symbol rate and modulation in an I/Q recording')
    .argument('<file...>', 'SigMF, WAV or raw I/Q files')
    .option('--sample-rate <rate>', 'samples a second; a raw file needs it', sampleRateArgument)
    .option(
      '--format <name>',
      `of a raw file: ${RAW_FORMATS.join(', ')} (default: by its extension)`,
      choiceArgument(RAW_FORMATS),
    )
    .option('--allow-truncated', 'read what is left of a truncated file')
    .option('--json', jsonHelp)
    .action(async (files: string[], options: ScopeOptions) =>
      (await import('./scope')).scope(files, options),
    );
}
