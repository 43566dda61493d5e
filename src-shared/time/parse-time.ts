import { parseBookingTimes } from '../line-up/booking-times';
import { formatUtcDay } from '../units/format';
import { HOUR_MS, DAY_MS } from './durations';

/** A day and month that a year follows is a date, though `2026` could also be a time without its colon. */
const DATE_ALONE =
  /^(\d{4}[-/.]\d{1,2}[-/.]\d{1,2}|(?!.*\d{4}.*\d{4})[^:]*[-. ]20\d\d|\d{1,2}\.? ?[a-z]{3,9}|[a-z]{3,9} \d{1,2})$/;

/** Takes off what a booking's times do not have: seconds and an offset. */
function toWholeMinutes(typed: string): { text: string; extraMs: number } {
  let extraMs = 0;
  const text = typed
    .trim()
    .slice(0, 60)
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/ ?(z|utc|gmt)$/, '')
    .replace(/ ?, ?(?=20\d\d$)/, ' ')
    .replace(/^(\d{1,2}\.\d{1,2}\.) (20\d\d)$/, '$1$2')
    .replace(/^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)$/, '$1-$2-$3 $4:$5:$6')
    .replace(/(?<=:[\d.,]+) ?([+-])([01]\d):?([0-5]\d)?$/, (_, sign: string, hours: string, minutes = 0) => {
      extraMs -= Number(`${sign}1`) * (Number(hours) + Number(minutes) / 60) * HOUR_MS;
      return '';
    })
    .replace(/(?<=\d:\d\d):([0-5]\d(?:[.,]\d+)?)/, (_, seconds: string) => {
      extraMs += 1000 * Number(seconds.replace(',', '.'));
      return '';
    });
  return { text, extraMs: Math.round(extraMs) };
}

/**
 * Reads one end of a range as people type it, in UTC unless it has an offset; null when it is no time.
 * A date alone means that day's first or last moment. A time alone lies on the day of `nearMs`, or is the
 * latest such time up to it.
 */
export function parseUtcTime(
  typed: string,
  nearMs: number,
  end: 'from' | 'to',
  timeAlone: 'that-day' | 'latest' = 'that-day',
): number | null {
  const { text, extraMs } = toWholeMinutes(typed);
  const read = (dated: string): number => parseBookingTimes(dated, '', nearMs).startMs + extraMs;
  const thatDayMs = read(`${formatUtcDay(nearMs)} ${text}`);
  if (!Number.isNaN(thatDayMs))
    return timeAlone === 'that-day'
      ? thatDayMs
      : thatDayMs - DAY_MS * Math.ceil((thatDayMs - nearMs) / DAY_MS);
  const timeMs = DATE_ALONE.test(text) ? read(`${text} 00:00`) + (end === 'to' ? DAY_MS - 1 : 0) : read(text);
  return timeMs >= 0 ? timeMs : null;
}
