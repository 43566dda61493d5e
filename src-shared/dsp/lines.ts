import { correlation, type Series, TURN, unitTone, wrapIndex } from './complex-series';

/** The index of the largest value from `from` to `to`, which may run round either end. */
export function peakBetween(values: Float64Array, from: number, to: number): number {
  let [peak, highest] = [Math.round((from + to) / 2), -Infinity];
  for (let at = Math.ceil(from); at <= to; at++) {
    const value = values[wrapIndex(at, values.length)]!;
    if (value > highest) [peak, highest] = [at, value];
  }
  return peak;
}

/** A line's frequency, from one within half a bin of it, by how its phase moves between the halves of the series. */
export function refineFrequency(series: Series, rough: number): number {
  const half = series.length >> 2;
  let frequency = rough;
  for (let round = 0; round < 2; round++) {
    const tone = unitTone(half, frequency);
    const [early, late] = [0, 2 * half].map((from) => {
      const [re, im] = correlation(series.subarray(from, from + 2 * half), tone);
      return Math.atan2(im, re) / TURN;
    });
    const cycles = late! - early! - frequency * half;
    frequency += (cycles - Math.round(cycles)) / half;
  }
  return frequency;
}

/** Element k is the sum of the values before k. */
export function runningSums(values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length + 1);
  for (let at = 0; at < values.length; at++) sums[at + 1] = sums[at]! + values[at]!;
  return sums;
}

/** The mean of the values within `reach` of each. */
export function movingMean(values: Float64Array, reach: number): Float64Array {
  const sums = runningSums(values);
  return values.map((_, at) => {
    const from = Math.max(0, at - reach);
    const to = Math.min(values.length, at + reach + 1);
    return (sums[to]! - sums[from]!) / (to - from);
  });
}
