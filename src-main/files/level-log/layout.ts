import { UserError } from '@shared/errors';
import { isComment, type TableRow } from '../table';
import { findLevelColumns, readLevel, type LevelColumn } from './level-column';
import { findTimeColumn, type TimeColumn } from './time-column';
import { stampKind } from './time-text';

export interface Layout {
  firstLine: number;
  /** As they stand in the file, to know them where they are repeated. */
  headingCells: string[];
  time: TimeColumn;
  timeHeading: string;
  dated: boolean;
  levels: LevelColumn[];
}

const MAX_COLUMNS = 2000;
const WEIGHED_CELLS = 30;

const isValue = (cell: string): boolean =>
  readLevel(cell) !== null || (/\d/.test(cell) && stampKind(cell) !== null);

/** The share of a row's cells that are times or numbers, if it has two. */
export function rowSense(cells: string[]): number {
  const filled = cells.filter((cell) => cell !== '').slice(0, WEIGHED_CELLS);
  const values = filled.filter(isValue).length;
  return values < 2 ? 0 : values / filled.length;
}

/** A log may begin without lock, or with an event, so a time at the row's start is enough. */
const isData = ({ cells }: TableRow): boolean =>
  !isComment(cells) && (rowSense(cells) > 0 || (cells.length > 1 && stampKind(cells[0]!) === 'full'));

function findHeadings(above: TableRow[], width: number): { cells: string[]; units: string[] } {
  const rows = above
    .slice(-4)
    .map(({ cells }) =>
      cells[0] === '#' ? cells.slice(1) : cells.with(0, cells[0]!.replace(/^[#!%/]+\s*(?=\S)/, '')),
    )
    .filter(
      (cells) =>
        cells.filter((cell) => /\p{L}/u.test(cell)).length >= 1 && cells.length >= Math.min(width, 2),
    );
  const [last = [], before] = [rows.at(-1), rows.at(-2)];
  const isUnit = (cell: string): boolean =>
    /^[[(]?(db.{0,4}|mm.{0,4}|utc|m?s|min|[kmg]?hz|°?c|%|-|[ymdhs:/. -]+)?[\])]?$/i.test(cell);
  const unitsRow = before?.length === last.length && 2 * last.filter(isUnit).length > last.length;
  return unitsRow ? { cells: before, units: last } : { cells: last, units: [] };
}

function refuse(headings: string[], spectrum: boolean): never {
  if (spectrum)
    throw new UserError(
      'The file looks like a spectrum, not a log of level against time. Traces are for "clearsky analyze".',
    );
  const found = headings
    .filter((heading) => heading !== '')
    .slice(0, 6)
    .map((heading) => `"${heading.slice(0, 40)}"`);
  throw new UserError(
    `The file is no time series: no column holds dates or times${found.length ? ` (it has ${found.join(', ')})` : ''}.`,
  );
}

/** Finds the headings, the time and the levels from a file's first rows. */
export function findLayout(sample: TableRow[]): Layout {
  const data = sample.filter(isData);
  if (data.length === 0)
    throw new UserError('The file has no rows with a time and a level, such as "2026-01-15 12:00:00,-61.3".');
  const rows = data.map(({ cells }) => cells);
  const width = rows.map((cells) => cells.length).sort((a, b) => a - b)[rows.length >> 1]!;
  if (width > MAX_COLUMNS) throw new UserError(`The file has ${width} columns; the limit is ${MAX_COLUMNS}.`);
  // A line of settings above the headings may hold numbers too.
  const isText = (row: TableRow): boolean =>
    row.cells.length >= width && !row.cells.some(isValue) && !isComment(row.cells);
  const headingLine =
    sample
      .slice(0, Math.min(50, sample.length >> 1))
      .find((row) => isText(row) && row.cells.filter(Boolean).length >= width)?.line ?? 0;
  const early = data.filter(({ line }) => line < headingLine).length;
  const first = (early <= 3 && data[early]) || data[0]!;
  const above = sample.filter(({ line }) => line < first.line);
  const { cells: headingCells, units } = findHeadings(above, width);
  const padded = (cells: string[]): string[] =>
    Array.from({ length: width }, (_, column) => cells[column] ?? '');

  let headings = padded(headingCells);
  const described = headings.map((heading, column) => `${heading} ${units[column] ?? ''}`.trim());
  const time = findTimeColumn(described, rows);
  const ofSpectrum = above.some(({ cells }) =>
    /freq|(?<![a-z])([kmg]?hz|rbw|span)(?![a-z])/i.test(cells.join(' ')),
  );
  const hertzIn = (cells: string[]): number => cells.filter((cell) => (readLevel(cell) ?? 0) >= 1e5).length;
  if (!time) refuse(headings, ofSpectrum || hertzIn(first.cells) > 0);
  const timeHeading = time.columns
    .map((column) => described[column])
    .join(' ')
    .trim();
  const swept = headingCells.length === 0 && !time.scale && hertzIn(first.cells) >= 2;
  if (swept || (time.scale && timeHeading === '' && ofSpectrum)) refuse(headings, true);

  // Where spaces separate the columns, one heading may stand over both a date and a time.
  const missing = Math.min(width - headingCells.length, time.columns.length - 1);
  if (headingCells.length > 0 && missing > 0)
    headings = padded(headingCells.toSpliced(time.columns[0]!, 0, ...Array<string>(missing).fill('')));
  const levels = findLevelColumns(headings, units, rows, time.columns);
  if (levels.length === 0) throw new UserError('The file has times, but no column of levels in dB.');
  const dated = rows.some((cells) => stampKind(time.textOf(cells)) === 'full');
  return { firstLine: first.line, headingCells: above.at(-1)?.cells ?? [], time, timeHeading, dated, levels };
}
