import { MINUTE_MS } from '@shared/time/durations';
import { setImmediate as yieldToSweeps } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import { addTo, floorTo, isAveragedAsPower, summaryOf, type Summary } from '../../history/tables/roll-ups';
import type { Period } from '../../history/tables/series';
import type { LoggedQuantity } from './logged-quantities';
import type { Repeats } from './repeats';
import { SummaryReader, type Take } from './summary-reader';

/** One interval's readings, by quantity. */
export interface Bucket {
  timeMs: number;
  simulated: boolean;
  /** The width of the widest roll-up that stands in for pruned readings, or 0. */
  prunedMs: number;
  cells: (Summary | undefined)[];
}

export interface Batch {
  /** Everything before this time has been given. */
  untilMs: number;
  buckets: Bucket[];
}

/** A few milliseconds of work, so that memory stays small and an export never holds up a sweep. */
const CELLS_PER_BATCH = 5000;

/**
 * In time order, in intervals counted from 1970. Without an interval, the last reading of each second.
 * The cells of `repeats` follow those of `quantities`.
 */
export async function* readingBatches(
  db: Database,
  quantities: LoggedQuantity[],
  period: Period,
  intervalMs: number | undefined,
  repeats: Repeats | null = null,
): AsyncGenerator<Batch> {
  const stepMs = intervalMs ?? 1000;
  const reader = new SummaryReader(db, period, stepMs);
  const series = quantities.flatMap(({ series, quantity }, column) =>
    series.map((each) => ({ ...each, column, asPower: isAveragedAsPower(quantity) })),
  );
  const repeatsAsPower = repeats?.quantities.map(({ quantity }) => isAveragedAsPower(quantity)) ?? [];
  const cellsPerRow = series.length + repeatsAsPower.length || 1;
  const batchMs = stepMs * Math.ceil(Math.max(MINUTE_MS / stepMs, CELLS_PER_BATCH / cellsPerRow));
  let work = 0;
  for (let fromMs = period.fromMs; fromMs <= period.toMs;) {
    const untilMs = Math.min(floorTo(fromMs, stepMs) + batchMs, period.toMs + 1);
    const buckets = new Map<number, Bucket>();
    const into =
      (column: number, simulated: boolean): Take =>
      (summary, prunedMs) => {
        const timeMs = floorTo(summary[0], stepMs);
        const apart = intervalMs === undefined && prunedMs > 0;
        const key = (timeMs - floorTo(fromMs, stepMs)) / 250 + 2 * Number(apart) + Number(simulated);
        let bucket = buckets.get(key);
        if (!bucket) buckets.set(key, (bucket = { timeMs, simulated, prunedMs, cells: [] }));
        bucket.prunedMs = Math.max(bucket.prunedMs, prunedMs);
        const cell = bucket.cells[column];
        if (cell && intervalMs !== undefined) addTo(cell, summary);
        else bucket.cells[column] = summary;
        work++;
      };
    for (const { id, simulated, column, asPower } of series) {
      reader.read({ id, fromMs, untilMs }, asPower, into(column, simulated));
      if ((work += 10) < CELLS_PER_BATCH) continue;
      work = 0;
      await yieldToSweeps();
    }
    await repeats?.read(fromMs, untilMs, ({ column, simulated, timeMs, value }) =>
      into(quantities.length + column, simulated)(summaryOf(timeMs, value, repeatsAsPower[column]!), 0),
    );
    yield { untilMs, buckets: [...buckets.values()].sort((a, b) => a.timeMs - b.timeMs) };
    if (buckets.size > 0) fromMs = untilMs;
    else {
      const nextMs = series.reduce(
        (ms, { id }) => Math.min(ms, reader.nextMs(id, untilMs)),
        repeats?.nextMs(untilMs) ?? Infinity,
      );
      fromMs = Math.max(untilMs, floorTo(nextMs, stepMs));
    }
  }
}
