import { fftSizeFor } from '@shared/dsp/power-spectrum';
import { SAMPLE_RATE_HZ } from './sample-stream';

/** The receiver's filter is taken as flat over the middle three quarters of its band. */
export const FLAT_REACH_HZ = 0.375 * SAMPLE_RATE_HZ;
/** Flicker noise surrounds the DC spike, and a wide RBW spreads both. */
const DC_GUARD_HZ = 50e3;
const DC_GUARD_RBWS = 2;

/** The bins that can be trusted: from `nearest` to `furthest` away from the tuned frequency, on either side. */
export interface CleanBins {
  stepHz: number;
  nearest: number;
  furthest: number;
}

export interface Tuning {
  /** The point of the trace to tune to. It may lie outside the trace. */
  center: number;
  /** The points that this tuning supplies. */
  points: number[];
}

export function cleanBins(rbwHz: number): CleanBins {
  const stepHz = SAMPLE_RATE_HZ / fftSizeFor(SAMPLE_RATE_HZ, rbwHz);
  const nearest = Math.ceil(Math.max(DC_GUARD_HZ, DC_GUARD_RBWS * rbwHz) / stepHz);
  return { stepHz, nearest, furthest: Math.floor(FLAT_REACH_HZ / stepHz) };
}

/** What two tunings cover when each fills the hole at the other's DC. */
export function pointsOfPair({ nearest, furthest }: CleanBins): number {
  return 3 * furthest - nearest + 2;
}

/** Tunings whose clean bins give each wanted point once. */
export function planTunings(wanted: number[], { nearest, furthest }: CleanBins): Tuning[] {
  const tunings: Tuning[] = [];
  for (let left = wanted; left.length > 0;) {
    const [first, last] = [left[0]!, left.at(-1)!];
    const fitsOneSide = last - first <= furthest - nearest;
    const center = fitsOneSide ? Math.floor((first + last - nearest - furthest) / 2) : first + furthest;
    const isClean = (point: number): boolean =>
      Math.abs(point - center) >= nearest && Math.abs(point - center) <= furthest;
    tunings.push({ center, points: left.filter(isClean) });
    left = left.filter((point) => !isClean(point));
  }
  return tunings;
}
