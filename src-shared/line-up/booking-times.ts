import { MINUTE_MS, DAY_MS } from '../time/durations';

/** A booking that ended this recently is still today's, as after an overrun. */
const JUST_ENDED_MS = 60 * MINUTE_MS;
const MONTHS = 'january february march april may june july august september october november december';

const TIME = /^(\d{1,2})(?:\s*[:.,h ]?\s*(\d{2})(?::00)?)?\s*(am|pm|h)?$/;
/** Dates with slashes and the year last are left out: 3/4 is March to some and April to others. */
const DATES = [
  /^(?<year>\d{4})[-/.](?<month>\d{1,2})[-/.](?<day>\d{1,2})[t, ]+(?<time>.+)$/,
  /^(?<day>\d{1,2})\.(?<month>\d{1,2})\.(?<year>\d{4})?[, ]+(?<time>.+)$/,
  /^(?<day>\d{1,2})[-. ]*(?<month>[a-z]{3,9})\.?(?:[- ](?<year>\d{4}))?[, ]+(?<time>\d.*)$/,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d{1,2})(?:,? (?<year>\d{4}))?[, ]+(?<time>\d.*)$/,
];

function timeOfDayMs(text: string): number {
  const [, hourText, minuteText = '0', suffix] = TIME.exec(text) ?? [];
  const [hour, minute] = [Number(hourText), Number(minuteText)];
  const twelveHour = suffix === 'am' || suffix === 'pm';
  if (minute > 59 || (twelveHour ? hour < 1 || hour > 12 : hour * 60 + minute > 24 * 60)) return NaN;
  return ((twelveHour ? (hour % 12) + (suffix === 'pm' ? 12 : 0) : hour) * 60 + minute) * MINUTE_MS;
}

function dayStartMs({ year, month = '', day }: Record<string, string | undefined>, nowMs: number): number {
  const index = /\d/.test(month)
    ? Number(month) - 1
    : MONTHS.split(' ').findIndex((name) => name.startsWith(month));
  const thisYear = new Date(nowMs).getUTCFullYear();
  const [nearestMs = NaN] = (year ? [Number(year)] : [thisYear - 1, thisYear, thisYear + 1])
    .map((each) => Date.UTC(each, index, Number(day)))
    .sort((a, b) => Math.abs(a - nowMs) - Math.abs(b - nowMs));
  return new Date(nearestMs).getUTCMonth() === index ? nearestMs : NaN;
}

/** Without a date, the time counts from midnight. */
function readTime(typed: string, nowMs: number): { timeMs: number; dated: boolean } {
  const text = typed
    .slice(0, 60)
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/ ?(z|utc|gmt)$/, '');
  const date = DATES.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (!date) return { timeMs: timeOfDayMs(text), dated: false };
  return { timeMs: dayStartMs(date, nowMs) + timeOfDayMs(date.time!), dated: true };
}

const sinceMidnightMs = (timeMs: number): number => ((timeMs % DAY_MS) + DAY_MS) % DAY_MS;

/**
 * Reads a booking's UTC times as people type them; NaN for one that is none. An end without a date is the
 * first after the start, and a start without one is the first whose booking is not yet over.
 */
export function parseBookingTimes(
  startText: string,
  endText: string,
  nowMs: number,
): { startMs: number; endMs: number } {
  const [start, end] = [readTime(startText, nowMs), readTime(endText, nowMs)];
  const withinDayMs = sinceMidnightMs(end.timeMs - start.timeMs);
  const earliestMs = nowMs - JUST_ENDED_MS - (withinDayMs || 0);
  let startMs = start.dated ? start.timeMs : earliestMs + sinceMidnightMs(start.timeMs - earliestMs);
  if (!start.dated && end.dated && end.timeMs < startMs + DAY_MS) startMs = end.timeMs - withinDayMs;
  if (end.dated) return { startMs, endMs: end.timeMs };
  // A bad start is no fault of the end's.
  if (Number.isNaN(startMs)) return { startMs, endMs: nowMs + sinceMidnightMs(end.timeMs - nowMs) };
  return { startMs, endMs: startMs + withinDayMs };
}
