const FREQUENCY_PREFIXES: Record<string, number> = { '': 0, k: 3, m: 6, g: 9, t: 12 };
const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function withDecimalPoint(text: string): string {
  const compact = text
    .replace(/[−–]/g, '-')
    .replace(/(?<=\d)[\s'’_](?=\d{3}(?!\d))/g, '')
    .replace(/^([+-])\s+/, '$1');
  // A mark that repeats, or comes before the other mark, can only be grouping thousands.
  if (/^[+-]?\d{1,3}((,\d{3}){2,}|(,\d{3})+\.\d*)$/.test(compact)) return compact.replaceAll(',', '');
  if (/^[+-]?\d{1,3}((\.\d{3}){2,}|(\.\d{3})+,\d*)$/.test(compact)) {
    return compact.replaceAll('.', '').replace(',', '.');
  }
  return compact.replace(',', '.');
}

/** Reads a number as people type it: a lone comma is a decimal comma. Null when it is no finite number. */
export function parseNumber(text: string): number | null {
  const trimmed = text.trim();
  const plain = PLAIN_NUMBER.test(trimmed) ? trimmed : withDecimalPoint(trimmed);
  if (!PLAIN_NUMBER.test(plain)) return null;
  const value = Number(plain);
  return Number.isFinite(value) ? value : null;
}

/** Reads a number that may be followed by its unit, such as `-20 dBm`. */
export function parseQuantity(text: string, unit: string): number | null {
  const trimmed = text.trim();
  const hasUnit = unit !== '' && trimmed.toLowerCase().endsWith(unit.toLowerCase());
  return parseNumber(hasUnit ? trimmed.slice(0, -unit.length) : trimmed);
}

/**
 * Reads `1452000000`, `1452M` or `1,452 GHz`, and symbol rates such as `27.5 Msym/s`.
 * A number with neither prefix nor unit counts in `bareUnitHz`.
 */
export function parseFrequencyHz(text: string, bareUnitHz = 1): number | null {
  // Files hold millions of these.
  if (bareUnitHz === 1 && /^\d{1,15}$/.test(text)) return Number(text);
  const match = /^(.*[\d.,])\s*([kmgt]?)\s*(hz|sym\/s|s\/s|sps|bd|baud)?$/i.exec(text.trim());
  if (!match) return null;
  const [, digits = '', prefix = '', unit] = match;
  const value = parseNumber(digits);
  if (value === null) return null;
  const scale =
    prefix === '' && unit === undefined ? bareUnitHz : 10 ** FREQUENCY_PREFIXES[prefix.toLowerCase()]!;
  // Fifteen digits undo the rounding in products such as 1.452 × 10⁹.
  const frequencyHz = Number((value * scale).toPrecision(15));
  return Number.isFinite(frequencyHz) ? frequencyHz : null;
}
