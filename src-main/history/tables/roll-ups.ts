import { QUANTITIES, type Quantity, type Reading } from '@shared/history/quantities';
import { clamp } from '@shared/statistics';
import { fromDb, toDb } from '@shared/units/decibels';
import { MINUTE_MS } from '@shared/time/durations';
import type { Database, Statement } from 'better-sqlite3';

/** Each a multiple of the one before. They are stored, so changing them takes a migration. */
export const TIER_WIDTHS_MS = [MINUTE_MS, 15 * MINUTE_MS, 180 * MINUTE_MS];

/** Spreads the turn of the minute over several flushes when there are very many series. */
const MINUTES_CLOSED_PER_WRITE = 200;

const ADD_TO_ROW = `ON CONFLICT DO UPDATE SET first_ms = min(first_ms, excluded.first_ms), count = count + excluded.count,
  min = min(min, excluded.min), max = max(max, excluded.max), sum = sum + excluded.sum`;

/** Levels and signal-to-noise ratios are. Attenuations, margins and other differences in dB are not. */
export function isAveragedAsPower(quantity: Quantity): boolean {
  return (
    /^dB./.test(QUANTITIES[quantity].unit) ||
    quantity.endsWith('.relative') ||
    quantity === 'carrier.esn0' ||
    quantity === 'carrier.ebn0'
  );
}

export function floorTo(timeMs: number, widthMs: number): number {
  return widthMs * Math.floor(timeMs / widthMs);
}

/** Some readings of one series. `sum` adds powers where the mean is a mean of power. */
export type Summary = [firstMs: number, count: number, min: number, max: number, sum: number];
type Minute = [seriesId: number, startMs: number, ...Summary];

export function summaryOf(timeMs: number, value: number, asPower: boolean): Summary {
  return [timeMs, 1, value, value, asPower ? fromDb(value) : value];
}

export function addTo(summary: Summary, [firstMs, count, min, max, sum]: Summary): void {
  summary[0] = Math.min(summary[0], firstMs);
  summary[1] += count;
  summary[2] = Math.min(summary[2], min);
  summary[3] = Math.max(summary[3], max);
  summary[4] += sum;
}

export function meanOf([, count, min, max, sum]: Summary, asPower: boolean): number {
  // Rounding can put the mean of equal values just outside them.
  return min === max ? min : clamp(asPower ? toDb(sum / count) : sum / count, min, max);
}

/**
 * Keeps the roll-ups by addition alone, so that they need neither the order of time nor old readings.
 * The minute under way gathers in `open_minutes`, whose few pages are far cheaper to rewrite at
 * every flush than a page of each series in each tier.
 */
export class RollUpWriter {
  /** By minute, then by series. */
  private readonly unwritten = new Map<number, Map<number, Summary>>();
  private latestMinuteMs = 0;
  private readonly addToOpen: Statement<Minute>;
  private readonly takeEnded: Statement<[number], Minute>;
  private readonly addToTier: Statement<[number, ...Minute]>;

  constructor(db: Database) {
    this.addToOpen = db.prepare(`INSERT INTO open_minutes VALUES (?, ?, ?, ?, ?, ?, ?) ${ADD_TO_ROW}`);
    this.addToTier = db.prepare(`INSERT INTO roll_ups VALUES (?, ?, ?, ?, ?, ?, ?, ?) ${ADD_TO_ROW}`);
    this.takeEnded = db
      .prepare<[number], Minute>(
        `DELETE FROM open_minutes WHERE (series_id, start_ms) IN (
           SELECT series_id, start_ms FROM open_minutes WHERE start_ms <> ? LIMIT ${MINUTES_CLOSED_PER_WRITE}
         ) RETURNING *`,
      )
      .raw();
  }

  add(seriesId: number, timeMs: number, { quantity, value }: Reading): void {
    this.latestMinuteMs = floorTo(timeMs, MINUTE_MS);
    let minute = this.unwritten.get(this.latestMinuteMs);
    if (!minute) this.unwritten.set(this.latestMinuteMs, (minute = new Map()));
    const one = summaryOf(timeMs, value, isAveragedAsPower(quantity));
    const summary = minute.get(seriesId);
    if (summary) addTo(summary, one);
    else minute.set(seriesId, one);
  }

  write(): void {
    if (this.unwritten.size === 0) return;
    for (const [startMs, minute] of this.unwritten)
      for (const [seriesId, summary] of minute) this.addToOpen.run(seriesId, startMs, ...summary);
    this.forget();
    for (const [seriesId, startMs, ...summary] of this.takeEnded.all(this.latestMinuteMs))
      for (const widthMs of TIER_WIDTHS_MS)
        this.addToTier.run(widthMs, seriesId, floorTo(startMs, widthMs), ...summary);
  }

  forget(): void {
    this.unwritten.clear();
  }
}
