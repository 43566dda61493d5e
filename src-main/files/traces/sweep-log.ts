import { UserError } from '@shared/errors';
import { UNKNOWN_SETTINGS } from '@shared/spectrum/trace';
import type { Point } from '../even-grid';
import { MARK_SEPARATORS, tableRows, type TableRow } from '../table';
import { CUT_SHORT_NOTE, endsInsideLine, isNumber, readFrequencyHz, readLevel, readTimeMs } from './cells';
import type { Series, TraceFormat } from './format';

const FIRST_LEVEL = 6;
/** The programs round the step to 0.01 Hz. */
const STEP_ROUNDING_HZ = 0.011;
const ROW_START =
  /^\d{1,4}[-/.]\d\d?[-/.]\d{1,4} *([,;\t|]) *\d\d?:\d\d[\d:.,]{0,12}?( *\1 *\d[\d.,e+]{0,24}?){2}(?<=\d{5}|\.\d|e\+\d\d)( *\1 *\d[\d.,e+]{0,24}?){2} *\1/im;

const isHop = (cells: string[]): boolean =>
  cells.length > FIRST_LEVEL && /^\d\d?:\d\d/.test(cells[1]!) && cells.slice(2, 5).every(isNumber);

function readHop({ line, cells }: TableRow): { points: Point[]; stepHz: number } {
  const [lowHz = 0, highHz = 0, statedHz = 0] = cells.slice(2, 5).map((cell) => readFrequencyHz(cell, line));
  if (!(statedHz > 0 && highHz > lowHz)) {
    throw new UserError(
      `Line ${line}: the high frequency must be above the low one, and the step above zero.`,
    );
  }
  const bins = Math.max(1, Math.round((highHz - lowHz) / statedHz));
  const exactHz = (highHz - lowHz) / bins;
  const stepHz = Math.abs(exactHz - statedHz) < STEP_ROUNDING_HZ ? exactHz : statedHz;
  const levels = cells.slice(FIRST_LEVEL, cells.findLastIndex((cell) => cell !== '') + 1);
  // rtl_power writes its last level twice.
  if (levels.length > bins && levels.at(-1) === levels.at(-2)) levels.pop();
  const points = levels.map((cell, bin) => ({
    line,
    frequencyHz: lowHz + bin * stepHz,
    level: readLevel(cell, line),
  }));
  return { points, stepHz };
}

/** The rows that are hops, each held back until it is known whether the file ends inside it. */
function* hopRows(text: string, notes: Set<string>): Generator<TableRow> {
  let held: TableRow | undefined;
  let strays = 0;
  let endsInHop = false;
  for (const row of tableRows(text, isHop, MARK_SEPARATORS)) {
    endsInHop = isHop(row.cells);
    if (endsInHop && held) yield held;
    if (endsInHop) held = row;
    else strays++;
  }
  if (strays > 0) notes.add(`Lines that are not whole sweep rows are left out: ${strays}.`);
  if (!held) return;
  // These programs give every level its decimals.
  if (endsInHop && endsInsideLine(text) && !/[.,]\d\d|inf|nan|#/i.test(held.cells.at(-1)!)) {
    held.cells.pop();
    notes.add(CUT_SHORT_NOTE);
  }
  yield held;
}

/** A sweep ends when a hop comes round again: the time may change within one, and hops come in any order. */
export const sweepLog: TraceFormat = {
  name: 'rtl_power, hackrf_sweep or soapy_power CSV',
  isLog: true,
  recognises: (head) => ROW_START.test(head),
  *read(text, { notes }) {
    let sweep: Series | undefined;
    const seen = new Set<string>();
    for (const row of hopRows(text, notes)) {
      const [date, time, low = ''] = row.cells;
      const { points, stepHz } = readHop(row);
      if (!sweep || seen.has(low)) {
        if (sweep) yield sweep;
        seen.clear();
        const label = `${date} ${time}`.slice(0, 40);
        sweep = {
          label,
          points: [],
          stepHz,
          unit: 'dB',
          settings: UNKNOWN_SETTINGS,
          timeMs: readTimeMs(label, notes),
        };
      }
      seen.add(low);
      for (const point of points) sweep.points.push(point);
    }
    if (sweep) yield sweep;
  },
};
