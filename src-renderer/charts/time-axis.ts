import { formatUtcTime } from '@shared/units/format';
import { DAY_MS } from '@shared/time/durations';
import { multiplesIn, type Axis, type Range } from './axes';

const MONTH_MS = 30.44 * DAY_MS;

const CLOCK_STEPS_MS = [
  1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200,
].map((s) => s * 1000);
const DAY_STEPS = [1, 2, 7, 14];
const MONTH_STEPS = [1, 2, 3, 6, 12];
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
/** Days since 1970 began, on a Thursday. */
const FIRST_MONDAY = 4;

function dayLabel(timeMs: number): string {
  const date = new Date(timeMs);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

function monthLabel(timeMs: number): string {
  const date = new Date(timeMs);
  return date.getUTCMonth() === 0 ? `Jan ${date.getUTCFullYear()}` : MONTHS[date.getUTCMonth()]!;
}

function ticksIn(range: Range, roughMs: number): Pick<Axis, 'ticks' | 'label'> {
  const stepMs = CLOCK_STEPS_MS.find((step) => step >= roughMs);
  if (stepMs) {
    const label = (timeMs: number): string =>
      timeMs % DAY_MS === 0 ? dayLabel(timeMs) : formatUtcTime(timeMs).slice(0, stepMs < 60_000 ? 8 : 5);
    return { ticks: multiplesIn(range, stepMs), label };
  }
  const midnights = multiplesIn(range, DAY_MS);
  const days = DAY_STEPS.find((step) => step * DAY_MS >= roughMs);
  if (days) {
    const ticks = midnights.filter((timeMs) => (timeMs / DAY_MS - FIRST_MONDAY) % days === 0);
    return { ticks, label: dayLabel };
  }
  const months = MONTH_STEPS.find((step) => step * MONTH_MS >= roughMs) ?? 12;
  const ticks = midnights.filter((timeMs) => {
    const date = new Date(timeMs);
    return date.getUTCDate() === 1 && date.getUTCMonth() % months === 0;
  });
  return { ticks, label: monthLabel };
}

/** Ticks on round UTC times, midnights, Mondays or the firsts of months. */
export function timeAxis(range: Range, lengthPx: number, tickSpacingPx: number): Axis {
  const roughMs = ((range.max - range.min) * tickSpacingPx) / Math.max(lengthPx, tickSpacingPx);
  // A label at the very end would be cut by the frame.
  const inside = { min: range.min + roughMs / 4, max: range.max - roughMs / 4 };
  return { ...range, ...ticksIn(inside, roughMs) };
}
