import { DAY_MS } from '@shared/time/durations';

/** SpreadsheetML, as in ECMA-376 part 1. */
export const XML_HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
export const SHEET_END = '</sheetData></worksheet>';

export type Cell = string | number | null;

export interface SheetColumn {
  heading: string;
  /** In characters. */
  width: number;
  /** A number of decimals, or `time` for milliseconds since 1970. */
  format: number | 'time' | 'text';
}

const MAX_CELL_CHARACTERS = 32_767;
/** 1970-01-01 as a spreadsheet counts days. */
const EPOCH_DAY = 25_569;

const NUMBER_FORMATS = ['yyyy\\-mm\\-dd\\ hh:mm:ss', '0', '0.0', '0.00'];
const FIRST_OWN_FORMAT = 164;
const STYLE = { heading: 1, text: 2, time: 3, noDecimals: 4 };

const style = (formatId: number, fontId: number, alignment = ''): string =>
  `<xf numFmtId="${formatId}" fontId="${fontId}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1"><alignment vertical="top"${alignment}/></xf>`;
const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
const TEXT_FORMAT = 49;

export const STYLES_XML = [
  `<styleSheet xmlns="${MAIN_NAMESPACE}"><numFmts count="${NUMBER_FORMATS.length}">`,
  ...NUMBER_FORMATS.map(
    (code, index) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + index}" formatCode="${code}"/>`,
  ),
  `</numFmts><fonts count="2">${font('')}${font('<b/>')}</fonts>`,
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
  `<cellXfs count="${STYLE.time + NUMBER_FORMATS.length}">`,
  style(0, 0),
  // Formatted as text, so that even an edit does not turn it into a formula.
  style(TEXT_FORMAT, 1, ' wrapText="1"'),
  style(0, 0),
  ...NUMBER_FORMATS.map((_, index) => style(FIRST_OWN_FORMAT + index, 0)),
  '</cellXfs></styleSheet>',
].join('');

/** What XML cannot hold is written `_xHHHH_`, and so is the underscore of a text that looks like that. */
function escaped(text: string): string {
  return text
    .slice(0, MAX_CELL_CHARACTERS)
    .replace(
      /(?![\t\n])\p{Cc}|[\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)/gu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An inline string is never read as a formula. */
const textCell = (place: string, styleId: number, text: string): string =>
  `<c r="${place}" s="${styleId}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;

function lettersOf(index: number): string {
  return (index < 26 ? '' : lettersOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

export class SheetXml {
  private readonly letters: string[];

  constructor(private readonly columns: SheetColumn[]) {
    this.letters = columns.map((_, index) => lettersOf(index));
  }

  /** As far as the heading row, which is frozen with the first column. */
  start(): string {
    const { columns, letters } = this;
    const lines = Math.max(...columns.map(({ heading, width }) => Math.ceil((1.3 * heading.length) / width)));
    return [
      `${XML_HEAD}<worksheet xmlns="${MAIN_NAMESPACE}"><sheetViews><sheetView workbookViewId="0">`,
      '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>',
      '</sheetView></sheetViews><cols>',
      ...columns.map(
        ({ width }, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
      ),
      `</cols><sheetData><row r="1" ht="${15 * lines}" customHeight="1">`,
      ...columns.map(({ heading }, at) => textCell(`${letters[at]}1`, STYLE.heading, heading)),
      '</row>',
    ].join('');
  }

  row(number: number, cells: Cell[]): string {
    let xml = `<row r="${number}">`;
    cells.forEach((cell, at) => {
      if (cell === null) return;
      const place = `${this.letters[at]}${number}`;
      const { format } = this.columns[at]!;
      if (typeof cell === 'string') xml += textCell(place, STYLE.text, cell);
      else if (typeof format === 'number')
        xml += `<c r="${place}" s="${STYLE.noDecimals + format}"><v>${cell}</v></c>`;
      else xml += `<c r="${place}" s="${STYLE.time}"><v>${EPOCH_DAY + cell / DAY_MS}</v></c>`;
    });
    return `${xml}</row>`;
  }
}
