import { DATE_ORDER_NAMES, DATE_ORDERS, type DateOrder } from '@shared/level-log/level-log';
import { parseNumber } from '@shared/units/parse';
import { DAY_MS } from '@shared/time/durations';
import type { TimeColumn, TimeScale } from './time-column';
import { readDate, splitStamp } from './time-text';

const LAST_TIME_MS = Date.UTC(2200, 0);
const NO_DATE = 'The file gives no date, so times count from 1970-01-01 00:00 UTC.';

type Midnights = Record<DateOrder, number>;

function scaledMs(text: string, { unitMs, originMs }: TimeScale): number {
  // Spreadsheets keep too few digits of a day for anything finer than a second.
  const grainMs = unitMs === DAY_MS ? 1000 : 1;
  return originMs + grainMs * Math.round(((parseNumber(text) ?? NaN) * unitMs) / grainMs);
}

/** Times of day that run on in one direction have passed midnight where they leap by most of a day. */
function acrossMidnights(clocksMs: Float64Array): Float64Array {
  const rises = clocksMs.filter((clockMs, index) => clockMs >= clocksMs[index - 1]!).length / clocksMs.length;
  if (rises > 0.2 && rises < 0.8) return clocksMs;
  const forwards = rises >= 0.5;
  const ordered = forwards ? clocksMs : clocksMs.toReversed();
  let day = 0;
  const timesMs = ordered.map((clockMs, index) => {
    if (ordered[index - 1]! - clockMs > DAY_MS / 2) day++;
    return clockMs + day * DAY_MS;
  });
  return forwards ? timesMs : timesMs.reverse();
}

/** Collects a file's times, because only all of them together show whether 03/05 is in March or in May. */
export class TimeReader {
  private readonly clocksMs: number[] = [];
  private readonly dates: Midnights[] = [];
  private readonly knownDates = new Map<string, Midnights>();
  private unzoned = false;
  private firstText = '';

  constructor(
    private readonly time: TimeColumn,
    private readonly heading: string,
    private readonly dated: boolean,
  ) {}

  /** False, with nothing kept, for a row that holds no time. */
  add(cells: string[]): boolean {
    const text = this.time.textOf(cells);
    if (this.time.scale) {
      const timeMs = scaledMs(text, this.time.scale);
      return Math.abs(timeMs) < LAST_TIME_MS && this.clocksMs.push(timeMs) > 0;
    }
    const stamp = splitStamp(text);
    if (!stamp) return false;
    if (this.dated) {
      const midnights = this.midnightsOf(stamp.date);
      if (!midnights) return false;
      this.dates.push(midnights);
    } else if (stamp.date !== '' || stamp.clockMs === null) return false;
    this.firstText ||= text;
    this.unzoned ||= !stamp.zoned && stamp.clockMs !== null;
    // Spreadsheets write midnight as the date alone.
    this.clocksMs.push(stamp.clockMs ?? 0);
    return true;
  }

  /** A time is NaN where its date does not exist in the order taken. */
  finish(
    askedOrder: DateOrder | undefined,
    notes: string[],
  ): { timesMs: Float64Array; dateOrder: DateOrder | null } {
    const clocksMs = Float64Array.from(this.clocksMs);
    const { scale } = this.time;
    if (scale) {
      notes.push(`Times were read as ${scale.name}${scale.originMs < 0 ? ', in UTC' : ''}.`);
      if (scale.name.startsWith('elapsed')) notes.push(NO_DATE);
      return { timesMs: clocksMs, dateOrder: null };
    }
    const offsetMs = this.headingOffsetMs(notes);
    if (!this.dated) {
      notes.push(NO_DATE);
      return { timesMs: acrossMidnights(clocksMs).map((timeMs) => timeMs - offsetMs), dateOrder: null };
    }
    const open = [...this.knownDates.values()].some(({ dmy, mdy, ymd }) => dmy !== mdy || dmy !== ymd);
    const dateOrder = open ? (askedOrder ?? this.likeliestOrder(notes)) : null;
    const timesMs = clocksMs.map(
      (clockMs, index) => this.dates[index]![dateOrder ?? 'dmy'] + clockMs - offsetMs,
    );
    return { timesMs, dateOrder };
  }

  private midnightsOf(date: string): Midnights | null {
    const known = this.knownDates.get(date);
    if (known) return known;
    const midnights = { dmy: readDate(date, 'dmy'), mdy: readDate(date, 'mdy'), ymd: readDate(date, 'ymd') };
    if (Object.values(midnights).every(Number.isNaN)) return null;
    this.knownDates.set(date, midnights);
    return midnights;
  }

  private headingOffsetMs(notes: string[]): number {
    if (!this.unzoned) return 0;
    const [zone, sign, hours = 0, minutes = 0] =
      /(?:utc|gmt)(?:\s*([+-])(\d\d?):?(\d\d)?)?/i.exec(this.heading) ?? [];
    if (zone === undefined) notes.push('The times name no zone, so they were taken as UTC.');
    else if (sign) notes.push(`The times were taken as ${zone}, as their heading says.`);
    return (sign === '-' ? -60_000 : 60_000) * (60 * +hours + +minutes);
  }

  /** The order in which the most dates exist; then the one that keeps them closest together; then custom. */
  private likeliestOrder(notes: string[]): DateOrder {
    const american = /\/.*[ap]\.?m/i.test(this.firstText) || /mm?.dd?.yy/i.test(this.heading);
    const ranked = DATE_ORDER_NAMES.map((order) => {
      const daysMs = [...this.knownDates.values()]
        .map((each) => each[order])
        .filter((dayMs) => !Number.isNaN(dayMs));
      daysMs.sort((a, b) => a - b);
      return {
        order,
        daysMs,
        spanMs: daysMs.at(-1)! - daysMs[0]!,
        customary: Number(american && order === 'mdy'),
      };
    }).sort((a, b) => b.daysMs.length - a.daysMs.length || a.spanMs - b.spanMs || b.customary - a.customary);
    const best = ranked[0]!;
    const ambiguous = ranked.some(
      ({ daysMs }) => daysMs.length === best.daysMs.length && daysMs.join() !== best.daysMs.join(),
    );
    const taken = DATE_ORDERS[best.order];
    notes.push(
      ambiguous
        ? `Dates such as "${this.firstText}" are ambiguous, and were taken as ${taken}. Set the date order if that is wrong.`
        : `Dates were read as ${taken}.`,
    );
    return best.order;
  }
}
