import { parseNumber } from '@shared/units/parse';
import { isComment, type TableRow } from '../table';
import {
  frequencyIn,
  frequencyUnitHz,
  holdsNumbers,
  isNumber,
  MIN_FREQUENCY_HZ,
  readFrequencyHz,
  readLevel,
  traceRows,
} from './cells';
import type { FileFacts, Series } from './format';
import { Header, settingsOf } from './header';
import { unitNamed, unitWithin } from './level-units';
import { refuseNetworkData, refuseOtherAxis, zeroSpanError } from './not-a-spectrum';

/** A run of rows of numbers, and the rows between it and the run before. */
interface Block {
  lead: TableRow[];
  data: TableRow[];
}

/** How one maker's file differs from the others that have settings above rows of numbers. */
export interface Layout {
  /** Matches the first filled cell of a row that announces trace data. */
  marker: RegExp;
  /** One heading for each column, where the file has any. */
  headings?(lead: TableRow[]): string[];
  /** Settings that are not plain `name,value` rows, as such rows. */
  settings?(lead: TableRow[]): TableRow[];
  /** The name of the block's trace, where no heading or `Trace Name` gives it. */
  label?(lead: TableRow[]): string | undefined;
}

const SAMPLED_ROWS = 20;
const firstFilled = (row: TableRow): string => row.cells.find((cell) => cell !== '') ?? '';
const isData = (row: TableRow): boolean => frequencyIn(firstFilled(row)) !== null && holdsNumbers(row.cells);

/** Numbers that no marker announces, such as a table of markers or limits, are not a trace. */
function findBlocks(rows: TableRow[], marker: RegExp): Block[] {
  const blocks: Block[] = [];
  let lead: TableRow[] = [];
  let announced = false;
  for (const row of rows) {
    const open = blocks.at(-1)?.data;
    if (isData(row) && announced) {
      blocks.push({ lead, data: [row] });
      [lead, announced] = [[], false];
    } else if (isData(row) && open && lead.length <= 1 && lead.every(interrupts)) {
      // A damaged row is kept, to be named when its cells are read.
      open.push(...lead.filter((each) => !isComment(each.cells)), row);
      lead = [];
    } else {
      lead.push(row);
      announced ||= marker.test(firstFilled(row));
    }
  }
  return blocks;
}

const interrupts = (row: TableRow): boolean => isComment(row.cells) || row.cells.some(isNumber);

export const lastRowAsHeadings = (lead: TableRow[]): string[] => lead.at(-1)?.cells ?? [];

function plainHeadings(lead: TableRow[]): string[] {
  const cells = lastRowAsHeadings(lead);
  return /^(freq|time)/i.test(cells[0] ?? '') && !cells.some(isNumber) ? cells : [];
}

/** Pairs each column of levels with the nearest column of frequencies on its left. */
function findColumns(data: TableRow[], headings: string[]): { frequency: number; level: number }[] {
  const sample = data.slice(0, SAMPLED_ROWS);
  const numeric = data[0]!.cells
    .map((_, column) => column)
    .filter((column) =>
      sample.some(({ cells }) => isNumber(cells[column] ?? '') || /n|#/i.test(cells[column] ?? '')),
    );
  let frequency = numeric[0]!;
  const isFrequency = (column: number): boolean =>
    /^freq/i.test(headings[column] ?? '') ||
    sample.every(({ cells }) => cells[column] === cells[frequency]) ||
    sample.some(({ cells }) => (frequencyIn(cells[column] ?? '') ?? 0) >= MIN_FREQUENCY_HZ);
  return numeric.slice(1).flatMap((column) => {
    if (!isFrequency(column)) return [{ frequency, level: column }];
    frequency = column;
    return [];
  });
}

function* seriesOf({ lead, data }: Block, header: Header, layout: Layout): Generator<Series> {
  const headings = (layout.headings ?? plainHeadings)(lead);
  const first = data[0]!.cells;
  for (const [index, { frequency, level }] of findColumns(data, headings).entries()) {
    const [axis, heading] = [headings[frequency] ?? '', headings[level] ?? ''];
    const unitCell = /^[a-zµ]{1,3}$/i.exec(first[frequency + 1] ?? '')?.[0] ?? '';
    const axisNames = [unitCell, axis, header.text('xUnit')];
    axisNames.forEach(refuseOtherAxis);
    refuseNetworkData(`${heading} ${header.all('mode')}`);
    if (/blank/i.test(`${heading} ${header.text('traceMode', index)}`)) continue;

    const unitHz = axisNames.map(frequencyUnitHz).find((each) => each !== null) ?? 1;
    const stated = header.isRatio(index) ? 'dB' : header.text('yUnit', index);
    const name = heading.replace(/\[.*|^amp\w*$/i, '').trim() || header.text('traceName', index);
    yield {
      label: name || (layout.label?.(lead) ?? ''),
      points: data
        .filter(({ cells }) => (cells[frequency] ?? '') !== '' && cells.length > frequency + 1)
        .map(({ line, cells }) => ({
          line,
          frequencyHz: readFrequencyHz(cells[frequency]!, line, unitHz),
          level: readLevel(cells[level] ?? '', line),
        })),
      unit:
        unitNamed(first[level + 1] ?? '') ??
        unitWithin(heading) ??
        unitWithin(first[level]!) ??
        (stated === '' ? null : stated.slice(0, 20)),
      settings: settingsOf(header, index, heading.replace(/\s*[[(]db.*/i, '')),
      impedanceOhm: header.impedanceOhm,
    };
  }
}

/** Reads traces that are stacked, side by side or both. The rows' frequencies count, not the header's span. */
export function* readBlocks(text: string, facts: FileFacts, layout: Layout): Generator<Series> {
  const header = new Header();
  for (const block of findBlocks(traceRows(text, facts.notes), layout.marker)) {
    header.add(block.lead);
    header.add(layout.settings?.(block.lead) ?? []);
    facts.instrument ??= header.text('model') || null;
    if (header.isZeroSpan) throw zeroSpanError();
    const statedPoints = parseNumber(header.text('points'));
    if (statedPoints !== null && statedPoints > block.data.length) {
      facts.notes.add(`The header promises ${statedPoints} points, but ${block.data.length} follow.`);
    }
    yield* seriesOf(block, header, layout);
  }
}

/** A setting for `Layout.settings`, from the first group of `pattern` in the last row that has it. */
export function settingFrom(lead: TableRow[], name: string, pattern: RegExp): TableRow[] {
  return lead.flatMap((row) => {
    const value = pattern.exec(row.cells.join(',').slice(0, 2000))?.[1];
    return value === undefined ? [] : [{ ...row, cells: [name, value.trim()] }];
  });
}
