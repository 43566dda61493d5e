import type { Database } from 'better-sqlite3';
import type { Period } from './series';

/** The `instrumentId` of a gap in the whole station's log. */
export const WHOLE_STATION = '';

/** A time when an analyzer that should have been sweeping gave nothing. */
export interface Gap {
  instrumentId: string;
  instrumentName: string;
  cause: string;
  simulated: boolean;
  startMs: number;
  endMs: number | null;
}

export function openGap(db: Database, gap: Omit<Gap, 'endMs'>): void {
  db.prepare(
    `INSERT INTO gaps (instrument_id, instrument_name, cause, simulated, start_ms)
     VALUES (@instrumentId, @instrumentName, @cause, @simulated, @startMs)`,
  ).run({ ...gap, simulated: Number(gap.simulated) });
}

export function closeGap(db: Database, instrumentId: string, endMs: number): void {
  db.prepare('UPDATE gaps SET end_ms = max(start_ms, ?) WHERE instrument_id = ? AND end_ms IS NULL').run(
    endMs,
    instrumentId,
  );
}

/** For sleep, a step of the clock, or readings that could not be kept. */
export function recordStationGap(
  db: Database,
  { endMs, ...gap }: Pick<Gap, 'cause' | 'simulated' | 'startMs'> & { endMs: number },
): void {
  openGap(db, { ...gap, instrumentId: WHOLE_STATION, instrumentName: 'Station' });
  closeGap(db, WHOLE_STATION, endMs);
}

/** A gap that reached to a wrong time in the future ends where logging takes up the right one. */
export function cutGapsAt(db: Database, nowMs: number): void {
  db.prepare('UPDATE gaps SET end_ms = @nowMs WHERE start_ms <= @nowMs AND end_ms > @nowMs').run({ nowMs });
}

/** A gap that a crash left open ends with its session. */
export function closeAbandonedGaps(db: Database): void {
  db.exec(
    `UPDATE gaps SET end_ms = max(start_ms, (SELECT end_ms FROM sessions WHERE is_run ORDER BY id DESC LIMIT 1))
     WHERE end_ms IS NULL`,
  );
}

export function gapsIn(db: Database, period: Period): Gap[] {
  return db
    .prepare<Period, Omit<Gap, 'simulated'> & { simulated: number }>(
      `SELECT instrument_id AS instrumentId, instrument_name AS instrumentName, cause, simulated,
              start_ms AS startMs, end_ms AS endMs
       FROM gaps WHERE start_ms <= @toMs AND (end_ms IS NULL OR end_ms > @fromMs) ORDER BY start_ms`,
    )
    .all(period)
    .map((row) => ({ ...row, simulated: row.simulated === 1 }));
}
