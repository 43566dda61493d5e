import { parseBookingTimes } from '../line-up/booking-times';
import { formatUtcDateTime } from '../units/format';
import { DAY_MS } from '../time/durations';

const SECONDS = /(?<=(?<![\d:])\d{1,2}:\d{2}):([0-5]\d(?:[.,]\d{1,3})?)(?!\d)/;

export const formatUtcDay = (timeMs: number): string => formatUtcDateTime(timeMs).slice(0, 10);

/** Reads a UTC time as a booking's is read, and its seconds too. Without a date it is the last such time up to `latestMs`. NaN for none. */
export function parseUtcTime(typed: string, latestMs: number): number {
  const secondsMs = Math.round(1000 * Number(SECONDS.exec(typed)?.[1]!.replace(',', '.') ?? 0));
  const text = typed.replace(SECONDS, '');
  const read = (dated: string): number => parseBookingTimes(dated, dated, latestMs).startMs + secondsMs;
  const thatDayMs = read(`${formatUtcDay(latestMs)} ${text}`);
  if (Number.isNaN(thatDayMs)) return read(text);
  return thatDayMs > latestMs ? thatDayMs - DAY_MS : thatDayMs;
}
