import { median } from '../statistics';
import { toDb } from '../units/decibels';
import type { EdgePair } from './pair-edges';

const MOST_SLOPE_POINTS = 40;

/** The live spectrum against the saved one. */
export interface Differences {
  /** How much higher the carriers appear, which is how much lower the LO is. */
  shiftHz: number;
  /** Of the noise floor, in the middle of the shared range. */
  gainDb: number;
  /** From the low end of the shared range to the high end. */
  tiltDb: number;
  /** Of the carriers against the floor: negative in rain or off the peak. */
  cnChangeDb: number;
  /** How far the median carrier departs from that. */
  levelScatterDb: number;
}

/** The median, but halfway between the two middle values of an even count, so that it changes sign with them. */
function middleOf(values: number[]): number {
  return (median(values)! - median(values.map((value) => -value))!) / 2;
}

/** Medians throughout, because single carriers are turned up and down. Needs two pairs or more. */
export function differencesOf(pairs: EdgePair[], lowHz: number, highHz: number): Differences {
  const points = pairs.map(({ live, saved }) => ({
    across: (live.frequencyHz - lowHz) / (highHz - lowHz) - 0.5,
    signalDb: toDb((live.high - live.low) / (saved.high - saved.low)),
    floorDb: toDb(live.low / saved.low),
    depth: Math.min(live.high / live.low, saved.high / saved.low),
  }));
  // Theil and Sen's slope, over a bounded number of points.
  const sample = points.filter((_, index) => index % Math.ceil(points.length / MOST_SLOPE_POINTS) === 0);
  const tiltDb = middleOf(
    sample.flatMap((near, index) =>
      sample.slice(index + 1).map((far) => (far.signalDb - near.signalDb) / (far.across - near.across)),
    ),
  );
  // Only the deepest edges reach down to the floor.
  const deepest = points.toSorted((a, b) => b.depth - a.depth).slice(0, points.length >> 1);
  const gainDb = middleOf(deepest.map(({ floorDb, across }) => floorDb - tiltDb * across));
  const signalsDb = points.map(({ signalDb, across }) => signalDb - tiltDb * across);
  const commonDb = middleOf(signalsDb);
  return {
    shiftHz: middleOf(pairs.map(({ live, saved }) => live.frequencyHz - saved.frequencyHz)),
    gainDb,
    tiltDb,
    cnChangeDb: commonDb - gainDb,
    levelScatterDb: middleOf(signalsDb.map((each) => Math.abs(each - commonDb))),
  };
}
