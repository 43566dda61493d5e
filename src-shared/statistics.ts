/** The median size of the difference of two normal variables, in their sigmas. */
export const MEDIAN_DIFFERENCE_SIGMAS = 0.954;

/** The upper one of an even count; undefined for no values. */
export function median(values: number[]): number | undefined {
  // A typed array sorts several times as fast, having no comparison to call.
  return new Float64Array(values).sort()[values.length >> 1];
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** NaN for no values. */
export function mean(values: number[]): number {
  return sum(values) / values.length;
}

export function lowest<T>(items: readonly T[], valueOf: (item: T) => number): T | undefined {
  return items.length === 0 ? undefined : items.reduce((a, b) => (valueOf(b) < valueOf(a) ? b : a));
}

export function highest<T>(items: readonly T[], valueOf: (item: T) => number): T | undefined {
  return lowest(items, (item) => -valueOf(item));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}
