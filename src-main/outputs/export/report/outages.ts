import type { Database } from 'better-sqlite3';
import { gapsIn } from '../../../history/tables/gaps';
import type { Period } from '../../../history/tables/series';
import { listSessions } from '../../../history/tables/sessions';

export interface Outage extends Period {
  cause: string;
}

/** A session's end is written with each flush, so it may lag this far. */
const SLACK_MS = 1000;

/** When an analyzer gave nothing or the station was off, oldest first and cut to the period. */
export function outagesIn(db: Database, period: Period): Outage[] {
  const outages = gapsIn(db, period).map(({ startMs, endMs, instrumentName, cause }) => ({
    fromMs: startMs,
    toMs: endMs ?? period.toMs,
    cause: `${instrumentName}: ${cause}`,
  }));
  const runs = listSessions(db, 'own')
    .filter(({ isRun }) => isRun)
    .sort((a, b) => a.startMs - b.startMs);
  let coveredMs = period.fromMs;
  for (const { startMs, endMs } of [...runs, { startMs: period.toMs, endMs: period.toMs }]) {
    if (Math.min(startMs, period.toMs) > coveredMs + SLACK_MS)
      outages.push({
        fromMs: coveredMs,
        toMs: startMs,
        cause: 'The station was not running, or its log was removed.',
      });
    coveredMs = Math.max(coveredMs, endMs);
  }
  return outages
    .map(({ fromMs, toMs, cause }) => ({
      fromMs: Math.max(fromMs, period.fromMs),
      toMs: Math.min(toMs, period.toMs),
      cause,
    }))
    .sort((a, b) => a.fromMs - b.fromMs);
}
