import type { CutPoint } from '@shared/antenna/cut';
import { UserError } from '@shared/errors';
import type { MeterReading } from '@shared/meter/meter';
import type { Station } from '../monitoring/station';
import type { RotatorRun } from './rotator-run';

export type BeaconLease = ReturnType<Station['meter']['hold']>;

export function holdBeacon(station: Station, pathId: string, heldFor: string): BeaconLease {
  return station.meter.hold(pathId, { kind: 'beacon' }, heldFor);
}

/** Holds the meter for a run, and ends the run when the analyzer fails, even between two measurements. */
export function holdBeaconFor(run: RotatorRun, station: Station): BeaconLease {
  const { pathId, task } = run.activity;
  const { instrumentId } = station.path(pathId);
  const lease = holdBeacon(station, pathId, task === 'peak' ? 'automatic peaking' : 'a pattern cut');
  run.cleanUps.push(
    lease.subscribe(({ overloaded }) => overloaded && run.end(new UserError('The analyzer is overloaded.'))),
    () => lease.release(),
  );
  run.guards.push(() => {
    const link = station.links.find(({ setup }) => setup.id === instrumentId);
    return link?.state.status === 'connected' && link.silence === null
      ? null
      : `The analyzer was lost. ${link?.silence ?? ''}`.trim();
  });
  return lease;
}

/** Null when the reading gives neither a level nor a bound. */
export function pointOf(angleDeg: number, { levelDbm, belowDbm }: MeterReading): CutPoint | null {
  if (levelDbm !== null) return { angleDeg, levelDb: levelDbm, kind: 'metered' };
  return belowDbm === null ? null : { angleDeg, levelDb: belowDbm, kind: 'bound' };
}
