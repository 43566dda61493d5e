import { median } from '../statistics';
import { toDb } from '../units/decibels';
import type { EdgePair } from './pair-edges';

/** The live spectrum against the saved one. */
export interface Differences {
  /** How much higher the carriers appear. The LO is off by as much: downward, or upward on an inverted path. */
  shiftHz: number;
  /** Of the noise floor, in the middle of the shared range. */
  gainDb: number;
  /** From the low end of the shared range to the high end. */
  tiltDb: number;
  /** Of the carriers against the floor: negative in rain or off the peak. */
  cnChangeDb: number;
}

/** Medians throughout, because single carriers are turned up and down. Needs two pairs or more. */
export function differencesOf(pairs: EdgePair[], lowHz: number, highHz: number): Differences {
  const points = pairs.map(({ live, saved }) => ({
    across: (live.frequencyHz - lowHz) / (highHz - lowHz) - 0.5,
    signalDb: toDb((live.high - live.low) / (saved.high - saved.low)),
    floorDb: toDb(live.low / saved.low),
    depth: Math.min(live.high / live.low, saved.high / saved.low),
  }));
  const half = points.length >> 1;
  const tiltDb = median(
    points
      .slice(half)
      .map((far, index) => (far.signalDb - points[index]!.signalDb) / (far.across - points[index]!.across)),
  )!;
  // Only the deepest edges reach down to the floor.
  const deepest = points.toSorted((a, b) => b.depth - a.depth).slice(0, half);
  const gainDb = median(deepest.map(({ floorDb, across }) => floorDb - tiltDb * across))!;
  return {
    shiftHz: median(pairs.map(({ live, saved }) => live.frequencyHz - saved.frequencyHz))!,
    gainDb,
    tiltDb,
    cnChangeDb: median(points.map(({ signalDb, across }) => signalDb - tiltDb * across))! - gainDb,
  };
}
