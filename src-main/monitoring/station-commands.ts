import type { CommandInput, CommandResults } from '@shared/api/commands';
import { UserError } from '@shared/errors';
import type { Clock } from '@shared/time/clock';
import { connectAnalyzer } from '../instruments/connect';
import type { Station } from './station';

export async function testInstrument(
  station: Station,
  { url, startupCommands }: CommandInput<'instrument.test'>,
  clock: Clock,
): Promise<CommandResults['instrument.test']> {
  // A second connection would take the analyzer from under the running sweeps.
  const running = station.links.find((link) => link.setup.url === url && link.setup.enabled)?.state;
  if (running) {
    if (running.status === 'connected' && running.identity) {
      return { identity: running.identity, warnings: running.warnings };
    }
    throw new UserError(running.problem ?? 'Clearsky is still connecting to this analyzer.');
  }
  const analyzer = await connectAnalyzer(url, { clock, startupCommands, traffic: station.traffic.of(url) });
  await analyzer.close();
  return { identity: analyzer.identity, warnings: analyzer.warnings };
}
