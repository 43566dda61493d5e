import type { Database } from 'better-sqlite3';
import type { Period } from '../tables/series';
import { SLICE_COST, type Steps } from './slices';

/** Rows that an index holds in order of time, as a whole or for each series. */
export interface TimedRows {
  table: string;
  time: string;
  where?: string;
  bySeries: boolean;
  rowCost: number;
}

const STATEMENT_COST = 20;

export const READINGS: TimedRows = { table: 'readings', time: 'time_ms', bySeries: true, rowCost: 1 };
export const REPEATED_READINGS: TimedRows = { ...READINGS, table: 'repeated_readings', bySeries: false };
export const SPECTRA: TimedRows = { table: 'spectra', time: 'time_ms', bySeries: false, rowCost: 40 };
export const OPEN_MINUTES: TimedRows = { ...READINGS, table: 'open_minutes', time: 'start_ms' };

export function rollUpsOf(widthMs: number): TimedRows {
  return { table: 'roll_ups', time: 'start_ms', where: `width_ms = ${widthMs}`, bySeries: true, rowCost: 2 };
}

function within({ table, time, where = '1', bySeries }: TimedRows, seriesId: string): string {
  const series = bySeries ? `AND series_id = ${seriesId}` : '';
  return `FROM ${table} WHERE ${where} ${series} AND ${time} BETWEEN @fromMs AND @toMs`;
}

export function oldestMs(db: Database, rows: TimedRows, period: Period): number | null {
  const oldest = `SELECT min(${rows.time}) ${within(rows, 'series.id')}`;
  return db
    .prepare<Period, number | null>(rows.bySeries ? `SELECT min((${oldest})) FROM series` : oldest)
    .pluck()
    .get(period)!;
}

export function* removeRows(db: Database, rows: TimedRows, period: Period): Steps {
  const from = within(rows, '@seriesId');
  const sliceEnd = db
    .prepare<object, number>(
      `SELECT ${rows.time} ${from} ORDER BY ${rows.time} LIMIT 1 OFFSET ${SLICE_COST / rows.rowCost}`,
    )
    .pluck();
  const remove = db.prepare<object>(`DELETE ${from}`);
  for (const seriesId of rows.bySeries ? db.prepare('SELECT id FROM series').pluck().all() : [null]) {
    let endMs: number | undefined;
    do {
      endMs = sliceEnd.get({ seriesId, ...period });
      const { changes } = remove.run({ seriesId, fromMs: period.fromMs, toMs: endMs ?? period.toMs });
      yield STATEMENT_COST + changes * rows.rowCost;
    } while (endMs !== undefined);
  }
}
