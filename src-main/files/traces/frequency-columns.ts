import type { TableRow } from '../table';
import { frequencyIn, frequencyUnitHz, MIN_FREQUENCY_HZ } from './cells';

const SAMPLED_ROWS = 20;
/** Fewer levels than this may all rise by chance. */
const CONVINCING_ROWS = 10;

const isHeading = (cell: string): boolean => /freq|(^|[^a-z])[kmg]?hz/i.test(cell) && !/[=]|db/i.test(cell);
const rises = (values: number[]): boolean =>
  values.every((value, index) => index === 0 || value > values[index - 1]!);

/** The columns of frequencies, of which each trace may have its own. Never empty. */
export function findFrequencyColumns(headings: string[], body: TableRow[]): number[] {
  const sample = body.slice(0, SAMPLED_ROWS);
  const valuesOf = (column: number): number[] =>
    sample.map(({ cells }) => frequencyIn(cells[column] ?? '') ?? NaN);
  const filled = body[0]!.cells.flatMap((cell, column) => (cell === '' ? [] : [column]));
  const isBeyondLevels = (column: number): boolean =>
    rises(valuesOf(column)) && valuesOf(column).at(-1)! >= MIN_FREQUENCY_HZ;
  const withRepeats = (first: number): number[] => [
    first,
    ...filled.filter((column) => {
      const values = valuesOf(column);
      const isAxis = headings[column] ? isHeading(headings[column]) && rises(values) : isBeyondLevels(column);
      return column > first + 1 && isAxis;
    }),
  ];

  const named = filled.find((column) => isHeading(headings[column]!));
  if (named !== undefined) return withRepeats(named);
  const [first = 0, second = 1] = filled;
  const leading = valuesOf(first);
  const countsRows = leading[0]! <= 1 && leading.every((value, index) => value === leading[0]! + index);
  const isLong = sample.length >= CONVINCING_ROWS;
  const isIndex =
    countsRows && filled.length > 2 && (isBeyondLevels(second) || (isLong && rises(valuesOf(second))));
  const isLevel =
    !leading.some((value) => value >= MIN_FREQUENCY_HZ) && !countsRows && isBeyondLevels(second);
  return withRepeats(isIndex || isLevel ? second : first);
}

/** With no unit named, frequencies are hertz, unless they are written as megahertz usually are. */
export function findFrequencyUnitHz(names: string[], cells: string[], notes: Set<string>): number {
  const named = names.map(frequencyUnitHz).find((unitHz) => unitHz !== null);
  if (named !== undefined) return named;
  // Six decimals come from a tinySA, three from RF Explorer and Wireless Workbench.
  const inMegahertz = [/^\d{1,5}[.,]\d{6}$/, /^\d{2,5}\.\d{3}$/].some((form) =>
    cells.every((cell) => form.test(cell)),
  );
  if (inMegahertz || cells.every((cell) => !/hz/i.test(cell) && (frequencyIn(cell) ?? 0) < 100_000)) {
    const unit = inMegahertz ? 'MHz, going by their decimals' : 'Hz';
    notes.add(
      `The frequencies name no unit and are taken as ${unit}. A heading such as "Frequency (MHz)" sets it.`,
    );
  }
  return inMegahertz ? 1e6 : 1;
}
