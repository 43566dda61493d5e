import { clamp } from '../statistics';

/** How the points of a trace scatter about their true power. */
export interface Scatter {
  /** The variance of one point over its squared mean: 1/N for a power average of N independent sweeps. */
  relativeVariance: number;
  /** How many neighbouring points are worth one independent point, in a long average. */
  correlationPoints: number;
}

/** Enough pairs to know the scatter to about 2 %, however long the trace. */
const MAX_PAIRS = 2048;
/** With fewer independent pairs than this, leaving any out costs more than the skirts do. */
const MIN_LEVEL_REACHES = 25;

/** Noise alone keeps four fifths of the points under this many lower quartiles; a skirt keeps few. */
const LEVEL_WITHIN_QUARTILES = 4;
const QUARTILE_SAMPLES = 128;

/** Pairs that differ by more than this many sigmas straddle a skirt or a tone. */
const CLIP_SIGMAS = 2.5;
/** The share of a Gaussian's variance that survives the clipping. */
const CLIPPED_VARIANCE_SHARE = 0.911;
const CLIP_ROUNDS = 5;

/** About 0.02 dB. No instrument is steadier, and a noiseless trace must not get infinite weight. */
const MIN_RELATIVE_VARIANCE = 2e-5;
/** Noise scatters no more than this, so a higher estimate is only luck. */
const UNAVERAGED_VARIANCE = 1;

/** Points count as independent once doubling their distance adds less variance than this. */
const LEVELLED_OFF_GROWTH = 1.5;
/** Filtered noise levels off within an octave of growing this slowly. What keeps on growing is signal. */
const SLOW_GROWTH = 2.5;

/** About 1.5 dB. A smooth wiggle below this may be the floor's ripple, which is not scatter. */
const UNMISTAKABLE_NOISE_VARIANCE = 0.12;

/** A mean of this many independent samples falls 15 dB short less than once in a thousand. */
const STEADY_AVERAGES = 2.5;

/** Evenly spread points with about the same level on both sides, judged from beyond `reach`. */
function levelPositions(power: Float64Array, reach: number): number[] {
  const positions: number[] = [];
  const mismatches: number[] = [];
  const stride = Math.ceil(power.length / MAX_PAIRS);
  for (let index = 2 * reach; index < power.length - 3 * reach; index += stride) {
    const before = power[index - 2 * reach]! + power[index - reach]!;
    const after = power[index + 2 * reach]! + power[index + 3 * reach]!;
    if (before === 0 || after === 0) continue;
    positions.push(index);
    mismatches.push(Math.abs(after - before) / (after + before));
  }
  const sample = Float64Array.from(
    { length: QUARTILE_SAMPLES },
    (_, pick) => mismatches[Math.floor((pick * mismatches.length) / QUARTILE_SAMPLES)]!,
  );
  const limit = LEVEL_WITHIN_QUARTILES * sample.sort()[QUARTILE_SAMPLES / 4]!;
  const level = positions.filter((_, index) => mismatches[index]! <= limit);
  return level.length * stride >= MIN_LEVEL_REACHES * reach
    ? level
    : Array.from({ length: Math.ceil(power.length / stride) }, (_, pick) => pick * stride);
}

/** The relative variance that independent points would need to differ as much as points `lag` apart do. */
function varianceAtLag(power: Float64Array, positions: number[], lag: number, squares: Float64Array): number {
  let count = 0;
  for (const index of positions) {
    if (index + lag >= power.length) break;
    const here = power[index]!;
    const there = power[index + lag]!;
    if (here > 0 && there > 0) squares[count++] = ((here - there) / (here + there)) ** 2;
  }

  // (a − b)/(a + b) is bounded, so unaveraged noise is never clipped, and its variance is exactly 1/(2N + 1).
  let meanSquare = 1;
  for (let round = 0; round < CLIP_ROUNDS; round++) {
    const limit = CLIP_SIGMAS ** 2 * meanSquare;
    let sum = 0;
    let kept = 0;
    for (let pair = 0; pair < count; pair++) {
      const square = squares[pair]!;
      if (square > limit) continue;
      sum += square;
      kept++;
    }
    const survivingShare = CLIPPED_VARIANCE_SHARE + (1 - CLIPPED_VARIANCE_SHARE) * Math.min(1, limit);
    meanSquare = sum / Math.max(1, kept) / survivingShare;
  }
  return clamp(
    (2 * meanSquare) / (1 - Math.min(meanSquare, 0.5)),
    MIN_RELATIVE_VARIANCE,
    UNAVERAGED_VARIANCE,
  );
}

