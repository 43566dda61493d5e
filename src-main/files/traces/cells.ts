import { UserError } from '@shared/errors';
import { parseFrequencyHz, parseNumber } from '@shared/units/parse';
import { readTable, type TableRow } from '../table';
import { unitNamed } from './level-units';

/** How programs spell a point with no level. */
const NO_LEVEL = /^([+-]?(nan(\(\w*\))?|inf|infinity|∞|1[.,]#\w*)|#?n\/?a|null|none|-+)?$/i;
const MAX_NUMBER_LENGTH = 60;
/** No level is this high, so a column with such numbers holds frequencies. */
export const MIN_FREQUENCY_HZ = 1000;

/** NaN for a point with no level; null for text that is not a level. */
export function levelIn(cell: string): number | null {
  if (cell.length > MAX_NUMBER_LENGTH) return null;
  const number = parseNumber(cell);
  if (number !== null) return number;
  if (NO_LEVEL.test(cell)) return NaN;
  const [, digits = '', unit = ''] = /^(.*?\d)\s*([a-zµμ][^\d]*)$/i.exec(cell) ?? [];
  return unitNamed(unit) === null ? null : parseNumber(digits);
}

export function readLevel(cell: string, line: number): number {
  const level = levelIn(cell);
  if (level === null) throw new UserError(`Line ${line}: "${cell.slice(0, 40)}" is not a level.`);
  return level;
}

export const frequencyIn = (cell: string, unitHz = 1): number | null =>
  cell.length > MAX_NUMBER_LENGTH ? null : parseFrequencyHz(cell, unitHz);

export function readFrequencyHz(cell: string, line: number, unitHz = 1): number {
  const frequencyHz = frequencyIn(cell, unitHz);
  if (frequencyHz === null) throw new UserError(`Line ${line}: "${cell.slice(0, 40)}" is not a frequency.`);
  return frequencyHz;
}

/** The size of the frequency unit that a heading names. */
export function frequencyUnitHz(heading: string): number | null {
  const unit = /[kmg]?hz/i.exec(heading)?.[0];
  return unit === undefined ? null : parseFrequencyHz(`1${unit}`);
}

export const isNumber = (cell: string): boolean => Number.isFinite(levelIn(cell) ?? frequencyIn(cell));

export function holdsNumbers(cells: string[]): boolean {
  const first = cells.findIndex(isNumber);
  if (first < 0) return false;
  return (
    cells.findLastIndex(isNumber) > first || (first === 0 && cells.length > 1 && NO_LEVEL.test(cells[1]!))
  );
}

/**
 * A file that ends inside a level leaves −8 of −85.3, or −8.53 of −8.53e+01, which would be the trace's
 * peak. Many whole files lack a final line break too, so the level is judged by the one before it.
 */
function looksCutShort(cell: string, neighbour: string): boolean {
  const [last, before] = [levelIn(cell), levelIn(neighbour)];
  if (before === null) return false;
  if (last === null) return /^[+-]?[\d.,]*(e[+-]?|\s*d|in?|na?|#)$/i.test(cell);
  const exponentLength = (text: string): number => /e[+-]?\d+$/i.exec(text)?.[0].length ?? 0;
  if (exponentLength(cell) < exponentLength(neighbour)) return true;
  if (!/^[-−–]?\d+$/.test(cell)) return false;
  return Number.isNaN(before) || Math.abs(10 * last + 5 * Math.sign(last) - before) < Math.abs(last - before);
}

export const endsInsideLine = (text: string): boolean => !/[\r\n][\s\0]*$/.test(text.slice(-40));
export const CUT_SHORT_NOTE = 'The last line is cut short; its last value is left out.';

/** The file's rows, without a last value that was cut short. */
export function traceRows(text: string, notes: Set<string>): TableRow[] {
  const rows = readTable(text, holdsNumbers);
  const [before, last] = [rows.at(-2)?.cells, rows.at(-1)?.cells];
  if (!before || !last || !endsInsideLine(text) || !holdsNumbers(before)) return rows;
  const column = last.length - 1;
  const isLevel =
    column > 0 && column < before.length && !((levelIn(before[column]!) ?? 0) >= MIN_FREQUENCY_HZ);
  if (isLevel && looksCutShort(last[column]!, before[column]!)) {
    last[column] = '';
    notes.add(CUT_SHORT_NOTE);
  }
  return rows;
}

/** A time such as `2026-01-31 12:00:05.25`. Without a zone it is taken as UTC, and the user is told. */
export function readTimeMs(text: string, notes: Set<string>): number | null {
  const match = /(\d{4})[-/](\d\d)[-/](\d\d)[ T-](\d\d?)[:-](\d\d)[:-](\d\d)([.,]\d+)?\s*(Z|UTC)?/.exec(text);
  if (!match) return null;
  const [, year, month, day, hour = '', minute, second, fraction = '', zone] = match;
  const timeMs = Date.parse(`${year}-${month}-${day}T${hour.padStart(2, '0')}:${minute}:${second}Z`);
  if (Number.isNaN(timeMs)) return null;
  if (!zone) notes.add('The file gives no time zone; its times are taken as UTC.');
  return timeMs + Math.round(1000 * Number(`0${fraction.replace(',', '.')}`));
}
