import { UserError } from '@shared/errors';
import type { Point } from '../even-grid';
import type { TableRow } from '../table';
import {
  frequencyIn,
  frequencyUnitHz,
  holdsNumbers,
  isComment,
  isNumber,
  levelIn,
  readFrequencyHz,
  readLevel,
  traceRows,
} from './cells';
import type { TraceFormat } from './format';
import { Header, settingsOf } from './header';
import { unitNamed, unitWithin } from './level-units';
import { refuseNetworkData, refuseOtherAxis } from './not-a-spectrum';
import { readSettings, readStatedValues } from './stated-values';

interface Columns {
  headings: string[];
  frequency: number;
  levels: number[];
}

const isData = (row: TableRow): boolean =>
  !isComment(row) && !row.cells.some((cell) => cell.includes('=')) && holdsNumbers(row.cells);

const isLevel = (cell: string): boolean => cell !== '' && levelIn(cell) !== null;

function findColumns(preamble: TableRow[], { cells }: TableRow): Columns {
  const isFrequency = (cell: string): boolean =>
    /freq|(^|[^a-z])[kmg]?hz/i.test(cell) && !/[=]|db/i.test(cell);
  const headingAt = preamble.findLastIndex(
    (row) =>
      row.cells.length > 1 && row.cells.some((cell) => /freq/i.test(cell)) && !row.cells.some(isNumber),
  );
  // Units may stand in a row of their own under the headings.
  const rows = preamble
    .slice(headingAt < 0 ? -1 : headingAt)
    .filter((row) => !row.cells.join().includes('=') && !row.cells.some(isNumber))
    .slice(0, 5);
  const headings = cells.map((_, column) =>
    rows
      .map((row) => row.cells[column] ?? '')
      .join(' ')
      .trim(),
  );
  const filled = cells.flatMap((cell, column) => (cell === '' ? [] : [column]));

  const frequency = filled.find((column) => isFrequency(headings[column]!)) ?? filled[0]!;
  const others = headings.map((_, column) => column).filter((column) => column !== frequency);
  const named = others.filter((column) =>
    /level|ampl|power|magn|db|(trace|sweep)[ _]?[\da-f]/i.test(headings[column]!),
  );
  const next =
    others.find((column) => column > frequency && !/^[kmg]?hz$/i.test(cells[column]!)) ?? others[0]!;
  const unnamed = others.filter(
    (column) => column > next && headings[next] === '' && isLevel(cells[column]!),
  );
  return { headings, frequency, levels: named.length > 0 ? named : [next, ...unnamed] };
}

/** With no unit named, frequencies are hertz, unless they have the six decimals of a tinySA's megahertz. */
function findFrequencyUnitHz(heading: string, cells: string[], notes: Set<string>): number {
  const named = frequencyUnitHz(heading);
  if (named !== null) return named;
  const inMegahertz = cells.every((cell) => /^\d{1,5}[.,]\d{6}$/.test(cell));
  if (inMegahertz || cells.every((cell) => !/hz/i.test(cell) && (frequencyIn(cell) ?? 0) < 100_000)) {
    const unit = inMegahertz ? 'MHz, as a tinySA writes them' : 'Hz';
    notes.add(
      `The frequencies name no unit and are taken as ${unit}. A heading such as "Frequency (MHz)" sets it.`,
    );
  }
  return inMegahertz ? 1e6 : 1;
}

/** A first row whose level cannot be read passes for a title, but its frequency gives it away. */
function isDamagedFirstRow(above: TableRow | undefined, body: TableRow[], column: number): boolean {
  const [before = NaN, first = NaN, second = NaN] = [above, body[0], body[1]].map(
    (row) => frequencyIn(row?.cells[column] ?? '') ?? NaN,
  );
  return (above?.cells.length ?? 0) > 1 && Math.round((first - before) / (second - first)) === 1;
}

/** Sweeps that follow one another each begin with the same two frequencies. */
function splitSweeps(points: Point[]): Point[][] {
  const repeats = (index: number, offset: number): boolean =>
    points[index + offset]?.frequencyHz === points[offset]?.frequencyHz;
  const isFlat = repeats(1, 0);
  const starts = points.flatMap((_, index) =>
    index === 0 || (!isFlat && repeats(index, 0) && repeats(index, 1)) ? [index] : [],
  );
  return starts.map((start, index) => points.slice(start, starts[index + 1]));
}

/** Columns of frequency and level, with any titles, comments and settings above them. */
export const plainColumns: TraceFormat = {
  name: 'Plain columns',
  isFreeForm: true,
  recognises: () => true,
  *read(text, facts) {
    const rows = traceRows(text, facts.notes);
    const first = rows.findIndex(isData);
    if (first < 0) {
      if ((rows[0]?.cells.length ?? 0) > 1) refuseOtherAxis(rows[0]!.cells[0]!);
      throw new UserError('The file has no rows with a frequency and a level, such as "1452000000,-85.3".');
    }
    const preamble = rows.slice(0, first);
    const { cells } = rows[first]!;
    const { headings, frequency, levels } = findColumns(preamble, rows[first]!);
    if (headings[1]) {
      refuseOtherAxis(headings[frequency]!);
      refuseNetworkData(headings.join(' '));
    }
    const headingLines = new Set(preamble.map((row) => row.cells.join()));
    const body = rows
      .slice(first, rows.findLastIndex(isData) + 1)
      .filter((row) => !isComment(row) && !headingLines.has(row.cells.join()));
    if (isDamagedFirstRow(preamble.at(-1), body, frequency)) body.unshift(preamble.pop()!);

    const frequencyCells = body.map((row) => row.cells[frequency] ?? '');
    const unitHz =
      frequencyUnitHz(/^[kmg]?hz$/i.exec(cells[frequency + 1] ?? '')?.[0] ?? '') ??
      findFrequencyUnitHz(headings[frequency]!, frequencyCells, facts.notes);
    const frequenciesHz = body.map((row, index) => readFrequencyHz(frequencyCells[index]!, row.line, unitHz));
    const header = new Header();
    header.add(preamble.filter((row) => !row.cells.join().includes('=')));
    const stated = readStatedValues(preamble);
    const timeMs = Date.parse(stated.get('time')?.toUpperCase() ?? '');
    facts.simulated = stated.get('source') === 'simulated';

    for (const column of levels) {
      const heading = headings[column]!;
      const points = body.map(({ line, cells: each }, index) => ({
        line,
        frequencyHz: frequenciesHz[index]!,
        level: readLevel(each[column] ?? '', line),
      }));
      const shared = {
        label: levels.length > 1 ? heading : '',
        unit:
          unitWithin(heading) ??
          unitWithin(cells[column]!) ??
          unitNamed(cells[column + 1] ?? '') ??
          unitNamed(stated.get('unit') ?? header.text('yUnit')),
        settings: readSettings(stated, settingsOf(header, 0, heading)),
        impedanceOhm: header.impedanceOhm,
        overloaded: stated.has('overloaded') ? stated.get('overloaded') === 'true' : null,
        timeMs: Number.isNaN(timeMs) ? null : timeMs,
      };
      for (const sweep of splitSweeps(points)) yield { ...shared, points: sweep };
    }
  },
};
