import { parseQuantity } from './parse';

export const toRadians = (angleDeg: number): number => (angleDeg * Math.PI) / 180;
export const toDegrees = (angleRad: number): number => (angleRad * 180) / Math.PI;

export function parseDegrees(text: string): number | null {
  return parseQuantity(text.replace(/\s*deg(rees?)?\s*$/i, ''), '°');
}

/** Decimal degrees, signed or with one of two compass letters. */
export function parseCoordinateDeg(text: string, positive: string, negative: string): number | null {
  const [, digits = text, letter] =
    new RegExp(`^(.*?)\\s*([${positive}${negative}])$`, 'i').exec(text.trim()) ?? [];
  const value = parseQuantity(digits, '°');
  if (value === null || (letter !== undefined && value < 0)) return null;
  return letter?.toUpperCase() === negative ? -value : value;
}
