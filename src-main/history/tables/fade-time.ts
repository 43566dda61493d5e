import { binOf, type DepthBin } from '@shared/fade/exceedance-bins';
import type { FadeCause, FadeTime } from '@shared/fade/fade-event';
import { DAY_MS } from '@shared/time/durations';
import type { Database, Statement } from 'better-sqlite3';

const dayOf = (timeMs: number): number => Math.floor(timeMs / DAY_MS);

const counters = new WeakMap<Database, Statement<object>>();

export function countFadeTime(db: Database, pathId: string, simulated: boolean, time: FadeTime): void {
  // A refused row would fail the transaction that it shares with the readings.
  if (!Number.isFinite(time.depthDb + time.durationMs) || time.durationMs <= 0) return;
  if (!counters.has(db)) {
    counters.set(
      db,
      db.prepare<object>(
        `INSERT INTO fade_time VALUES (@pathId, @simulated, @day, @cause, @atLeast, @bin, @durationMs, @timeMs)
         ON CONFLICT DO UPDATE
         SET duration_ms = duration_ms + excluded.duration_ms, last_ms = max(last_ms, excluded.last_ms)`,
      ),
    );
  }
  counters.get(db)!.run({
    pathId,
    simulated: Number(simulated),
    day: dayOf(time.timeMs),
    cause: time.cause ?? '',
    atLeast: Number(time.atLeast),
    bin: binOf(time),
    durationMs: Math.round(time.durationMs),
    timeMs: Math.round(time.timeMs),
  });
}

/** Whether the time counted last was simulated, for when no analyzer is there to say. */
export function lastCountedSimulated(db: Database, pathId: string): boolean {
  const lastMs = (simulated: number): number =>
    db
      .prepare<object, number | null>(
        `SELECT max(last_ms) FROM fade_time WHERE path_id = @pathId AND simulated = @simulated
         AND day = (SELECT max(day) FROM fade_time WHERE path_id = @pathId AND simulated = @simulated)`,
      )
      .pluck()
      .get({ pathId, simulated }) ?? -Infinity;
  return lastMs(1) > lastMs(0);
}

/** Summed over the last `days` UTC days, of which today is one; over all of them when null. */
export function fadeTimeIn(
  db: Database,
  pathId: string,
  simulated: boolean,
  { days, nowMs }: { days: number | null; nowMs: number },
): DepthBin[] {
  const [first, last] = days === null ? [-Infinity, Infinity] : [dayOf(nowMs) - days + 1, dayOf(nowMs)];
  return db
    .prepare<object, { bin: number; atLeast: number; cause: FadeCause | ''; durationMs: number }>(
      `SELECT bin, at_least AS atLeast, cause, sum(duration_ms) AS durationMs FROM fade_time
       WHERE path_id = @pathId AND simulated = @simulated AND day BETWEEN @first AND @last
       GROUP BY bin, at_least, cause`,
    )
    .all({ pathId, simulated: Number(simulated), first, last })
    .map((row) => ({ ...row, atLeast: row.atLeast === 1, cause: row.cause || null }));
}
