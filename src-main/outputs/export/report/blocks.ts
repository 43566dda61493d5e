import type { Content, TableCell } from 'pdfmake/interfaces';
import { INK, text } from '../../pdf/render-pdf';

export interface ListColumn {
  heading: string;
  /** In points. The one column without a width takes what is left. */
  widthPt?: number;
  number?: boolean;
}

export type ListCell = string | { words: string; color: string };

const MAX_CELL_CHARACTERS = 400;
/** A table can wrap only between words, and a longer one would push it off the page. */
const LONG_WORD = /\S{24}(?=\S)/gu;

export const note = (words: string): Content => text(words, { color: INK.muted, margin: [0, 2, 0, 4] });

/** Each heading is kept with the start of what follows. */
export function section(title: string, content: Content[]): Content[] {
  return [
    { ...text(title, { bold: true, fontSize: 12, margin: [0, 14, 0, 4] }), headlineLevel: 1 },
    ...content,
  ];
}

function cellOf(cell: ListCell, { number }: ListColumn, maxCharacters: number): TableCell {
  const { words, color } = typeof cell === 'string' ? { words: cell, color: INK.text } : cell;
  const shown = words.length > maxCharacters ? `${[...words].slice(0, maxCharacters).join('')}…` : words;
  return text(shown.replace(LONG_WORD, '$&\u200a'), { color, alignment: number ? 'right' : 'left' });
}

const RULES = {
  hLineWidth: (line: number): number => (line === 0 ? 0 : 0.3),
  vLineWidth: (): number => 0,
  hLineColor: (): string => INK.line,
  paddingLeft: (column: number): number => (column === 0 ? 0 : 4),
};

export function list(columns: ListColumn[], rows: ListCell[][]): Content {
  const headings = columns.map(({ heading, number }) =>
    text(heading, { bold: true, color: INK.muted, alignment: number ? 'right' : 'left' }),
  );
  const body = rows.map((row) => row.map((cell, at) => cellOf(cell, columns[at]!, MAX_CELL_CHARACTERS)));
  const widths = columns.map(({ widthPt }) => widthPt ?? '*');
  return { table: { headerRows: 1, dontBreakRows: true, widths, body: [headings, ...body] }, layout: RULES };
}

export function facts(rows: [label: string, value: ListCell][]): Content {
  const body = rows.map(([label, value]) => [
    cellOf({ words: label, color: INK.muted }, { heading: '' }, MAX_CELL_CHARACTERS),
    cellOf(value, { heading: '' }, 10 * MAX_CELL_CHARACTERS),
  ]);
  return { table: { widths: [110, '*'], body }, layout: RULES };
}

/** Keeps the `limit` weightiest items in their order, and says what was left out. */
export function bounded<T>(
  items: T[],
  limit: number,
  which: string,
  weightOf: (item: T) => number = () => 0,
): { shown: T[]; leftOut: Content[] } {
  if (items.length <= limit) return { shown: items, leftOut: [] };
  const kept = new Set(items.toSorted((a, b) => weightOf(b) - weightOf(a) || 0).slice(0, limit));
  const words = `Showing ${limit} of ${items.length}: ${which}. The other ${items.length - limit} are left out; a CSV or XLSX export has them.`;
  return { shown: items.filter((item) => kept.has(item)), leftOut: [note(words)] };
}
