import type { TrendGap } from '@shared/api/trend-commands';
import type { Database } from 'better-sqlite3';
import { WHOLE_STATION } from '../tables/gaps';
import type { Period } from '../tables/series';

/** Short gaps that begin in the same one of this many parts of a trend are given as one. */
const GAP_CELLS = 300;

type Stretch = [startMs: number, endMs: number];

function analyzerLost(db: Database, instrumentId: string | null, period: Period, nowMs: number): Stretch[] {
  return db
    .prepare<object, Stretch>(
      `SELECT start_ms, coalesce(end_ms, @nowMs) FROM gaps
       WHERE start_ms <= @toMs AND coalesce(end_ms, @nowMs) > @fromMs AND (instrument_id = @instrumentId OR (
         -- Sleep and steps of the clock lie between sessions, and are given as the station being off.
         instrument_id = '${WHOLE_STATION}' AND end_ms > start_ms AND EXISTS (
           SELECT 1 FROM sessions WHERE is_run AND sessions.start_ms <= gaps.start_ms AND sessions.end_ms >= gaps.end_ms)))
       ORDER BY start_ms`,
    )
    .raw()
    .all({ instrumentId, nowMs, ...period });
}

/** The times between sessions, which overlap where the clock was set back. */
function stationOff(db: Database, period: Period): Stretch[] {
  return db
    .prepare<Period, Stretch>(
      `SELECT stopped_ms, start_ms FROM (
         SELECT start_ms, max(end_ms) OVER (ORDER BY start_ms ROWS UNBOUNDED PRECEDING EXCLUDE CURRENT ROW) AS stopped_ms
         FROM sessions WHERE is_run
       ) WHERE stopped_ms < start_ms AND stopped_ms < @toMs AND start_ms > @fromMs ORDER BY start_ms`,
    )
    .raw()
    .all(period);
}

function gathered(stretches: Stretch[], { fromMs, toMs }: Period): TrendGap[] {
  const cellMs = (toMs - fromMs) / GAP_CELLS;
  const gaps: TrendGap[] = [];
  for (const stretch of stretches) {
    const last = gaps.at(-1);
    const startMs = Math.max(stretch[0], last?.endMs ?? fromMs);
    const endMs = Math.min(stretch[1], toMs);
    if (endMs < startMs) continue;
    const sharesCell = last && Math.floor(last.startMs / cellMs) === Math.floor(startMs / cellMs);
    if (sharesCell && endMs - startMs < cellMs) {
      last.missingMs = (last.missingMs ?? last.endMs - last.startMs) + endMs - startMs;
      last.endMs = endMs;
    } else gaps.push({ startMs, endMs });
  }
  return gaps;
}

/** When nothing could be logged from an analyzer: a few hundred entries, however often its link dropped. */
export function trendGaps(
  db: Database,
  instrumentId: string | null,
  period: Period,
  nowMs: number,
): TrendGap[] {
  const lost = gathered(analyzerLost(db, instrumentId, period, nowMs), period);
  const off = gathered(stationOff(db, period), period).map((gap): TrendGap => ({ ...gap, off: true }));
  return [...lost, ...off].sort((a, b) => a.startMs - b.startMs);
}
