import { DAY_MS } from '@shared/time/durations';
import type { Database } from 'better-sqlite3';
import type { Period } from '../tables/series';

const LONGEST_BELIEVED_BREAK_MS = 30 * DAY_MS;

/**
 * The time at which data has a given age. A very long break between runs cannot be told from a clock
 * that is wrong by as much, so it ages nothing.
 */
export function timeAtAge(db: Database, nowMs: number, ageMs: number): number {
  const runs = db
    .prepare<[number], Period>(
      `SELECT start_ms AS fromMs, end_ms AS toMs FROM sessions WHERE is_run AND start_ms <= ? ORDER BY end_ms DESC`,
    )
    .all(nowMs);
  let timeMs = nowMs - ageMs;
  let reachedMs = nowMs;
  for (const { fromMs, toMs } of runs) {
    if (reachedMs <= timeMs) break;
    if (reachedMs - toMs > LONGEST_BELIEVED_BREAK_MS) timeMs -= reachedMs - toMs;
    reachedMs = Math.min(reachedMs, fromMs);
  }
  return timeMs;
}