/** `variances` holds the values at lags 1, 2, 4…, the last being that of independent points. */
function scatterFrom(variances: number[]): Scatter {
  const relativeVariance = variances.at(-1)!;
  const correlations = variances.map((variance) => Math.max(0, 1 - variance / relativeVariance));
  // Twice the area under the correlation. Past the first lags it falls as a Gaussian does, not in a line.
  let neighbours = correlations[0]!;
  for (let octave = 1; octave < correlations.length; octave++) {
    const [near, far] = [correlations[octave - 1]!, correlations[octave]!];
    const middle = octave === 1 ? (near + far) / 2 : Math.max(near ** 2.25, far);
    neighbours += (2 ** octave * (near + 4 * middle + far)) / 6;
  }
  // The bounded ratio hides a quarter of the correlation of unaveraged noise.
  return { relativeVariance, correlationPoints: 1 + neighbours * (1 + Math.min(1, relativeVariance) / 3) };
}

/**
 * Reads the scatter from the differences between points at growing distances. The stated average count
 * is not used: detectors and video filters smooth a trace further than it says.
 */
export function estimateScatter(power: Float64Array, rbwPoints: number | null): Scatter {
  const squares = new Float64Array(MAX_PAIRS);
  // Two RBWs apart, points are independent unless a video filter has smoothed them further.
  const expectedLag = 2 * Math.max(1, rbwPoints ?? 1);
  const longestLag = Math.max(
    2,
    rbwPoints === null ? power.length / 16 : Math.min(power.length / 8, 4 * expectedLag),
  );
  const positions = levelPositions(power, Math.ceil(expectedLag));
  const variances = [varianceAtLag(power, positions, 1, squares)];
  let slowOctaves = 0;
  for (let lag = 2; lag <= longestLag && slowOctaves < 2; lag *= 2) {
    const variance = varianceAtLag(power, positions, lag, squares);
    const growth = variance / variances.at(-1)!;
    variances.push(variance);

    if (growth < LEVELLED_OFF_GROWTH && lag >= expectedLag) {
      const isNoise = rbwPoints !== null || lag <= 2 * expectedLag || variance > UNMISTAKABLE_NOISE_VARIANCE;
      if (isNoise) return scatterFrom(variances);
      break;
    }
    if (growth < SLOW_GROWTH && lag >= expectedLag / 2) slowOctaves++;
  }
  const nearby = scatterFrom(variances.slice(0, Math.ceil(Math.log2(expectedLag)) + 1));
  // A trace smoothed in an unknown way shows its noise only between next neighbours; the rest is its shape.
  return rbwPoints === null ? { ...nearby, relativeVariance: variances[0]! } : nearby;
}

/** How many independent points a run of `count` neighbours is worth. Exact for one point and for many. */
export function independentPoints(scatter: Scatter, count: number): number {
  const share = 1 / scatter.correlationPoints;
  return count * share + (1 - share) * (0.5 + 0.5 / count);
}

/** The relative standard deviation of the mean of `count` neighbouring points. */
export function sigmaOfMean(scatter: Scatter, count: number): number {
  return Math.sqrt(scatter.relativeVariance / independentPoints(scatter, count));
}

/**
 * How many sigmas apart two mean powers are. It is the likelihood ratio of gamma variables, so it stays
 * true in the long tails of unaveraged noise.
 */
export function contrastSigmas(
  scatter: Scatter,
  powerA: number,
  countA: number,
  powerB: number,
  countB: number,
): number {
  const weightA = independentPoints(scatter, countA);
  const weightB = independentPoints(scatter, countB);
  const pooled = (weightA * powerA + weightB * powerB) / (weightA + weightB);
  const deviance = 2 * (weightA * Math.log(pooled / powerA) + weightB * Math.log(pooled / powerB));
  return Math.sqrt(Math.max(0, deviance) / scatter.relativeVariance);
}

/** The ratio to the true power that a mean of `count` points exceeds as rarely as a Gaussian does `sigmas`. */
export function upperRatio(scatter: Scatter, count: number, sigmas: number): number {
  // Wilson and Hilferty: the cube root of a gamma variable is nearly Gaussian.
  const rootSigma = sigmaOfMean(scatter, count) / 3;
  return (1 - rootSigma ** 2 + sigmas * rootSigma) ** 3;
}

/** The fewest points whose mean is safe from the deep nulls of unaveraged noise. */
export function steadyPoints({ relativeVariance, correlationPoints }: Scatter): number {
  return Math.max(1, Math.round(STEADY_AVERAGES * relativeVariance * correlationPoints));
}
