import type { Quantity } from '@shared/history/quantities';
import type { Database } from 'better-sqlite3';

export interface Series {
  id: number;
  subjectId: string;
  subjectName: string;
  quantity: Quantity;
  simulated: number;
}

export interface Period {
  fromMs: number;
  toMs: number;
}

/** Simulated and measured readings are separate series. With `simulated` null, the one written last is meant. */
export function findSeriesId(
  db: Database,
  subjectId: string,
  quantity: Quantity,
  simulated: boolean | null,
): number | null {
  const id = db
    .prepare<object, number>(
      `SELECT id FROM series
       WHERE subject_id = @subjectId AND quantity = @quantity AND simulated = coalesce(@simulated, simulated)
       ORDER BY (SELECT max(time_ms) FROM readings WHERE series_id = series.id) DESC, id DESC`,
    )
    .pluck()
    .get({ subjectId, quantity, simulated: simulated === null ? null : Number(simulated) });
  return id ?? null;
}

export function readingsIn(
  db: Database,
  seriesId: number,
  period: Period,
): { timeMs: number; value: number }[] {
  return db
    .prepare<object, { timeMs: number; value: number }>(
      `SELECT time_ms AS timeMs, value FROM readings
       WHERE series_id = @seriesId AND time_ms BETWEEN @fromMs AND @toMs ORDER BY time_ms`,
    )
    .all({ seriesId, ...period });
}
