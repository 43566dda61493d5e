import { jobIdOf } from '@shared/api/state';
import type { SkyLevels } from '@shared/beacon/clear-sky';
import { UserError } from '@shared/errors';
import { BeaconWindow } from '../jobs/beacon-window';
import type { Job } from '../jobs/job';
import type { Station } from '../station';

export function beaconOf(station: Station, pathId: string): { job: Job; window: BeaconWindow } {
  const job = station.jobs.find((each) => each.id === jobIdOf(pathId, 'beacon'));
  if (!(job?.monitor instanceof BeaconWindow))
    throw new UserError('This signal path has no beacon. Add one in Setup.');
  return { job, window: job.monitor };
}

function presentLevels(station: Station, pathId: string): SkyLevels {
  const { job, window } = beaconOf(station, pathId);
  if (job.stale) throw new UserError('The beacon reading is stale, so it cannot be taken as clear sky.');
  if (job.overloaded)
    throw new UserError('The analyzer is overloaded, so its reading cannot be taken as clear sky.');
  return window.recentLevels;
}

export function setClearSky(station: Station, pathId: string, nowMs: number, typed?: SkyLevels): void {
  const levels = typed ?? presentLevels(station, pathId);
  beaconOf(station, pathId).window.keeper.setByHand(levels, nowMs);
}

export function learnClearSky(
  station: Station,
  pathId: string,
  from: 'reference' | 'present',
  nowMs: number,
): void {
  const { keeper } = beaconOf(station, pathId).window;
  const levels = from === 'present' ? presentLevels(station, pathId) : keeper.usable;
  if (!levels) throw new UserError('There is no reference to learn from. Begin from the present readings.');
  keeper.learnFrom(levels, nowMs);
}
