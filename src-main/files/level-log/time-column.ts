import { median } from '@shared/statistics';
import { parseNumber } from '@shared/units/parse';
import { DAY_MS, HOUR_MS } from '@shared/time/durations';
import { stampKind } from './time-text';

/** A time that is a number: `originMs` + value × `unitMs`. */
export interface TimeScale {
  name: string;
  unitMs: number;
  originMs: number;
}

export interface TimeColumn {
  columns: number[];
  textOf(cells: string[]): string;
  /** Null for dates and times of day. */
  scale: TimeScale | null;
}

const TIME_HEADING =
  /time|date|epoch|unix|utc|elapsed|zeit|datum|heure|hora|fecha|mjd|^(t|ts|s|secs?|seconds?|min|minutes?|hours?)(?![a-z/])/i;
/** The most cells that spaces split a time into: `Wed May 3 2017 1:00 PM UTC`. */
const MAX_TIME_CELLS = 7;
const MAX_UNNAMED_STEP_MS = HOUR_MS;
const CALENDAR_HEADINGS = [
  /^(year|yyyy|yr)$/i,
  /^(month|mm|mo|mon)$/i,
  /^(day|dd)$/i,
  /^(hour|hh|hr)$/i,
  /^(minute|min|mi|mm)$/i,
  /^(second|sec|ss)$/i,
];

/** Each with the values that it takes from about 1980 to 2100. */
const DATED_SCALES = [
  { name: 'seconds since 1970', unitMs: 1000, originMs: 0, from: 3e8, to: 4.2e9 },
  { name: 'milliseconds since 1970', unitMs: 1, originMs: 0, from: 3e11, to: 4.2e12 },
  { name: 'microseconds since 1970', unitMs: 1e-3, originMs: 0, from: 3e14, to: 4.2e15 },
  { name: 'nanoseconds since 1970', unitMs: 1e-6, originMs: 0, from: 3e17, to: 4.2e18 },
  {
    name: 'spreadsheet serial days',
    unitMs: DAY_MS,
    originMs: Date.UTC(1899, 11, 30),
    from: 29_000,
    to: 73_000,
  },
];
const JULIAN_DAYS = { name: 'modified Julian days', unitMs: DAY_MS, originMs: Date.UTC(1858, 10, 17) };
const ELAPSED_UNITS: [RegExp, string, number][] = [
  [/(?<![a-z])(ms|msec|milli)/i, 'milliseconds', 1],
  [/(?<![a-z])min/i, 'minutes', 60_000],
  [/(?<![a-z])(h|hrs?|hours?)(?![a-z])/i, 'hours', HOUR_MS],
  [/(?<![a-z])(?<!of.)days?(?![a-z])/i, 'days', DAY_MS],
  [/^/, 'seconds', 1000],
];

const spelled = (columns: number[]): TimeColumn => ({
  columns,
  textOf: (cells) => columns.map((column) => cells[column] ?? '').join(' '),
  scale: null,
});

function calendarColumns(headings: string[]): TimeColumn | null {
  const columns: number[] = [];
  for (const name of CALENDAR_HEADINGS) {
    const column = headings.findIndex((heading, at) => name.test(heading) && !columns.includes(at));
    if (column < 0) break;
    columns.push(column);
  }
  if (columns.length < 5) return null;
  const textOf = (cells: string[]): string => {
    const parts = columns.map((column) => cells[column]);
    return `${parts.slice(0, 3).join('-')} ${parts.slice(3).join(':')}`;
  };
  return { columns, textOf, scale: null };
}

function scaleOf(heading: string, values: number[]): TimeScale | null {
  const usual = median(values)!;
  const step = median(values.slice(1).map((value, index) => Math.abs(value - values[index]!))) ?? 0;
  if (/mjd/i.test(heading)) return JULIAN_DAYS;
  const named = TIME_HEADING.test(heading);
  const dated = DATED_SCALES.find(({ from, to }) => usual >= from && usual < to);
  // Frequencies look like seconds since 1970, and seconds of the day like serial days: the steps tell them apart.
  if (dated && (step * dated.unitMs <= MAX_UNNAMED_STEP_MS || (named && (dated.unitMs < DAY_MS || step < 1))))
    return named || heading === '' ? dated : null;
  const counts =
    heading === '' && values[0]! >= 0 && values[0]! <= step && Number.isInteger(step) && step <= 600;
  if (!named && !counts) return null;
  const [, unit, unitMs] = ELAPSED_UNITS.find(([pattern]) => pattern.test(heading))!;
  return { name: `elapsed ${unit}`, unitMs, originMs: 0 };
}

function numericTimes(headings: string[], rows: string[][]): TimeColumn[] {
  return headings.flatMap((heading, column) => {
    const values = rows.flatMap((cells) => parseNumber(cells[column] ?? '') ?? []);
    const varies = 2 * values.length > rows.length && values.some((value) => value !== values[0]);
    const scale = varies && !/db|freq|hz|percent|exceed|%/i.test(heading) ? scaleOf(heading, values) : null;
    return scale ? [{ ...spelled([column]), scale }] : [];
  });
}

/** The best that the rows offer: a date with a time, in one cell or several; else a number; else a time of day. */
export function findTimeColumn(headings: string[], rows: string[][]): TimeColumn | null {
  const probes = rows.filter((_, index) => index % Math.ceil(rows.length / 15) === 0);
  const holds =
    (kind: string) =>
    (time: TimeColumn): boolean =>
      2 * probes.filter((cells) => stampKind(time.textOf(cells)) === kind).length > probes.length;
  const singles = headings.map((_, column) => spelled([column]));
  const isWord = (column: number): boolean =>
    probes.some((cells) => /^([a-z.]+|[+-]\d\d:?\d\d)$/i.test(cells[column] ?? ''));
  // A following AM, PM or zone belongs to the time; a following level such as −12 does not.
  const withSuffixes = (time: TimeColumn, kind: string): TimeColumn => {
    const next = Math.max(...time.columns) + 1;
    const longer = spelled([...time.columns, next]);
    return isWord(next) && holds(kind)(longer) ? withSuffixes(longer, kind) : time;
  };
  const [date, clock] = [singles.find(holds('date')), singles.find(holds('clock'))];
  const candidates = [...singles, ...(date && clock ? [spelled([...date.columns, ...clock.columns])] : [])];
  for (let length = 3; clock && length <= MAX_TIME_CELLS; length++) {
    for (let first = Math.max(0, clock.columns[0]! - length + 1); first <= clock.columns[0]!; first++)
      candidates.push(spelled(Array.from({ length }, (_, offset) => first + offset)));
  }
  const full = candidates.find(holds('full'));
  if (full) return withSuffixes(full, 'full');
  const numeric = numericTimes(headings, rows);
  return (
    calendarColumns(headings) ??
    numeric.find(({ scale }) => !scale!.name.startsWith('elapsed')) ??
    (clock ? withSuffixes(clock, 'clock') : numeric[0]) ??
    null
  );
}
