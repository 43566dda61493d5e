import type { UplinkSighting } from '@shared/fade/uplink-advice';
import { mean } from '@shared/statistics';
import { fromDb, toDb } from '@shared/units/decibels';
import type { Job } from '../jobs/job';

/** No satellite link's RF is below this, so with no LO set such a frequency is an IF. */
const HIGHEST_IF_HZ = 3e9;

export function rfOrNull(loHz: number, frequencyHz: number): number | null {
  return loHz > 0 || frequencyHz > HIGHEST_IF_HZ ? frequencyHz : null;
}

/** The transmit path with this id, or the first when there is none. */
export function sightUplink(jobs: Job[], pathId: string | null): UplinkSighting | null {
  const job = jobs.find(({ path }) => path.direction === 'transmit' && path.id === (pathId ?? path.id));
  if (job?.path.direction !== 'transmit') return null;
  const { name, loHz, uplinks } = job.path;
  const measured = job.result?.kind === 'transmit' && !job.stale && !job.overloaded ? job.result : null;
  const powersMw = measured?.masks.flatMap(({ power }) => (power === null ? [] : [fromDb(power)])) ?? [];
  return {
    name,
    frequencyHz: rfOrNull(loHz, mean(uplinks.map(({ centerHz }) => centerHz))),
    powerDbm: powersMw.length === 0 ? null : toDb(mean(powersMw)),
    headroom: measured?.overall.headroom ?? null,
  };
}
