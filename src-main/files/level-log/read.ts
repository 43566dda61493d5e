import { UserError } from '@shared/errors';
import { findFades } from '@shared/level-log/find-fades';
import {
  DATE_ORDERS,
  MAX_LEVEL_LOG_ROWS,
  type AnalyzedLevelLog,
  type LevelLogOptions,
} from '@shared/level-log/level-log';
import { tidySeries } from '@shared/level-log/tidy';
import { counted } from '@shared/units/format';
import { isComment, tableRows, type TableRow } from '../table';
import { findLayout, rowSense, type Layout } from './layout';
import { chooseLevelColumn, listNames, readLevel, type LevelColumn } from './level-column';
import { TimeReader } from './time-reader';

const SAMPLED_ROWS = 3000;
const MIN_SAMPLES = 3;
/** Receivers mark a missing level with numbers such as −999. */
const MAX_LEVEL_DB = 250;
const PROGRESS_LINES = 50_000;

/** Rows with one kind of fault. */
class Faults {
  count = 0;
  first = '';

  add(line: number, text: string): void {
    if (this.count++ === 0)
      this.first = `line ${line}: ${text.trim() === '' ? 'blank' : `"${text.slice(0, 40)}"`}`;
  }

  note(fault: string): string[] {
    return this.count === 0
      ? []
      : [`Left out ${counted(this.count, 'row')} ${fault} (first at ${this.first}).`];
  }
}

function countLines(text: string): number {
  const mark = text.includes('\n') ? '\n' : '\r';
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

function layoutOf(text: string): Layout {
  if (!/\S/.test(text)) throw new UserError('The file is empty.');
  if (text.startsWith('PK\x03\x04'))
    throw new UserError('The file is a workbook or an archive. Save the log as CSV.');
  const sample: TableRow[] = [];
  for (const row of tableRows(text, rowSense)) if (sample.push(row) === SAMPLED_ROWS) break;
  return findLayout(sample);
}

function describeColumn(column: LevelColumn, all: LevelColumn[]): string[] {
  const others = all.filter((each) => each !== column);
  return [
    `Levels are from "${column.name}".${others.length > 0 ? ` The file also has ${listNames(others)}.` : ''}`,
    ...(column.unit === null ? ['The column states no unit, so it was taken as decibels.'] : []),
    ...(column.isAttenuation ? ['The column is an attenuation, so its negative is shown as the level.'] : []),
  ];
}

/** Reads a table of level against time and finds its fades. `onProgress` is told the share of the lines read. */
export function analyzeLevelLog(
  text: string,
  options: LevelLogOptions = {},
  onProgress?: (share: number) => void,
): AnalyzedLevelLog {
  const lines = countLines(text);
  if (lines > MAX_LEVEL_LOG_ROWS)
    throw new UserError(`The file has ${lines} lines; the limit is ${MAX_LEVEL_LOG_ROWS}.`);
  const layout = layoutOf(text);
  const column = chooseLevelColumn(layout.levels, options.column);
  const times = new TimeReader(layout.time, layout.timeHeading, layout.dated);
  const [timeless, blank, marked] = [new Faults(), new Faults(), new Faults()];
  const levelsDb: number[] = [];
  let simulated = false;
  const sourceColumn = layout.headingCells.indexOf('source');
  for (const { line, cells } of tableRows(text, rowSense)) {
    if (line % PROGRESS_LINES === 0) onProgress?.(line / lines);
    if (line < layout.firstLine || isComment(cells)) continue;
    if (!times.add(cells)) {
      if (cells.join() !== layout.headingCells.join()) timeless.add(line, layout.time.textOf(cells));
      continue;
    }
    const cell = cells[column.index] ?? '';
    const level = readLevel(cell) ?? NaN;
    if (Number.isNaN(level)) blank.add(line, cell);
    else if (Math.abs(level) > MAX_LEVEL_DB) marked.add(line, cell);
    levelsDb.push(column.isAttenuation ? -level : level);
    simulated ||= cells[sourceColumn] === 'simulated';
  }
  if (timeless.count > levelsDb.length)
    throw new UserError(`Most rows have no readable time (first at ${timeless.first}).`);

  const notes = [
    ...(simulated ? ['The log holds simulated data.'] : []),
    ...describeColumn(column, layout.levels),
  ];
  const { timesMs, dateOrder } = times.finish(options.dateOrder, notes);
  const undated = timesMs.filter(Number.isNaN).length;
  if (undated > 0 && dateOrder) {
    const fault = `${counted(undated, 'row')} whose date cannot be ${DATE_ORDERS[dateOrder]}`;
    if (options.dateOrder && 10 * undated > timesMs.length) throw new UserError(`The file has ${fault}.`);
    notes.push(`Left out ${fault}.`);
  }
  notes.push(
    ...timeless.note('without a readable time'),
    ...blank.note('without a level'),
    ...marked.note('with a marker for no reading'),
  );
  const usable = (_: number, row: number): boolean =>
    Math.abs(levelsDb[row]!) <= MAX_LEVEL_DB && !Number.isNaN(timesMs[row]);
  const series = tidySeries(
    { timesMs: timesMs.filter(usable), levelsDb: Float32Array.from(levelsDb).filter(usable) },
    notes,
  );
  if (series.timesMs.length < MIN_SAMPLES)
    throw new UserError(
      `"${column.name}" has levels at ${counted(series.timesMs.length, 'time')}; a log needs at least ${MIN_SAMPLES}.` +
        (blank.count > 0 ? ` No number stands at ${blank.first}.` : ''),
    );

  const { findings, curves } = findFades(series, options.thresholdDb);
  const columns = layout.levels.map(({ name }) => name);
  const source = { column: column.name, columns, unit: column.unit ?? 'dB', dateOrder };
  return { report: { ...source, ...findings, notes: [...notes, ...findings.notes] }, curves };
}
