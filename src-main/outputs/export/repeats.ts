import { setImmediate as yieldToSweeps } from 'node:timers/promises';
import type { Database, Statement } from 'better-sqlite3';
import { hasTable } from '../../history/has-table';
import type { Period, Series } from '../../history/tables/series';
import { quantitiesOf, SERIES_COLUMNS, type LoggedQuantity } from './logged-quantities';

type Row = [id: number, seriesId: number, timeMs: number, value: number];

/** The row with which each pass of a series through the period begins, by series. */
type Passes = Map<number, number[]>;

const SELECT = 'SELECT id, series_id, time_ms, value FROM repeated_readings';
/** A few milliseconds of work. */
const ROWS_AT_ONCE = 5000;

export interface RepeatedReading {
  /** An index into `Repeats.quantities`. */
  column: number;
  simulated: boolean;
  timeMs: number;
  value: number;
}

/** Says where the clock first repeated a time of this period, if it did. */
export function repeatedTimeIn(db: Database, period: Period): { timeMs: number; text: string } | null {
  if (!hasTable(db, 'repeated_readings')) return null;
  const timeMs = db
    .prepare<Period, number | null>(
      'SELECT min(time_ms) FROM repeated_readings WHERE time_ms BETWEEN @fromMs AND @toMs',
    )
    .pluck()
    .get(period);
  const text =
    'The clock was set back and some of this time was logged twice. The later readings are given only in CSV, XLSX and JSON, in the columns marked “repeat”.';
  return typeof timeMs === 'number' ? { timeMs, text } : null;
}

/** Rows lie in the order in which they were taken, so a series' time falls only where the clock was set back again. */
async function passesIn(db: Database, { fromMs, toMs }: Period): Promise<Passes> {
  const page = db.prepare(`${SELECT} WHERE id > ? ORDER BY id LIMIT ${ROWS_AT_ONCE}`).raw() as Statement<
    [number],
    Row
  >;
  const passes: Passes = new Map();
  const latestMs = new Map<number, number>();
  for (let rows = page.all(0); rows.length > 0; rows = page.all(rows.at(-1)![0])) {
    for (const [id, seriesId, timeMs] of rows) {
      if (timeMs < fromMs || timeMs > toMs) continue;
      if (timeMs <= (latestMs.get(seriesId) ?? Infinity))
        passes.set(seriesId, [...(passes.get(seriesId) ?? []), id]);
      latestMs.set(seriesId, timeMs);
    }
    await yieldToSweeps();
  }
  return passes;
}

/** The readings taken while a clock that was set back passed through a logged time. No two passes share a column. */
export class Repeats {
  readonly quantities: (LoggedQuantity & { repeat: number })[] = [];
  /** By series, and then by pass. */
  private readonly places = new Map<number, { firstId: number; column: number; simulated: boolean }[]>();

  /** Of the quantities with these keys, or of all. Null when the clock repeated nothing. */
  static async find(db: Database, period: Period, keys: string[] | undefined): Promise<Repeats | null> {
    if (!repeatedTimeIn(db, period)) return null;
    const passes = await passesIn(db, period);
    const series = db
      .prepare<[], Series>(`SELECT ${SERIES_COLUMNS} FROM series ORDER BY subject_id, id`)
      .all();
    const wanted = keys && new Set(keys);
    const quantities = quantitiesOf(
      db,
      period,
      series.filter(({ id }) => passes.has(id)),
    );
    return new Repeats(
      db,
      quantities.filter(({ key }) => wanted?.has(key) ?? true),
      passes,
    );
  }

  private constructor(
    private readonly db: Database,
    quantities: LoggedQuantity[],
    passes: Passes,
  ) {
    for (const quantity of quantities) {
      const firstColumn = this.quantities.length;
      for (const { id, simulated } of quantity.series) {
        const places = passes
          .get(id)!
          .map((firstId, pass) => ({ firstId, column: firstColumn + pass, simulated }));
        this.places.set(id, places);
        places.forEach(({ column }, pass) => (this.quantities[column] = { ...quantity, repeat: pass + 1 }));
      }
    }
  }

  nextMs(fromMs: number): number {
    return (
      this.db
        .prepare<[number], number | null>('SELECT min(time_ms) FROM repeated_readings WHERE time_ms >= ?')
        .pluck()
        .get(fromMs) ?? Infinity
    );
  }

  /** In time order. */
  async read(fromMs: number, untilMs: number, take: (reading: RepeatedReading) => void): Promise<void> {
    const page = this.db
      .prepare(
        `${SELECT} WHERE (time_ms, id) > (?, ?) AND time_ms < ? ORDER BY time_ms, id LIMIT ${ROWS_AT_ONCE}`,
      )
      .raw() as Statement<[number, number, number], Row>;
    for (let rows = page.all(fromMs, 0, untilMs); rows.length > 0;) {
      for (const [id, seriesId, timeMs, value] of rows) {
        const place = this.places.get(seriesId)?.findLast(({ firstId }) => firstId <= id);
        if (place) take({ column: place.column, simulated: place.simulated, timeMs, value });
      }
      await yieldToSweeps();
      const [lastId, , lastMs] = rows.at(-1)!;
      rows = page.all(lastMs, lastId, untilMs);
    }
  }
}
