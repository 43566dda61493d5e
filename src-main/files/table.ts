import { parse } from 'csv-parse/sync';

export interface TableRow {
  /** Counted from 1, as an editor shows it. */
  line: number;
  /** Full-width digits, letters and marks are plain ones here. */
  cells: string[];
  /** The cells as typed, for names. */
  verbatim: string[];
}

/** A comma comes after the others because it may be a decimal mark. */
export const MARK_SEPARATORS = ['\t', ';', '|', ','];
const SAMPLED_LINES = 300;
/** Spaces also split at tabs and inside titles, so they must do clearly better than a mark. */
const SPACE_WEIGHT = 0.7;

const narrowed = (text: string): string =>
  text.replace(/[\uff01-\uff5e]/g, (character) => character.normalize('NFKC'));

function splitQuoted(text: string, separator: string): string[] {
  try {
    const options = {
      delimiter: separator,
      relax_quotes: true,
      trim: separator !== '\t' && separator !== ' ',
    };
    return parse(text, { ...options, record_delimiter: '\0' })[0] ?? [];
  } catch {
    // A stray quote in a title or a comment is just text.
    return text.split(separator);
  }
}

function splitCells(text: string, separator: string): string[] {
  const spaced = separator === ' ' ? text.trim().replace(/\s+/g, ' ') : text;
  const cells = spaced.includes('"') ? splitQuoted(spaced, separator) : spaced.split(separator);
  return cells.map((cell) => cell.trim());
}

/** A quoted cell may hold line breaks; a quote that is not closed within this many lines is a stray one. */
const MAX_LINES_PER_ROW = 20;

const hasOpenQuote = (part: string): boolean => part.includes('"') && part.split('"').length % 2 === 0;

function* linesOf(text: string): Generator<string, undefined> {
  const whole = text.replaceAll('\0', '').replaceAll('\x1a', '');
  for (const [, line = ''] of whole.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)) {
    // A table copied from Markdown brings its fence along.
    if (/^```\w*\s*$/.test(line)) yield '';
    // Full-width commas separate cells only where no plain mark does.
    else yield /[\t;|,]/.test(line) ? line : line.replace(/[，；]/g, narrowed);
  }
}

function* recordsOf(text: string): Generator<{ line: number; text: string }> {
  const lines = linesOf(text);
  const ahead: string[] = [];
  for (let line = 1; ; line++) {
    const first = ahead.shift() ?? lines.next().value;
    if (first === undefined) return;
    if (!hasOpenQuote(first) || !/(^|[\t;|,])\s*"/.test(first)) {
      yield { line, text: first };
      continue;
    }
    while (ahead.length < MAX_LINES_PER_ROW - 1) {
      const next = lines.next().value;
      if (next === undefined) break;
      ahead.push(next);
    }
    const more = ahead.splice(0, ahead.findIndex(hasOpenQuote) + 1);
    yield { line, text: [first, ...more].join('\n') };
    line += more.length;
  }
}

/**
 * Splits delimited text into rows, one at a time, leaving out empty ones. The separator is the one under
 * which the rows make the most `sense`, so titles and decimal commas do not mislead it.
 */
export function* tableRows(
  text: string,
  sense: (cells: string[]) => boolean | number,
  separators = [...MARK_SEPARATORS, ' '],
): Generator<TableRow, void> {
  const sample: string[] = [];
  for (const record of recordsOf(text)) if (sample.push(record.text) === SAMPLED_LINES) break;
  const scores = separators.map(
    (each) =>
      (each === ' ' ? SPACE_WEIGHT : 1) *
      sample.reduce((sum, record) => sum + Number(sense(splitCells(record, each).map(narrowed))), 0),
  );
  const separator = separators[scores.indexOf(Math.max(...scores))]!;
  for (const record of recordsOf(text)) {
    const verbatim = splitCells(record.text, separator);
    const cells = /[\uff01-\uff5e]/.test(record.text) ? verbatim.map(narrowed) : [...verbatim];
    if (cells.some((cell) => cell !== '')) yield { line: record.line, cells, verbatim };
  }
}

export function readTable(...source: Parameters<typeof tableRows>): TableRow[] {
  return [...tableRows(...source)];
}

export const isComment = (cells: string[]): boolean => /^[#!%]|^\/\//.test(cells[0]!);
