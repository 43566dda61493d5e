import { decimalsFor, formatNumber, formatQuantity } from '../../units/format';
import { parseQuantity } from '../../units/parse';

export interface TimeUnit {
  name: string;
  seconds: number;
}

const UNITS: TimeUnit[] = [
  { name: 's', seconds: 1 },
  { name: 'ms', seconds: 1e-3 },
  { name: 'µs', seconds: 1e-6 },
  { name: 'ns', seconds: 1e-9 },
];
export const MINUTES: TimeUnit = { name: 'min', seconds: 60 };

/** The largest unit up to seconds in which the time is at least 1. */
export function timeUnitFor(timeS: number): TimeUnit {
  return UNITS.find(({ seconds }) => Math.abs(timeS) >= seconds * (1 - 1e-9)) ?? UNITS[timeS === 0 ? 0 : 3]!;
}

/** To a resolution, or without one to four digits with no trailing zeros. */
export function formatSeconds(timeS: number, resolutionS?: number): string {
  const { name, seconds } = timeUnitFor(timeS || (resolutionS ?? 0));
  if (resolutionS !== undefined)
    return formatQuantity(timeS / seconds, decimalsFor(resolutionS / seconds), name);
  return `${formatNumber(Number((timeS / seconds).toPrecision(4)), 3).replace(/\.?0+$/, '')} ${name}`;
}

/** Reads `500 us`, `1,5ms` or `2 s`. A bare number is milliseconds. */
export function parseSeconds(text: string): number | null {
  const typed = text.replace(/[uμ]s/i, 'µs');
  for (const { name, seconds } of [UNITS[1]!, ...UNITS, MINUTES]) {
    const value = parseQuantity(typed, name);
    if (value !== null) return Number((value * seconds).toPrecision(12));
  }
  return null;
}
