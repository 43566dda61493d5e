import type { SampleRange, Samples } from '../samples';

const MAX_POINTS = 8192;
const PIECES = 32;

/** I and Q of a range, scaled to a mean power of 1. Of a long range, short pieces spread evenly over it. */
export function rawPoints(samples: Samples, { from, to }: SampleRange): Float32Array {
  const points = new Float32Array(2 * Math.min(MAX_POINTS, to - from));
  const pieces = to - from > MAX_POINTS ? PIECES : 1;
  const count = points.length / 2 / pieces;
  for (let piece = 0; piece < pieces; piece++)
    points.set(samples.read(from + Math.floor((piece * (to - from)) / pieces), count), 2 * piece * count);
  const rms = Math.sqrt(points.reduce((sum, value) => sum + value * value, 0) / (points.length / 2));
  return rms > 0 ? points.map((value) => value / rms) : points;
}
