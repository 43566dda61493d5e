import { UserError } from '@shared/errors';
import { UNKNOWN_SETTINGS } from '@shared/spectrum/trace';
import { readTable } from '../table';
import {
  frequencyIn,
  holdsNumbers,
  isNumber,
  readFrequencyHz,
  readLevel,
  readTimeMs,
  traceRows,
} from './cells';
import type { TraceFormat } from './format';
import { findFrequencyUnitHz } from './frequency-columns';
import { unitWithin } from './level-units';

const LEAST_FREQUENCIES = 12;
const SNIFFED_CHARACTERS = 4000;
const RF_EXPLORER = /^RF Explorer CSV data file/im;

/** Where a row's evenly rising frequencies begin, or −1. Only its start is looked at, as the rest may be cut. */
function axisStart(cells: string[]): number {
  const start = cells.findIndex(isNumber);
  const values = cells.slice(start, start + LEAST_FREQUENCIES).map((cell) => frequencyIn(cell) ?? NaN);
  if (start < 0 || values.length < LEAST_FREQUENCIES) return -1;
  const step = (values.at(-1)! - values[0]!) / (values.length - 1);
  const isEven = values.every((value, index) => Math.abs(value - values[0]! - index * step) < step / 2);
  // A heading of 0, 1, 2 or 1, 2, 3 numbers the columns.
  const countsColumns = values[0]! <= 1 && step === 1;
  return isEven && values[0]! >= 0 && !countsColumns ? start : -1;
}

/** A table with frequencies down its side may have a row of times across its top. */
function headsColumns(cells: string[], start: number, next: string[]): boolean {
  if (start === 0 || !isNumber(next[0] ?? '')) return false;
  return (
    /^freq|^[kmg]?hz/i.test(cells[0]!) || (frequencyIn(next[0]!)! > 1 && frequencyIn(cells[start]!)! < 10)
  );
}

/** One row of frequencies, and under it a row of levels for each sweep. */
export const sweepRows: TraceFormat = {
  name: 'Sweeps in rows',
  isLog: true,
  isFreeForm: true,
  recognises(head) {
    const rows = readTable(head.slice(0, SNIFFED_CHARACTERS), holdsNumbers);
    const [first = [], next = []] = rows.map(({ cells }) => cells).filter(holdsNumbers);
    const start = axisStart(first);
    return start >= 0 && !headsColumns(first, start, next);
  },
  *read(text, facts) {
    const rows = traceRows(text, facts.notes);
    const axisAt = rows.findIndex(({ cells }) => axisStart(cells) >= 0);
    const axis = rows[axisAt];
    if (!axis) throw new UserError('The row of frequencies cannot be read.');
    const start = axisStart(axis.cells);
    const cells = axis.cells.slice(start, axis.cells.findLastIndex((cell) => cell !== '') + 1);
    const isRfExplorer = RF_EXPLORER.test(text.slice(0, SNIFFED_CHARACTERS));
    if (isRfExplorer) facts.instrument = 'RF Explorer';
    const unitHz = isRfExplorer ? 1e6 : findFrequencyUnitHz(axis.cells.slice(0, start), cells, facts.notes);
    const frequenciesHz = cells.map((cell) => readFrequencyHz(cell, axis.line, unitHz));
    for (const { line, cells: row } of rows.slice(axisAt + 1)) {
      if (row.length <= start) continue;
      const label = row.slice(0, start).join(' ');
      yield {
        label,
        points: frequenciesHz.map((frequencyHz, index) => ({
          line,
          frequencyHz,
          level: readLevel(row[start + index] ?? '', line),
        })),
        unit: isRfExplorer ? 'dBm' : unitWithin(label),
        settings: UNKNOWN_SETTINGS,
        timeMs: readTimeMs(label, facts.notes),
      };
    }
  },
};
