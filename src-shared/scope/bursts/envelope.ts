import { piecesOf } from '../files/pieces';
import type { SampleRange, Samples } from '../samples';

/** This bounds the memory, at 28 bytes a cell with the search for runs. */
export const MAX_CELLS = 2 ** 19;

/** Power against time, in cells of equal length. Positions are in cells. */
export class Envelope {
  readonly length: number;
  private readonly sums: Float64Array;

  constructor(
    readonly powers: Float32Array,
    readonly firstSample: number,
    readonly cellSamples: number,
  ) {
    this.length = powers.length;
    this.sums = new Float64Array(powers.length + 1);
    for (let at = 0; at < powers.length; at++) this.sums[at + 1] = this.sums[at]! + powers[at]!;
  }

  /** Over the whole cells nearest to the range, and at least one. */
  mean(from: number, to: number): number {
    const first = Math.min(Math.round(from), this.length - 1);
    const end = Math.max(Math.round(to), first + 1);
    return (this.sums[end]! - this.sums[first]!) / (end - first);
  }

  sampleAt(cell: number): number {
    return this.firstSample + cell * this.cellSamples;
  }
}

function energyOf(values: Float32Array, from: number, to: number): number {
  let energy = 0;
  for (let at = from; at < to; at++) energy += values[at]! * values[at]!;
  return energy;
}

/** The power in the recording's whole band. `onRead` gets the number of samples in each piece. */
export function envelopeOf(
  samples: Samples,
  range: SampleRange,
  cellSamples: number,
  onRead?: (count: number) => void,
): Envelope {
  const powers = new Float32Array(Math.floor((range.to - range.from) / cellSamples));
  let [cell, filled, energy] = [0, 0, 0];
  for (const iq of piecesOf(samples, range)) {
    for (let at = 0; at < iq.length;) {
      const count = Math.min(cellSamples - filled, (iq.length - at) / 2);
      energy += energyOf(iq, at, at + 2 * count);
      at += 2 * count;
      if ((filled += count) < cellSamples) continue;
      powers[cell++] = energy / cellSamples;
      filled = energy = 0;
    }
    onRead?.(iq.length / 2);
  }
  return new Envelope(powers, range.from, cellSamples);
}

/**
 * Where noisy values pass a level for good, as an index from 0 to their length. Summing finds that
 * without smoothing, so an edge is not blurred.
 */
export function crossingOf(values: Float32Array, level: number, isRising: boolean): number {
  const sign = isRising ? 1 : -1;
  let [sum, least, crossing] = [0, 0, 0];
  for (let at = 0; at < values.length; at++) {
    sum += sign * (values[at]! - level);
    if (sum >= least) continue;
    least = sum;
    crossing = at + 1;
  }
  return crossing;
}
