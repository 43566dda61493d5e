import { UserError } from '@shared/errors';
import type { Point } from '../even-grid';
import { isComment, type TableRow } from '../table';
import { frequencyIn, holdsNumbers, isNumber, levelIn, readFrequencyHz, readLevel, traceRows } from './cells';
import type { TraceFormat } from './format';
import { findFrequencyColumns, findFrequencyUnitHz } from './frequency-columns';
import { Header, settingsOf } from './header';
import { unitNamed, unitWithin } from './level-units';
import { refuseNetworkData, refuseOtherAxis, zeroSpanError } from './not-a-spectrum';
import { readSettings, readStatedValues } from './stated-values';

const isData = (row: TableRow): boolean =>
  !isComment(row.cells) && !row.cells.some((cell) => cell.includes('=')) && holdsNumbers(row.cells);

const isLevel = (cell: string): boolean => cell !== '' && levelIn(cell) !== null;

/** Settings and markers may hold two numbers too, but under a name, so their numbers begin in another column. */
function findData(rows: TableRow[]): { first: number; last: number } {
  const starts = rows.map((row) => (isData(row) ? row.cells.findIndex(isNumber) : -1));
  const counts = new Map<number, number>();
  for (const start of starts) if (start >= 0) counts.set(start, (counts.get(start) ?? 0) + 1);
  const usual = [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] ?? NaN;
  return { first: starts.indexOf(usual), last: starts.lastIndexOf(usual) };
}

function findHeadings(preamble: TableRow[], { cells }: TableRow): string[] {
  const headingAt = preamble.findLastIndex(
    (row) =>
      row.cells.length > 1 && row.cells.some((cell) => /freq/i.test(cell)) && !row.cells.some(isNumber),
  );
  // Units may stand in a row of their own under the headings.
  const rows = preamble
    .slice(headingAt < 0 ? -1 : headingAt)
    .filter((row) => !row.cells.join().includes('=') && !row.cells.some(isNumber))
    .slice(0, 5);
  return cells.map((_, column) =>
    rows
      .map((row) => row.cells[column] ?? '')
      .join(' ')
      .trim(),
  );
}

const LEVEL_HEADING = /level|amp|power|magn|db|(trace|sweep)[ _]?[\da-f]|^(act|max|min|avg|average)\b/i;

/** A minimum comes last, since the first trace is the one that is shown. */
function findLevelColumns(headings: string[], { cells }: TableRow, frequencies: number[]): number[] {
  const others = [...headings.keys()].filter((column) => !frequencies.includes(column));
  const named = others.filter(
    (column) => LEVEL_HEADING.test(headings[column]!) && !/stamp|sample/i.test(headings[column]!),
  );
  const isMinimum = (column: number): number => Number(/\bmin(imum)?\b/i.test(headings[column]!));
  if (named.length > 0) return named.sort((a, b) => isMinimum(a) - isMinimum(b));
  const next =
    others.find((column) => column > frequencies[0]! && !/^[kmg]?hz$/i.test(cells[column]!)) ?? others[0]!;
  const unnamed = others.filter(
    (column) => column > next && headings[next] === '' && isLevel(cells[column]!),
  );
  return [next, ...unnamed];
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
    const { first, last } = findData(rows);
    if (first < 0) {
      if ((rows[0]?.cells.length ?? 0) > 1) refuseOtherAxis(rows[0]!.cells[0]!);
      throw new UserError('The file has no rows with a frequency and a level, such as "1452000000,-85.3".');
    }
    const preamble = rows.slice(0, first);
    const { cells } = rows[first]!;
    const headingLines = new Set(preamble.map((row) => row.cells.join()));
    const body = rows
      .slice(first, last + 1)
      .filter((row, index) => index === 0 || (!isComment(row.cells) && !headingLines.has(row.cells.join())));
    const headings = findHeadings(preamble, body[0]!);
    const frequencies = findFrequencyColumns(headings, body);
    const levels = findLevelColumns(headings, body[0]!, frequencies);
    const frequency = frequencies[0]!;
    if (headings[1]) {
      refuseOtherAxis(headings[frequency]!);
      refuseNetworkData(headings.join(' '));
    }
    if (isDamagedFirstRow(preamble.at(-1), body, frequency)) body.unshift(preamble.pop()!);

    const header = new Header();
    header.add(preamble.filter((row) => !row.cells.join().includes('=')));
    if (header.isZeroSpan) throw zeroSpanError();
    const axes = frequencies.map((column) => {
      const texts = body.map((row) => row.cells[column] ?? '');
      const unitCell = /^[kmg]?hz$/i.exec(cells[column + 1] ?? '')?.[0] ?? '';
      const unitHz = findFrequencyUnitHz(
        [unitCell, headings[column]!, header.text('xUnit')],
        texts,
        facts.notes,
      );
      // A further trace may be shorter than the first.
      return texts.map((cell, index) =>
        cell === '' && column !== frequency ? NaN : readFrequencyHz(cell, body[index]!.line, unitHz),
      );
    });
    const stated = readStatedValues(preamble);
    const timeMs = Date.parse(stated.get('time')?.toUpperCase() ?? '');
    facts.simulated = stated.get('source') === 'simulated';

    for (const column of levels) {
      const heading = headings[column]!;
      const frequenciesHz = axes[frequencies.findLastIndex((each) => each < column)] ?? axes[0]!;
      const points = body
        .map(({ line, cells: each }, index) => ({
          line,
          frequencyHz: frequenciesHz[index]!,
          level: readLevel(each[column] ?? '', line),
        }))
        .filter((point) => !Number.isNaN(point.frequencyHz));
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
