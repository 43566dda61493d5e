import type { FadeEvent } from '@shared/fade/fade-event';
import type { Database } from 'better-sqlite3';
import type { Period } from './series';

/** An event that lasts is written again and again, so that a crash leaves it as far as it was seen. */
export function saveFadeEvent(db: Database, pathId: string, simulated: boolean, event: FadeEvent): void {
  db.prepare(
    `INSERT OR REPLACE INTO fade_events (path_id, simulated, start_ms, end_ms, peak_ms, peak_db, at_least, cause, complete)
     VALUES (@pathId, @simulated, @startMs, @endMs, @peakMs, @peakDb, @atLeast, @cause, @complete)`,
  ).run({
    ...event,
    pathId,
    simulated: Number(simulated),
    atLeast: Number(event.atLeast),
    complete: Number(event.complete),
  });
}

/** Newest first. */
export function fadeEventsIn(
  db: Database,
  pathId: string,
  simulated: boolean,
  period: Period,
  limit: number,
): FadeEvent[] {
  return db
    .prepare<object, Omit<FadeEvent, 'atLeast' | 'complete'> & { atLeast: number; complete: number }>(
      `SELECT start_ms AS startMs, end_ms AS endMs, peak_ms AS peakMs, peak_db AS peakDb, at_least AS atLeast, cause, complete
       FROM fade_events
       WHERE path_id = @pathId AND simulated = @simulated AND start_ms <= @toMs AND end_ms >= @fromMs
       ORDER BY start_ms DESC LIMIT @limit`,
    )
    .all({ pathId, simulated: Number(simulated), ...period, limit })
    .map((row) => ({ ...row, atLeast: row.atLeast === 1, complete: row.complete === 1 }));
}
