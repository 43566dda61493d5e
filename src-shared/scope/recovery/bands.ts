import { powersOf, wrapCycles, wrapIndex } from '../../dsp/complex-series';
import { movingMean, runningSums } from '../../dsp/lines';
import type { Recording } from './recording';

/** Between the half-power points, in cycles a sample. That width is the symbol rate at any roll-off. */
export interface Band {
  center: number;
  width: number;
}

interface Bins {
  from: number;
  to: number;
}

const LEAST_BINS = 32;
const FLOOR_BLOCKS = 32;
/** The lower suits a carrier that fills the band; the higher, noise that a receiver's filter has shaped. */
const FLOOR_QUANTILES = [0.15, 0.6];
const LEAST_TIMES_THE_FLOOR = 1.5;
const LEAST_OF_THE_MEAN = 0.2;
const ON_SHARE = 0.3;
const BRIEF_ON_SHARE = 0.04;
const STEADY_REACH_SYMBOLS = 16;

class Periodogram {
  readonly powers: Float64Array;
  private readonly sums: Float64Array;

  constructor(recording: Recording) {
    this.powers = powersOf(recording.spectrum);
    this.sums = runningSums(this.powers);
  }

  /** The bins may run round either end. */
  mean(from: number, to: number): number {
    return (this.sumBefore(to) - this.sumBefore(from)) / (to - from);
  }

  strongest(width: number): Bins {
    let [best, highest] = [0, -1];
    for (let from = 0; from < this.powers.length; from += Math.ceil(width / 16)) {
      const level = this.mean(from, from + width);
      if (level > highest) [best, highest] = [from, level];
    }
    return { from: best, to: best + width };
  }

  private sumBefore(bin: number): number {
    const size = this.powers.length;
    return Math.floor(bin / size) * this.sums[size]! + this.sums[wrapIndex(bin, size)]!;
  }
}

/** What may be carriers, the most powerful first. */
export function findBands(recording: Recording): Band[] {
  const { size, isReal } = recording;
  const periodogram = new Periodogram(recording);
  const usable = isReal ? size / 2 : size;
  const block = usable / FLOOR_BLOCKS;
  const levels = Float64Array.from({ length: FLOOR_BLOCKS }, (_, at) =>
    periodogram.mean(at * block, (at + 1) * block),
  ).sort();
  const found: (Band & { power: number })[] = [];
  for (const quantile of FLOOR_QUANTILES) {
    const floor = levels[Math.floor(quantile * FLOOR_BLOCKS)]!;
    for (let seedBins = usable / 2; seedBins >= LEAST_BINS; seedBins /= 2) {
      const { from, to } = growBand(periodogram, periodogram.strongest(seedBins), floor);
      const level = periodogram.mean(from, to);
      const band = { center: wrapCycles((from + to - 1) / 2 / size), width: (to - from) / size };
      const isCarrier = to - from >= LEAST_BINS && band.width < 0.9 && level > LEAST_TIMES_THE_FLOOR * floor;
      if (
        isCarrier &&
        isFilled(periodogram, { from, to }, floor) &&
        !found.some((other) => areAlike(band, other))
      )
        found.push({ ...band, power: (level - floor) * band.width });
    }
  }
  return found.sort((a, b) => b.power - a.power);
}

/** Where a carrier of a known width holds most power. */
export function strongestBand(recording: Recording, width: number): Band {
  const { from, to } = new Periodogram(recording).strongest(Math.ceil(width * recording.size));
  return { center: wrapCycles((from + to - 1) / 2 / recording.size), width };
}

/** A narrow carrier with empty spectrum beside it must not pass for a wide one. */
function isFilled(periodogram: Periodogram, { from, to }: Bins, floor: number): boolean {
  const edgeAt = (fifths: number): number => Math.round(from + (fifths * (to - from)) / 5);
  const least = floor + LEAST_OF_THE_MEAN * (periodogram.mean(from, to) - floor);
  return [0, 1, 2, 3, 4].every((fifth) => periodogram.mean(edgeAt(fifth), edgeAt(fifth + 1)) > least);
}

function areAlike(a: Band, b: Band): boolean {
  return Math.abs(wrapCycles(a.center - b.center)) + Math.abs(a.width - b.width) < 0.1 * a.width;
}

function growBand(periodogram: Periodogram, seed: Bins, floor: number): Bins {
  let { from, to } = seed;
  for (let round = 0; round < 4; round++) {
    const middle = Math.round((from + to) / 2);
    const reach = Math.max(LEAST_BINS / 2, Math.round((to - from) / 4));
    const halfPower = (periodogram.mean(middle - reach, middle + reach) + floor) / 2;
    // More than the scatter of the bins can lose, and less than the guard band before a neighbour does.
    const patience = halfPower * (30 + 0.03 * (to - from));
    from = edgeFrom(periodogram.powers, middle, -1, halfPower, patience);
    to = edgeFrom(periodogram.powers, middle, 1, halfPower, patience) + 1;
  }
  return { from, to };
}

/** The edge is where the running sum of the power above half power peaks, which needs no smoothing. */
function edgeFrom(
  powers: Float64Array,
  start: number,
  step: number,
  halfPower: number,
  patience: number,
): number {
  let [edge, sum, highest] = [start, 0, 0];
  for (let bin = start; Math.abs(bin - start) < powers.length / 2 && sum > highest - patience; bin += step) {
    sum += powers[bin & (powers.length - 1)]! - halfPower;
    if (sum > highest) {
      edge = bin;
      highest = sum;
    }
  }
  return edge;
}

/** The longest stretch of samples in which the band is on: all of them, unless the selection holds bursts or silence. */
export function longestOnStretch(recording: Recording, { center, width }: Band): Bins {
  const filtered = recording.filter(center, 0.6 * width, 1.2 * width, () => 1);
  const reach = Math.ceil(STEADY_REACH_SYMBOLS / width / filtered.samplesPerValue);
  const powers = powersOf(recording.unpadded(filtered));
  const levels = movingMean(powers, reach);
  // A short guard time shows only in a short mean, which needs a lower threshold.
  const briefLevels = movingMean(powers, Math.ceil(reach / 4));
  // Weighted by power, the mean is the level of the bursts however rare they are.
  const onLevel =
    levels.reduce((sum, level) => sum + level * level, 0) / levels.reduce((sum, level) => sum + level, 0);
  let [best, from] = [{ from: 0, to: 0 }, 0];
  for (let at = 0; at <= levels.length; at++) {
    if (at < levels.length && levels[at]! > ON_SHARE * onLevel && briefLevels[at]! > BRIEF_ON_SHARE * onLevel)
      continue;
    if (at - from > best.to - best.from) best = { from, to: at };
    from = at + 1;
  }
  return {
    from: best.from === 0 ? 0 : Math.round((best.from + reach) * filtered.samplesPerValue),
    to:
      best.to === levels.length ? recording.count : Math.round((best.to - reach) * filtered.samplesPerValue),
  };
}
