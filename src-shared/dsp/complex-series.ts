import { Fourier } from './fourier';

/** Real and imaginary parts in turn. Frequencies are in cycles a sample. */
export type Series = Float64Array;
export type Complex = [re: number, im: number];

export const TURN = 2 * Math.PI;

const fouriers = new Map<number, Fourier>();

export const powerOfTwoFrom = (least: number): number => 2 ** Math.max(2, Math.ceil(Math.log2(least)));

export const wrapIndex = (index: number, size: number): number => ((index % size) + size) % size;

/** Into −0.5 to 0.5. */
export const wrapCycles = (cycles: number): number => cycles - Math.round(cycles);

export function powerAt(series: Series, at: number): number {
  return series[2 * at]! * series[2 * at]! + series[2 * at + 1]! * series[2 * at + 1]!;
}

export function powersOf(series: Series): Float64Array {
  const powers = new Float64Array(series.length / 2);
  for (let at = 0; at < powers.length; at++) powers[at] = powerAt(series, at);
  return powers;
}

export function meanPower(series: Series): number {
  let energy = 0;
  for (let at = 0; at < series.length; at++) energy += series[at]! * series[at]!;
  return (2 * energy) / series.length;
}

export function withUnitPower(series: Series): Series {
  const gain = 1 / Math.sqrt(meanPower(series) || 1);
  return series.map((value) => value * gain);
}

/** Of the series padded with zeros to `size`, a power of two. Unscaled, with zero frequency first. */
export function spectrumOf(series: Series, size: number): Series {
  if (!fouriers.has(size)) fouriers.set(size, new Fourier(size));
  const padded = new Float64Array(2 * size);
  padded.set(series);
  padded.set(fouriers.get(size)!.transform(padded));
  return padded;
}

/** The inverse of `spectrumOf`, also unscaled. */
export function seriesOf(spectrum: Series): Series {
  const size = spectrum.length / 2;
  const series = spectrumOf(spectrum, size);
  for (let at = 2, mirror = 2 * size - 2; at < mirror; at += 2, mirror -= 2) {
    for (let part = 0; part < 2; part++) {
      const held = series[at + part]!;
      series[at + part] = series[mirror + part]!;
      series[mirror + part] = held;
    }
  }
  return series;
}

/** Each sample turned back by its phase, in radians. */
export function turnedBack(series: Series, phaseAt: (at: number) => number): Series {
  const turned = new Float64Array(series.length);
  for (let at = 0; at < series.length; at += 2) {
    const phase = phaseAt(at / 2);
    const cos = Math.cos(phase);
    const sin = Math.sin(phase);
    turned[at] = series[at]! * cos + series[at + 1]! * sin;
    turned[at + 1] = series[at + 1]! * cos - series[at]! * sin;
  }
  return turned;
}

/** The mean of a times the conjugate of b. */
export function correlation(a: Series, b: Series): Complex {
  let re = 0;
  let im = 0;
  for (let at = 0; at < a.length; at += 2) {
    re += a[at]! * b[at]! + a[at + 1]! * b[at + 1]!;
    im += a[at + 1]! * b[at]! - a[at]! * b[at + 1]!;
  }
  return [(2 * re) / a.length, (2 * im) / a.length];
}

export function addScaled(sum: Series, series: Series, [re, im]: Complex): void {
  for (let at = 0; at < sum.length; at += 2) {
    sum[at]! += series[at]! * re - series[at + 1]! * im;
    sum[at + 1]! += series[at]! * im + series[at + 1]! * re;
  }
}

export function unitTone(count: number, frequency: number): Series {
  const tone = new Float64Array(2 * count);
  const cos = Math.cos(TURN * frequency);
  const sin = Math.sin(TURN * frequency);
  tone[0] = 1;
  for (let at = 2; at < tone.length; at += 2) {
    tone[at] = tone[at - 2]! * cos - tone[at - 1]! * sin;
    tone[at + 1] = tone[at - 2]! * sin + tone[at - 1]! * cos;
  }
  return tone;
}

/** Cubic interpolation of a periodic series, whose length is a power of two. */
export function interpolate(series: Series, positions: Float64Array): Series {
  const values = new Float64Array(2 * positions.length);
  const mask = series.length - 1;
  for (let index = 0; index < positions.length; index++) {
    const whole = Math.floor(positions[index]!);
    const x = positions[index]! - whole;
    for (let part = 0; part < 2; part++) {
      const at = 2 * whole + part;
      values[2 * index + part] =
        (x * (x - 1) * ((x + 1) * series[(at + 4) & mask]! - (x - 2) * series[(at - 2) & mask]!)) / 6 +
        ((x + 1) * (x - 2) * ((x - 1) * series[at & mask]! - x * series[(at + 2) & mask]!)) / 2;
    }
  }
  return values;
}

export function timesConjugate(a: Series, b: Series): Series {
  const product = new Float64Array(a.length);
  for (let at = 0; at < a.length; at += 2) {
    product[at] = a[at]! * b[at]! + a[at + 1]! * b[at + 1]!;
    product[at + 1] = a[at + 1]! * b[at]! - a[at]! * b[at + 1]!;
  }
  return product;
}
