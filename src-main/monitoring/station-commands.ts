import type { CommandInput, CommandResults } from '@shared/api/commands';
import { jobIdOf } from '@shared/api/state';
import { UserError } from '@shared/errors';
import type { Clock } from '@shared/time/clock';
import { connectAnalyzer } from '../instruments/connect';
import { BeaconWindow } from './jobs/beacon-window';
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
  const analyzer = await connectAnalyzer(url, { clock, startupCommands });
  await analyzer.close();
  return { identity: analyzer.identity, warnings: analyzer.warnings };
}

export function setClearSky(station: Station, pathId: string, nowMs: number): void {
  const job = station.jobs.find((each) => each.id === jobIdOf(pathId, 'beacon'));
  if (!(job?.monitor instanceof BeaconWindow))
    throw new UserError('This signal path has no beacon. Add one in Setup.');
  if (job.stale) throw new UserError('The beacon reading is stale, so it cannot be taken as clear sky.');
  job.monitor.setClearSky(nowMs, job.simulated);
}
