import type { ExportOrder } from '@shared/api/export-commands';
import { UserError } from '@shared/errors';
import { QUANTITIES } from '@shared/history/quantities';
import { formatInterval } from '@shared/time/intervals';
import type { Database } from 'better-sqlite3';
import { isAveragedAsPower, meanOf } from '../../history/tables/roll-ups';
import { eventsIn, type LoggedEvent } from './events';
import { nameOf, quantitiesIn, type LoggedQuantity } from './logged-quantities';
import { readingBatches, type Bucket } from './reading-batches';
import { Repeats } from './repeats';
import type { ExportSource } from './source';

/** Everything that one export is made from. */
export interface ExportJob {
  db: Database;
  source: ExportSource;
  order: ExportOrder;
  onProgress: (share: number) => void;
}

export interface Column {
  name: string;
  unit: string;
  decimals: number;
  /** Counts the times that a clock which was set back had already passed here. */
  repeat?: number;
}

interface ReadingsRow {
  timeMs: number;
  simulated: boolean;
  values: (number | null)[];
}

type Row = ReadingsRow | LoggedEvent;

export interface Table {
  columns: Column[];
  /** In time order, a batch at a time. */
  batches: AsyncIterable<Row[]>;
}

export const PRUNED_NOTE = 'Note: finer readings were pruned.';
const ROWS_PER_BATCH = 500;

export const headingOf = ({ name, unit }: Column): string => `${name} (${unit})`;
export const sourceOf = (row: { simulated: boolean }): string => (row.simulated ? 'simulated' : 'measured');

export function chosenQuantities({ db, source, order }: ExportJob): LoggedQuantity[] {
  const logged = quantitiesIn(db, source.period);
  if (!order.quantities) return logged;
  const keys = new Set(order.quantities);
  const chosen = logged.filter(({ key }) => keys.has(key));
  if (chosen.length === 0) throw new UserError('None of the chosen quantities was logged in this time.');
  return chosen;
}

export function reportProgress({ source: { period }, onProgress }: ExportJob, doneMs: number): void {
  onProgress((doneMs - period.fromMs) / (period.toMs + 1 - period.fromMs));
}

function pruningNote({ timeMs, simulated, prunedMs }: Bucket): LoggedEvent {
  const text = prunedMs
    ? `${PRUNED_NOTE} Rows from here come from roll-ups, and are means over ${formatInterval(prunedMs)}.`
    : 'Note: nothing was pruned from the rows from here on.';
  return { timeMs, simulated, kind: 'Note', text };
}

/** A column for each quantity, a row for each second or interval, and the events in between. */
export async function tableOf(job: ExportJob): Promise<Table> {
  const { db, source, order } = job;
  const quantities = chosenQuantities(job);
  const repeats = await Repeats.find(db, source.period, order.quantities);
  const all: (LoggedQuantity & { repeat?: number })[] = [...quantities, ...(repeats?.quantities ?? [])];
  const minMax = order.intervalMs !== undefined && order.minMax === true;
  const suffixes = order.intervalMs === undefined ? [''] : minMax ? [' mean', ' min', ' max'] : [' mean'];
  const columns = all.flatMap((each) => {
    const { unit, decimals } = QUANTITIES[each.quantity];
    const { repeat } = each;
    const name = repeat ? `${nameOf(each)} repeat ${repeat}` : nameOf(each);
    return suffixes.map((suffix) => ({ name: name + suffix, unit, decimals, repeat }));
  });
  const asPower = all.map(({ quantity }) => isAveragedAsPower(quantity));

  function rowOf({ timeMs, simulated, cells }: Bucket): ReadingsRow {
    const values: (number | null)[] = [];
    const add = (value: number | undefined): number =>
      values.push(value === undefined ? null : Number(value.toFixed(columns[values.length]!.decimals)));
    asPower.forEach((power, index) => {
      const cell = cells[index];
      add(cell && meanOf(cell, power));
      if (!minMax) return;
      add(cell?.[2]);
      add(cell?.[3]);
    });
    return { timeMs, simulated, values };
  }

  async function* batches(): AsyncGenerator<Row[]> {
    const laterEvents = eventsIn(db, source).reverse();
    let prunedMs = 0;
    for await (const { buckets, untilMs } of readingBatches(
      db,
      quantities,
      source.period,
      order.intervalMs,
      repeats,
    )) {
      const rows: Row[] = [];
      for (const bucket of buckets) {
        while ((laterEvents.at(-1)?.timeMs ?? Infinity) < bucket.timeMs) rows.push(laterEvents.pop()!);
        if (bucket.prunedMs !== prunedMs) rows.push(pruningNote(bucket));
        prunedMs = bucket.prunedMs;
        rows.push(rowOf(bucket));
      }
      while (rows.length > 0) yield rows.splice(0, ROWS_PER_BATCH);
      reportProgress(job, untilMs);
    }
    while (laterEvents.length > 0) yield laterEvents.splice(-ROWS_PER_BATCH).reverse();
  }
  return { columns, batches: batches() };
}
