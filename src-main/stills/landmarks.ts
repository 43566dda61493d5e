import type { Landmark } from '@shared/api/replay-commands';
import type { Database } from 'better-sqlite3';
import type { Period } from '../history/tables/series';

/** More would not fit under a slider. */
const MAX_LANDMARKS = 300;

export function landmarksIn(db: Database, period: Period): Landmark[] {
  return db
    .prepare<Period, Landmark>(
      `SELECT * FROM (
         SELECT time_ms AS timeMs, 'marker' AS kind, text FROM markers WHERE time_ms BETWEEN @fromMs AND @toMs
         UNION ALL
         SELECT raised_ms, severity, json ->> 'title' FROM alarms WHERE raised_ms BETWEEN @fromMs AND @toMs
         ORDER BY 2, 1 DESC LIMIT ${MAX_LANDMARKS}
       ) ORDER BY timeMs`,
    )
    .all(period);
}
