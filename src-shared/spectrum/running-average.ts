import { DB_PER_NEPER, fromDb } from '../units/decibels';
import type { Trace } from './trace';

/** Bounds memory at 32 MB, however long the traces are. */
const MAX_STORED_POINTS = 8e6;

/** A trace in linear power. A zero marks a missing point. */
export function powersOf({ levels }: Trace): Float32Array {
  const powers = new Float32Array(levels.length);
  for (let index = 0; index < levels.length; index++) {
    powers[index] = fromDb(levels[index]!);
    if (!Number.isFinite(powers[index])) powers[index] = 0;
  }
  return powers;
}

/**
 * The power average of the last few sweeps, all on one grid. A sliding window rather than a decay,
 * so that a strong carrier that goes off the air is wholly gone after that many sweeps.
 */
export class RunningAverage {
  /** The latest average in linear power, overwritten by the next. */
  readonly meanPowers: Float32Array;
  private readonly window: Float32Array[] = [];
  private readonly sums: Float64Array;
  private readonly usable: Uint8Array;
  private readonly capacity: number;
  private sweepsSinceOverload = Infinity;

  constructor(points: number, sweeps: number) {
    this.meanPowers = new Float32Array(points);
    this.sums = new Float64Array(points);
    this.usable = new Uint8Array(points);
    this.capacity = Math.max(1, Math.min(sweeps, Math.floor(MAX_STORED_POINTS / points)));
  }

  /** How many sweeps the average holds so far. */
  get sweeps(): number {
    return this.window.length;
  }

  get full(): boolean {
    return this.window.length === this.capacity;
  }

  add(trace: Trace, powers = powersOf(trace)): Trace {
    const { sums, usable, meanPowers } = this;
    const oldest = this.full ? this.window.shift()! : new Float32Array(sums.length);
    const levels = new Float32Array(sums.length);
    for (let index = 0; index < sums.length; index++) {
      const leaving = oldest[index]!;
      const entering = powers[index]!;
      const count = usable[index]! + (entering > 0 ? 1 : 0) - (leaving > 0 ? 1 : 0);
      const sum = count === 0 ? 0 : Math.max(entering, sums[index]! + entering - leaving);
      usable[index] = count;
      sums[index] = sum;
      meanPowers[index] = count === 0 ? 0 : sum / count;
      levels[index] = count === 0 ? NaN : DB_PER_NEPER * Math.log(sum / count);
    }
    this.window.push(powers);

    // An overloaded sweep spoils the average for as long as it stays in the window.
    this.sweepsSinceOverload = trace.overloaded ? 0 : this.sweepsSinceOverload + 1;
    const overloaded = this.sweepsSinceOverload < this.capacity ? true : trace.overloaded;
    const { averageCount } = trace.settings;
    const total = averageCount === null ? null : averageCount * this.window.length;
    return { ...trace, levels, overloaded, settings: { ...trace.settings, averageCount: total } };
  }
}
