import { fromDb } from '@shared/units/decibels';

/** Long enough to bridge the dips between symbols at a few Msym/s, and shorter than a guard time. */
const SMOOTHING_S = 1e-6;
const LEAST_SMOOTHING_SAMPLES = 8;
const HYSTERESIS_DB = 2;

/** Finds where the smoothed power crosses a level, having first been clearly on the other side of it. */
export class LevelTrigger {
  /** The crossing lies this many samples before the one at which it shows. */
  readonly lag: number;
  private readonly window: Float64Array;
  private readonly sign: number;
  private readonly fireAt: number;
  private readonly armAt: number;
  private sum = 0;
  private seen = 0;
  private armed = false;

  /** The level is a power, in squared counts. */
  constructor(level: number, edge: 'rising' | 'falling', sampleRateHz: number) {
    const length = Math.max(LEAST_SMOOTHING_SAMPLES, Math.round(SMOOTHING_S * sampleRateHz));
    this.window = new Float64Array(length);
    this.lag = length >> 1;
    this.sign = edge === 'rising' ? 1 : -1;
    this.fireAt = this.sign * length * level;
    this.armAt = this.fireAt * fromDb(-this.sign * HYSTERESIS_DB);
  }

  /** A step across lost samples is no crossing. */
  restart(): void {
    this.window.fill(0);
    this.sum = this.seen = 0;
    this.armed = false;
  }

  /** The first sample, from `earliest` on, at which a crossing shows, or null. */
  find(values: Int16Array, earliest: number): number | null {
    const { window, sign, fireAt, armAt } = this;
    let { sum, seen, armed } = this;
    let slot = seen % window.length;
    for (let at = 0; at < values.length; at += 2) {
      const power = values[at]! * values[at]! + values[at + 1]! * values[at + 1]!;
      sum += power - window[slot]!;
      window[slot] = power;
      if (++slot === window.length) slot = 0;
      if (++seen < window.length) continue;
      if (sign * sum < armAt) armed = true;
      else if (armed && sign * sum >= fireAt) {
        if (at / 2 >= earliest) return at / 2;
        armed = false;
      }
    }
    Object.assign(this, { sum, seen, armed });
    return null;
  }
}
