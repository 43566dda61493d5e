import type { Trend } from '@shared/api/trend-commands';
import { bucketMsFor } from '@shared/history/bucket-trend';
import type { Quantity } from '@shared/history/quantities';
import { MINUTE_MS } from '@shared/time/durations';
import type { Database } from 'better-sqlite3';
import { noteIfDamage } from '../damage/damage';
import {
  addTo,
  floorTo,
  isAveragedAsPower,
  meanOf,
  summaryOf,
  TIER_WIDTHS_MS,
  type Summary,
} from '../tables/roll-ups';
import { readingsIn, type Period } from '../tables/series';

/** Beyond this, a trend is drawn from minutes: reading hours of single values would hold up the sweeps. */
const MAX_RAW_BUCKET_MS = 16_000;

const ceilTo = (timeMs: number, widthMs: number): number => widthMs * Math.ceil(timeMs / widthMs);

/** Summaries that hold every reading of a period once: the widest that fit, and finer ones at its ends. */
function summariesIn(
  db: Database,
  seriesId: number,
  asPower: boolean,
  period: Period,
  widthsMs: number[],
): Summary[] {
  const stored = (table: string, fromMs: number, untilMs: number): Summary[] =>
    db
      .prepare<number[], Summary>(
        `SELECT first_ms, count, min, max, sum FROM ${table} WHERE series_id = ? AND start_ms >= ? AND start_ms < ?`,
      )
      .raw()
      .all(seriesId, fromMs, untilMs);

  function cover(fromMs: number, untilMs: number, [widthMs, ...finer]: number[]): Summary[] {
    if (fromMs >= untilMs) return [];
    if (widthMs === undefined) {
      const readings = readingsIn(db, seriesId, { fromMs, toMs: untilMs - 1 });
      return readings.map(({ timeMs, value }) => summaryOf(timeMs, value, asPower));
    }
    const [startMs, endMs] = [ceilTo(fromMs, widthMs), floorTo(untilMs, widthMs)];
    if (startMs >= endMs) return cover(fromMs, untilMs, finer);
    return cover(fromMs, startMs, finer).concat(
      stored(`(SELECT * FROM roll_ups WHERE width_ms = ${widthMs})`, startMs, endMs),
      stored('open_minutes', startMs, endMs),
      cover(endMs, untilMs, finer),
    );
  }
  return cover(period.fromMs, period.toMs + 1, widthsMs.toReversed());
}

/** A tier's rows where retention has taken everything finer. A row's first reading would otherwise be in `found`. */
function standIns(
  db: Database,
  seriesId: number,
  period: Period,
  widthMs: number,
  found: Summary[],
): Summary[] {
  const covered = new Set(found.map(([firstMs]) => floorTo(firstMs, widthMs)));
  return db
    .prepare<object, Summary>(
      `SELECT first_ms, count, min, max, sum FROM roll_ups WHERE width_ms = @widthMs AND series_id = @seriesId
       AND start_ms BETWEEN @fromMs - @widthMs AND @toMs AND first_ms BETWEEN @fromMs AND @toMs`,
    )
    .raw()
    .all({ widthMs, seriesId, ...period })
    .filter(([firstMs]) => !covered.has(floorTo(firstMs, widthMs)));
}

/** With the width of the widest summaries among them, or 0 for single readings. */
function bestSummaries(
  db: Database,
  seriesId: number,
  asPower: boolean,
  period: Period,
  widthsMs: number[],
): { summaries: Summary[]; widestMs: number } {
  try {
    let summaries = summariesIn(db, seriesId, asPower, period, widthsMs);
    let widestMs = widthsMs.at(-1) ?? 0;
    for (const widthMs of TIER_WIDTHS_MS.slice(widthsMs.length)) {
      const rows = standIns(db, seriesId, period, widthMs, summaries);
      if (rows.length > 0) [summaries, widestMs] = [summaries.concat(rows), widthMs];
    }
    return { summaries, widestMs };
  } catch (error) {
    noteIfDamage(db, error);
    throw error;
  }
}

/** Keeps each bucket's extremes, so that a short fade is still there in a long trend. */
export function trendOf(
  db: Database,
  seriesId: number | null,
  quantity: Quantity,
  period: Period,
): Omit<Trend, 'gaps'> {
  const roughMs = bucketMsFor(period);
  const widthsMs =
    roughMs > MAX_RAW_BUCKET_MS ? TIER_WIDTHS_MS.filter((ms) => ms <= Math.max(roughMs, MINUTE_MS)) : [];
  const asPower = isAveragedAsPower(quantity);
  const { summaries, widestMs } =
    seriesId === null
      ? { summaries: [], widestMs: widthsMs.at(-1) }
      : bestSummaries(db, seriesId, asPower, period, widthsMs);
  const bucketMs = ceilTo(roughMs, widestMs || roughMs);

  const buckets = new Map<number, Summary>();
  for (const summary of summaries) {
    const index = Math.floor(summary[0] / bucketMs);
    const bucket = buckets.get(index);
    if (bucket) addTo(bucket, summary);
    else buckets.set(index, summary);
  }
  const points = [...buckets.values()].map((bucket) => {
    const [timeMs, , min, max] = bucket;
    return { timeMs, min, max, mean: meanOf(bucket, asPower) };
  });
  return { ...period, bucketMs, points: points.sort((a, b) => a.timeMs - b.timeMs) };
}
