const [QUOTE, COMMA, MINUS, POINT, ZERO] = [0x22, 0x2c, 0x2d, 0x2e, 0x30];
/** Up to this many digits, a whole number and its power of ten are exact, and so is their quotient's rounding. */
const EXACT_DIGITS = 15;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** NaN unless the stretch is like -83.25. A trace is thousands of these, which this reads with no string for each. */
function plainDecimalIn(bytes: Buffer, start: number, end: number): number {
  if (end - start > EXACT_DIGITS) return NaN;
  const isNegative = bytes[start] === MINUS;
  let whole = 0;
  let digits = 0;
  let divisor = 0;
  for (let index = isNegative ? start + 1 : start; index < end; index++) {
    const code = bytes[index]!;
    if (code === POINT && divisor === 0) divisor = 1;
    else if (code < ZERO || code > ZERO + 9) return NaN;
    else {
      whole = whole * 10 + code - ZERO;
      digits++;
      divisor *= 10;
    }
  }
  const size = digits === 0 ? NaN : whole / (divisor || 1);
  return isNegative ? -size : size;
}

/** Null for anything but a finite decimal; `Number` alone would read an empty field as 0. */
export function numberIn(field: string | undefined): number | null {
  const value = field !== undefined && DECIMAL.test(field) ? Number(field) : NaN;
  return Number.isFinite(value) ? value : null;
}

/** The first fields of a reply's body, and the body that is left. */
export function leadingFields(body: Buffer, most: number): { fields: string[]; rest: Buffer } {
  const fields: string[] = [];
  let start = 0;
  let quoted = false;
  for (let index = 0; index < body.length && fields.length < most; index++) {
    if (body[index] === QUOTE) quoted = !quoted;
    if (quoted || body[index] !== COMMA) continue;
    fields.push(fieldAt(body, start, index));
    start = index + 1;
  }
  return { fields, rest: body.subarray(start) };
}

/** Without its quotes, its line breaks and the spaces around it. */
export function fieldAt(bytes: Buffer, start: number, end: number): string {
  return bytes
    .toString('latin1', start, end)
    .replace(/[\r\n]/g, '')
    .split('"')
    .map((stretch, index) => (index % 2 === 1 ? stretch : stretch.trim()))
    .join('');
}

export function fieldsIn(body: Buffer): string[] {
  return leadingFields(body, Infinity).fields;
}

/** Every field of a body as a number; NaN where it is none. */
export function numbersIn(body: Buffer): Float32Array {
  let count = 0;
  for (let index = 0; index < body.length; index++) if (body[index] === COMMA) count++;
  const numbers = new Float32Array(count);
  for (let field = 0, start = 0; field < count; field++) {
    let end = start;
    while (body[end] !== COMMA) end++;
    const plain = plainDecimalIn(body, start, end);
    numbers[field] = Number.isNaN(plain) ? (numberIn(fieldAt(body, start, end)) ?? NaN) : plain;
    start = end + 1;
  }
  return numbers;
}

/** A list is its count, then a label and a value for each entry. */
export function valuesOfList(fields: string[]): number[] {
  return fields.filter((_, index) => index > 0 && index % 2 === 0).flatMap((field) => numberIn(field) ?? []);
}
