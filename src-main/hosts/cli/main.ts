import { messageOf } from '@shared/errors';
import { PROTOCOLS } from '@shared/instruments/instrument-url';
import { SCENARIO_NAMES } from '@shared/instruments/scenarios';
import { DEFAULT_REFERENCE_LEVEL_DBM } from '@shared/setup/defaults';
import { MAX_AVERAGES } from '@shared/setup/setup';
import { DEFAULT_PORT } from '@shared/sharing/settings';
import { Command, CommanderError, Option } from 'commander';
import { version } from '../../../package.json';
import type { AnalyzeOptions } from './analyze';
import {
  choiceArgument,
  frequencyArgument,
  levelArgument,
  maskArgument,
  maskPointsArgument,
  shoulderLimitArgument,
  sweepArgument,
  wholeNumberArgument,
} from './arguments';
import { addArchiveCommands } from './archive-commands';
import { addCalcCommands } from './calc-commands';
import type { CaptureOptions } from './capture';
import { addExportCommand } from './export-command';
import { addFadeCommand } from './fade-command';
import { addScopeCommand } from './scope-command';
import type { ServeOptions } from './serve';
import { addAccountCommands, addOutputCommands } from './sharing-commands';
import type { SimulateOptions } from './simulate';
import { complain, EXIT } from './terminal';

const DATA_HELP = 'the data folder (default: the one in your user profile)';
const JSON_HELP = 'print one JSON object per line';
const portArgument = wholeNumberArgument(0, 65_535);

// Each command loads its own code, so that `analyze` does not wait for a web server and SQLite to load.
const program = new Command('clearsky')
  .description('Turns a spectrum analyzer into a satellite ground-station monitor.')
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text) => complain(text.replace(/^error: /, '')) });

program
  .command('serve')
  .description('run the station without a window, and show it to browsers')
  .addOption(new Option('--demo', 'open the simulated demo station').conflicts('instrument'))
  .option('--instrument <url>', 'open your own station on this analyzer')
  .option('--data <dir>', DATA_HELP)
  .option('--port <n>', 'the port to listen on; 0 takes any free one', portArgument, DEFAULT_PORT)
  .option('--host <address>', 'the address to listen on; off loopback, browsers must sign in', '127.0.0.1')
  .option('--sign-in', 'demand a sign-in on loopback too, as behind a reverse proxy')
  .option('--name <host...>', 'host names that browsers use for this station; implies --sign-in')
  .option('--tls-cert <file>', 'serve HTTPS with this PEM certificate')
  .option('--tls-key <file>', 'the certificate’s PEM key')
  .option('--json', JSON_HELP)
  .action(async (options: ServeOptions) => (await import('./serve')).serve(options));

addAccountCommands(program, { data: DATA_HELP, json: JSON_HELP });
addOutputCommands(program, { data: DATA_HELP, json: JSON_HELP });

program
  .command('analyze')
  .description('measure the carriers and tones in saved traces')
  .argument('<file...>', 'traces saved by an analyzer or an SDR program, or columns of frequency and level')
  .option(
    '--sweep <n|all|average>',
    'which sweep of a file that holds several, counted from 1',
    sweepArgument,
  )
  .option('--rbw <f>', 'the RBW, where the file does not state it or states it wrongly', frequencyArgument)
  .option('--mask <center,bandwidth>', 'check the transmit mask of this carrier', maskArgument)
  .option('--shoulder-limit <db>', 'the mask’s shoulder limit, 26 dB by default', shoulderLimitArgument)
  .option('--mask-points <offset:db,...>', 'your own mask, such as 3M:-20,6M:-35', maskPointsArgument)
  .option('--json', JSON_HELP)
  .action(async (files: string[], options: AnalyzeOptions) =>
    (await import('./analyze')).analyze(files, options),
  );

program
  .command('capture')
  .description('save one trace from an analyzer')
  .requiredOption('--instrument <url>', 'such as nra://192.168.128.128')
  .requiredOption('--center <f>', 'the centre frequency at the analyzer’s input', frequencyArgument)
  .requiredOption('--span <f>', 'the span', frequencyArgument)
  .option('--rbw <f>', 'the RBW (default: one that suits the span)', frequencyArgument)
  .option('--reference-level <dbm>', 'the reference level', levelArgument, DEFAULT_REFERENCE_LEVEL_DBM)
  .option('--averages <n>', 'how many sweeps to average as power', wholeNumberArgument(1, MAX_AVERAGES), 1)
  .requiredOption('--out <file>', 'the CSV file to write')
  .option('--traffic <file>', 'also write the raw traffic there, even if the capture fails')
  .option('--json', JSON_HELP)
  .action(async (options: CaptureOptions) => (await import('./capture')).capture(options));

program
  .command('simulate')
  .description('run a simulated analyzer on loopback; type a scenario’s name to switch to it')
  .option(
    '--protocol <name>',
    Object.keys(PROTOCOLS).join(', '),
    choiceArgument(Object.keys(PROTOCOLS)),
    'nra',
  )
  .option('--model <name>', 'the instrument to imitate; a wrong name lists them')
  .requiredOption('--port <n>', 'the port to listen on; 0 takes any free one', portArgument)
  .option('--scenario <name>', SCENARIO_NAMES.join(', '), choiceArgument(SCENARIO_NAMES), 'clear-sky')
  .option('--seed <n>', 'the seed of the noise', wholeNumberArgument(0, 2 ** 32 - 1), 1)
  .option('--json', JSON_HELP)
  .action(async (options: SimulateOptions) => (await import('./simulate')).simulate(options));

addExportCommand(program, { data: DATA_HELP, json: JSON_HELP });
addArchiveCommands(program, { data: DATA_HELP, json: JSON_HELP });
addFadeCommand(program, JSON_HELP);
addScopeCommand(program, JSON_HELP);
addCalcCommands(program, JSON_HELP);

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', () => undefined);

void program
  .parseAsync()
  .catch((error: unknown) => {
    if (!(error instanceof CommanderError)) complain(messageOf(error));
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.fine : EXIT.badInput;
  })
  // The channel to the launcher would keep the process alive.
  .finally(() => process.channel?.unref());
