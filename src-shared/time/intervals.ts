import { parseNumber } from '../units/parse';
import { DAY_MS, HOUR_MS, MINUTE_MS } from './durations';

const UNITS_MS: [name: RegExp, ms: number][] = [
  [/^(|s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, MINUTE_MS],
  [/^(h|hrs?|hours?)$/, HOUR_MS],
  [/^(d|days?)$/, DAY_MS],
];

/** Reads `10 s`, `1,5min`, `1h` or `1 day`. A bare number is seconds. */
export function parseDurationMs(typed: string): number | null {
  const [, digits = '', unit = ''] = /^([\d.,]+) *([a-z]*)$/.exec(typed.trim().toLowerCase()) ?? [];
  const [value, unitMs] = [parseNumber(digits), UNITS_MS.find(([name]) => name.test(unit))?.[1]];
  return value === null || unitMs === undefined ? null : Math.round(value * unitMs);
}

/** Exact, in the largest unit that divides it. */
export function formatInterval(intervalMs: number): string {
  const units = Object.entries({ d: DAY_MS, h: HOUR_MS, min: MINUTE_MS });
  const [unit, unitMs] = units.find(([, ms]) => intervalMs % ms === 0) ?? ['s', 1000];
  return `${intervalMs / unitMs} ${unit}`;
}
