import { garbledError, LinkError } from '../analyzer';

/** About three times the largest trace that any model is said to send (600,000 points). */
export const MAX_REPLY_BYTES = 16 * 2 ** 20;

const [TAB, LF, CR, SPACE, QUOTE, SEMICOLON] = [0x09, 0x0a, 0x0d, 0x20, 0x22, 0x3b];
const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];
/** Up to this many digits, a whole number and its power of ten are exact, and so is their quotient's rounding. */
const EXACT_DIGITS = 15;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export interface Reply {
  /** Without quotes, and without the return code. */
  fields: string[];
  code: number;
}

/** NaN unless it is like -83.25. A trace is thousands of these, and this takes a third of the time of `Number`. */
function plainDecimalIn(field: string): number {
  if (field.length > EXACT_DIGITS) return NaN;
  const isNegative = field.charCodeAt(0) === MINUS;
  let whole = NaN;
  let divisor = 0;
  for (let index = isNegative ? 1 : 0; index < field.length; index++) {
    const code = field.charCodeAt(index);
    if (code === POINT && divisor === 0) divisor = 1;
    else if (code < ZERO || code > ZERO + 9) return NaN;
    else {
      whole = (whole || 0) * 10 + code - ZERO;
      divisor *= 10;
    }
  }
  return (isNegative ? -whole : whole) / (divisor || 1);
}

/** Null for anything but a finite decimal; `Number` alone would read an empty field as 0. */
export function numberIn(field: string | undefined): number | null {
  if (field === undefined) return null;
  const plain = plainDecimalIn(field);
  const value = Number.isNaN(plain) && DECIMAL.test(field) ? Number(field) : plain;
  return Number.isFinite(value) ? value : null;
}

/** Gathers replies from bytes that may be split anywhere, looking at each byte once. */
export class ReplyReader {
  private parts: string[] = [];
  private byteCount = 0;
  private quoted = false;
  private started = false;

  /** True when something other than white space has come since the last complete reply. */
  get midReply(): boolean {
    return this.started;
  }

  /** The replies that this chunk completes. After a LinkError the reader is of no further use. */
  push(chunk: Buffer): Reply[] {
    const replies: Reply[] = [];
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index]!;
      if (byte === CR || byte === LF || byte === SPACE || byte === TAB) continue;
      this.started = true;
      if (byte === QUOTE) this.quoted = !this.quoted;
      if (this.quoted) continue;
      if (byte < SPACE || byte > 0x7e) throw garbledError('it is not text');
      if (byte === SEMICOLON) {
        this.keep(chunk, start, index);
        replies.push(this.finish());
        start = index + 1;
      }
    }
    this.keep(chunk, start, chunk.length);
    return replies;
  }

  private keep(chunk: Buffer, start: number, end: number): void {
    this.byteCount += end - start;
    if (this.byteCount > MAX_REPLY_BYTES) {
      throw new LinkError(`The analyzer's reply is over the limit of ${MAX_REPLY_BYTES / 2 ** 20} MiB.`);
    }
    this.parts.push(chunk.toString('latin1', start, end));
  }

  private finish(): Reply {
    const fields = splitFields(this.parts.join('').replace(/[\r\n]/g, ''));
    this.parts = [];
    this.byteCount = 0;
    this.started = false;
    const code = fields.pop() ?? '';
    if (!/^(0|[1-9]\d\d)$/.test(code)) throw garbledError('it does not end in a return code');
    return { fields, code: Number(code) };
  }
}

function splitFields(text: string): string[] {
  if (!text.includes('"') && !/\s/.test(text)) return text.split(',');
  const fields = [''];
  text.split('"').forEach((stretch, index) => {
    const isQuoted = index % 2 === 1;
    const pieces = isQuoted ? [stretch] : stretch.split(',').map((piece) => piece.trim());
    fields[fields.length - 1] += pieces[0]!;
    for (let piece = 1; piece < pieces.length; piece++) fields.push(pieces[piece]!);
  });
  return fields;
}

/** A list is its count, then a label and a value for each entry. */
export function valuesOfList(fields: string[]): number[] {
  return fields.filter((_, index) => index > 0 && index % 2 === 0).flatMap((field) => numberIn(field) ?? []);
}
