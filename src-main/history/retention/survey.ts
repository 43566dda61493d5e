import type { StorageUse } from '@shared/history/retention';
import { MINUTE_MS, DAY_MS } from '@shared/time/durations';
import type { Database } from 'better-sqlite3';
import { floorTo } from '../tables/roll-ups';

type Kind = keyof StorageUse['bytes'];
type Page = [name: string, isLeaf: number, cells: number, bytes: number, unusedBytes: number];
type Tally = { bytes: number; unusedBytes: number; rows: number };

const PAGES_A_STEP = 300;
const PACE_OVER_MS = 60 * MINUTE_MS;
const SHORTEST_PACE_MS = 10_000;
/** In a smaller table, the room left in its last pages would pass for a cost of each row. */
const SETTLED_BYTES = 200_000;
/** Its other columns and its entries in two indexes. */
const SPECTRUM_ROW_BYTES = 90;

const KIND_OF_TABLE: Record<string, Kind> = {
  spectra: 'spectra',
  spectrum_layouts: 'spectra',
  readings: 'readings',
  repeated_readings: 'readings',
  roll_ups: 'minutes',
  open_minutes: 'minutes',
  alarms: 'alarms',
  alarm_events: 'alarms',
  alarm_spectra: 'alarms',
};

function growth(db: Database, tallies: Record<Kind, Tally>, nowMs: number): StorageUse['bytesPerDay'] {
  const period = { fromMs: floorTo(nowMs - PACE_OVER_MS, MINUTE_MS), toMs: nowMs };
  const total = (sql: string): number => db.prepare<object, number>(sql).pluck().get(period)!;
  const ranMs = total(
    `SELECT total(min(end_ms, @toMs) - max(start_ms, @fromMs)) FROM sessions
     WHERE is_run AND start_ms < @toMs AND end_ms > @fromMs`,
  );
  if (ranMs < SHORTEST_PACE_MS) return null;

  const ofSeries = 'series_id = series.id AND start_ms BETWEEN @fromMs AND @toMs';
  const counts = db
    .prepare<object, number>(
      `SELECT (SELECT total(count) FROM roll_ups WHERE width_ms = ${MINUTE_MS} AND ${ofSeries})
            + (SELECT total(count) FROM open_minutes WHERE ${ofSeries}) FROM series`,
    )
    .pluck()
    .all(period)
    .filter((count) => count > 0);
  const spectrumBytes = total(
    `SELECT total(length(levels) + coalesce(length(deflated_result), 0) + ${SPECTRUM_ROW_BYTES})
     FROM spectra WHERE time_ms BETWEEN @fromMs AND @toMs`,
  );
  const filledBytes = ({ bytes, unusedBytes }: Tally): number => bytes - unusedBytes;
  const slack = (tally: Tally): number =>
    tally.bytes < SETTLED_BYTES ? 1 : tally.bytes / filledBytes(tally);
  const rowBytes = (tally: Tally): number => (slack(tally) * filledBytes(tally)) / Math.max(1, tally.rows);
  return {
    spectra: (spectrumBytes * slack(tallies.spectra) * DAY_MS) / ranMs,
    readings: (counts.reduce((sum, count) => sum + count, 0) * rowBytes(tallies.readings) * DAY_MS) / ranMs,
    minutes: (counts.length * rowBytes(tallies.minutes) * DAY_MS) / MINUTE_MS,
  };
}

/** Reads every page of the file, pausing often. It holds a query open, so it needs a connection of its own. */
export function* survey(db: Database, nowMs: number): Generator<void, StorageUse> {
  const blank = (): Tally => ({ bytes: 0, unusedBytes: 0, rows: 0 });
  const tallies = { spectra: blank(), readings: blank(), minutes: blank(), alarms: blank(), other: blank() };
  const tableOf = new Map(
    db.prepare<[], [string, string]>('SELECT name, tbl_name FROM sqlite_schema').raw().all(),
  );
  const pages = db
    .prepare<[], Page>(`SELECT name, pagetype = 'leaf', ncell, pgsize, unused FROM dbstat`)
    .raw();
  let seen = 0;
  for (const [name, isLeaf, cells, bytes, unusedBytes] of pages.iterate()) {
    const tally = tallies[KIND_OF_TABLE[tableOf.get(name) ?? ''] ?? 'other'];
    tally.bytes += bytes;
    tally.unusedBytes += unusedBytes;
    if (isLeaf && name in KIND_OF_TABLE) tally.rows += cells;
    if (++seen % PAGES_A_STEP === 0) yield;
  }
  const bytes = Object.fromEntries(Object.entries(tallies).map(([kind, tally]) => [kind, tally.bytes]));
  return { bytes: bytes as StorageUse['bytes'], bytesPerDay: growth(db, tallies, nowMs) };
}
