import { parseBookingTimes } from '../line-up/booking-times';
import { parseNumber } from '../units/parse';
import { HOUR_MS, DAY_MS } from './durations';

const DATE_ALONE =
  /^(\d{4}[-/.]\d{1,2}[-/.]\d{1,2}|[^:]*[-. ]20\d\d|\d{1,2}\.? ?[a-z]{3,9}|[a-z]{3,9} \d{1,2})$/;

/**
 * Reads one end of a range as people type it, in UTC unless it has an offset; null when it is no time.
 * A time alone lies on the day of `nearMs`. A date alone means that day's first or last moment.
 */
export function parseUtcTime(typed: string, nearMs: number, end: 'from' | 'to'): number | null {
  let extraMs = 0;
  const text = typed
    .slice(0, 60)
    .toLowerCase()
    .trim()
    .replace(/ *(z|utc|gmt)$/, '')
    .replace(/^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)$/, '$1-$2-$3 $4:$5:$6')
    .replace(/(?<=:[\d.,]+) ?([+-])([01]\d):?([0-5]\d)?$/, (_, sign: string, hours: string, minutes = 0) => {
      extraMs -= Number(`${sign}1`) * (Number(hours) + Number(minutes) / 60) * HOUR_MS;
      return '';
    })
    .replace(/(?<=\d:\d\d):([0-5]\d(?:[.,]\d+)?)/, (_, seconds: string) => {
      extraMs += 1000 * parseNumber(seconds)!;
      return '';
    });
  const dateAlone = DATE_ALONE.test(text);
  if (dateAlone && end === 'to') extraMs += DAY_MS - 1;
  // A booking without a date begins no sooner than an hour ago.
  const oneAmMs = DAY_MS * Math.floor(nearMs / DAY_MS) + HOUR_MS;
  const { startMs } = parseBookingTimes(dateAlone ? `${text} 00:00` : text, '', oneAmMs);
  return startMs + extraMs >= 0 ? Math.round(startMs + extraMs) : null;
}

const UNITS_MS: [name: RegExp, ms: number][] = [
  [/^(|s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, HOUR_MS],
  [/^(d|days?)$/, DAY_MS],
];

/** Reads `10 s`, `1,5min`, `1h` or `1 day`. A bare number is seconds. */
export function parseDurationMs(typed: string): number | null {
  const [, digits = '', unit = ''] = /^([\d.,]+) *([a-z]*)$/.exec(typed.trim().toLowerCase()) ?? [];
  const [value, unitMs] = [parseNumber(digits), UNITS_MS.find(([name]) => name.test(unit))?.[1]];
  return value === null || unitMs === undefined ? null : Math.round(value * unitMs);
}

/** Exact, in the largest unit that divides it. */
export function formatInterval(intervalMs: number): string {
  const units = Object.entries({ d: DAY_MS, h: HOUR_MS, min: 60_000 });
  const [unit, unitMs] = units.find(([, ms]) => intervalMs % ms === 0) ?? ['s', 1000];
  return `${intervalMs / unitMs} ${unit}`;
}
