import {
  cutPointSchema,
  MAX_CUT_POINTS,
  netPoints,
  type Axis,
  type Cut,
  type CutPoint,
} from '@shared/antenna/cut';
import { UserError } from '@shared/errors';
import { parseDegrees } from '@shared/units/angles';
import { formatIsoTime } from '@shared/units/format';
import { parseNumber } from '@shared/units/parse';
import { readTable, type TableRow } from './table';
import { decodeText } from './text-file';

const LEAST_POINTS = 3;
const AXIS_HEADINGS: Record<Axis, RegExp> = {
  azimuth: /(^|[^a-z])az(im[a-z]*)?([^a-z]|$)/i,
  elevation: /(^|[^a-z])el([eé]v[a-z]*)?([^a-z]|$)/i,
};
const ANGLE_HEADING = /angle|angulo|winkel|deg|°|offset|theta|phi|position/i;
const LEVEL_HEADINGS = [/level|pegel|niveau|nivel|power|ampl|signal|gain|beacon|co-?pol/i, /db/i];
const ELEVATION_NOTE = /^\W*dish elevation \(deg\):\s*(\d+(?:[.,]\d+)?)/im;

/** `<` before a level marks it as a bound. */
const parseLevel = (cell: string): number | null =>
  parseNumber(cell.replace(/^[<≤]/, '').replace(/db[a-zµ]*$/i, ''));
const isNumber = (cell: string): boolean => (parseDegrees(cell) ?? parseLevel(cell)) !== null;
const isData = (cells: string[]): boolean =>
  cells.filter(isNumber).length >= 2 && !/^(#|\/\/)/.test(cells[0]!);

function columnsOf(above: TableRow[], first: TableRow, axis: Axis): [angle: number, level: number] {
  const numeric = first.cells.flatMap((cell, column) => (isNumber(cell) ? [column] : []));
  // Names and units may stand in two rows. A title has too few cells to be either.
  const headingRows = above
    .slice(-2)
    .filter(
      ({ cells }) => numeric.every((column) => cells[column]) && cells.length <= first.cells.length + 1,
    );
  const headingOf = (column: number): string => headingRows.map(({ cells }) => cells[column]).join(' ');
  const find = (patterns: RegExp[], among: number[]): number | undefined =>
    patterns.flatMap((pattern) => among.filter((column) => pattern.test(headingOf(column))))[0];

  const level = find(
    LEVEL_HEADINGS,
    numeric.filter((column) => !/noise|floor/i.test(headingOf(column))),
  );
  const others = numeric.filter((column) => column !== level);
  const otherAxis = axis === 'azimuth' ? 'elevation' : 'azimuth';
  const angle =
    find([AXIS_HEADINGS[axis]], others) ??
    find(
      [ANGLE_HEADING],
      others.filter((column) => !AXIS_HEADINGS[otherAxis].test(headingOf(column))),
    );
  if (angle === undefined && find([AXIS_HEADINGS[otherAxis]], others) !== undefined) {
    throw new UserError(`The file holds ${otherAxis} angles. Import it as the ${otherAxis} cut.`);
  }
  if (angle !== undefined && level !== undefined) return [angle, level];
  if (numeric.length > 2)
    throw new UserError(
      `The file has ${numeric.length} columns of numbers. Head two of them “angle” and “level”.`,
    );
  const angleColumn = angle ?? others[0]!;
  return [angleColumn, numeric.find((column) => column !== angleColumn)!];
}

export function readCutCsv(bytes: Uint8Array, axis: Axis): Pick<Cut, 'points'> & Partial<Cut> {
  const text = decodeText(bytes);
  const rows = readTable(text, isData);
  const firstIndex = rows.findIndex(({ cells }) => isData(cells));
  if (firstIndex < 0) throw new UserError('The file has no rows of an angle and a level.');
  const [angleColumn, levelColumn] = columnsOf(rows.slice(0, firstIndex), rows[firstIndex]!, axis);
  const body = rows.slice(firstIndex, rows.findLastIndex(({ cells }) => isData(cells)) + 1);
  if (body.length > MAX_CUT_POINTS)
    throw new UserError(`The file has ${body.length} rows; the limit is ${MAX_CUT_POINTS}.`);

  const points = body.flatMap(({ line, cells }): CutPoint[] => {
    const [angle = '', level = ''] = [cells[angleColumn], cells[levelColumn]];
    if (/^(#|\/\/)/.test(cells[0]!) || /^(|-+|nan|n\/a)$/i.test(level)) return [];
    const kind = /^[<≤]/.test(level) ? 'bound' : 'given';
    const point = cutPointSchema.safeParse({
      angleDeg: parseDegrees(angle),
      levelDb: parseLevel(level),
      kind,
    });
    if (point.success) return [point.data];
    const { path, message } = point.error.issues[0]!;
    const [cell, what] = path[0] === 'angleDeg' ? [angle, 'an angle'] : [level, 'a level'];
    throw new UserError(`Line ${line}: “${cell.slice(0, 40)}” is not ${what}. ${message}`);
  });
  if (new Set(points.map(({ angleDeg }) => angleDeg)).size < LEAST_POINTS) {
    throw new UserError(`A cut needs levels at ${LEAST_POINTS} different ${axis} angles or more.`);
  }
  const elevationDeg = parseNumber(ELEVATION_NOTE.exec(text)?.[1] ?? '');
  return elevationDeg === null ? { points } : { points, elevationDeg };
}

/** The levels are written with the noise taken out. */
export function cutToCsv(axis: Axis, cut: Cut, simulated: boolean): string {
  const lines = [
    `# Clearsky ${axis} cut${simulated ? ' (simulated)' : ''} of ${formatIsoTime(cut.timeMs)}`,
    ...(axis === 'azimuth' && cut.elevationDeg !== null
      ? [`# Dish elevation (deg): ${cut.elevationDeg.toFixed(2)}`]
      : []),
    `${axis}_deg,level_db`,
    ...netPoints(cut).map(
      ({ angleDeg, levelDb, kind }) => `${angleDeg},${kind === 'bound' ? '<' : ''}${levelDb.toFixed(3)}`,
    ),
  ];
  return `${lines.join('\r\n')}\r\n`;
}
