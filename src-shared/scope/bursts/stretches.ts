import { median } from '../../statistics';
import type { SampleRange, Samples } from '../samples';
import { crossingOf, envelopeOf, type Envelope } from './envelope';
import { applyGate, type Gate } from './gate';
import { isOn } from './runs';

const FINE_SEARCH_CELLS = 2;

/** A burst as it lies in the samples, before lost samples are taken into account. */
export interface Stretch extends SampleRange {
  power: number;
  /** Of the pauses beside it. */
  noisePower: number;
}

/** Half the amplitude; for a weak burst, the power at which noise and burst are equally likely. */
function edgePower({ power, noisePower }: Pick<Stretch, 'power' | 'noisePower'>): number {
  const even = (power * noisePower * Math.log(power / noisePower)) / (power - noisePower);
  return Math.max(noisePower + (power - noisePower) / 4, even || 0);
}

/** The bursts that a gate lets through, to the nearest cell. One that reaches the envelope's end goes to `range`'s. */
export function stretchesOf(envelope: Envelope, gate: Gate, range: SampleRange, most: number): Stretch[] {
  const runs = applyGate(envelope, gate);
  const { bounds } = runs;
  const last = bounds.length - 2;
  const partWay = (run: number, share: number): number =>
    bounds[run]! + share * (bounds[run + 1]! - bounds[run]!);
  const stretches: Stretch[] = [];
  for (let run = isOn(runs, 0) ? 0 : 1; run <= last && stretches.length < most; run += 2) {
    const pauses = [run - 1, run + 1].filter((each) => each >= 0 && each <= last);
    const floors = pauses.map((pause) => envelope.mean(partWay(pause, 0.25), partWay(pause, 0.75)));
    const noisePower = median(floors) ?? 0;
    const level = edgePower({ power: envelope.mean(bounds[run]!, bounds[run + 1]!), noisePower });
    const edgeNear = (edge: number): number => {
      if (edge === 0 || edge > last) return bounds[edge]!;
      const reach = Math.min(bounds[edge]! - bounds[edge - 1]!, bounds[edge + 1]! - bounds[edge]!) >> 1;
      const from = bounds[edge]! - reach;
      return from + crossingOf(envelope.powers.subarray(from, from + 2 * reach), level, edge === run);
    };
    const [from, to] = [edgeNear(run), edgeNear(run + 1)];
    if (to <= from) continue;
    stretches.push({
      from: from === 0 ? range.from : envelope.sampleAt(from),
      to: to === envelope.length ? range.to : envelope.sampleAt(to),
      power: envelope.mean(from, to),
      noisePower,
    });
  }
  return stretches;
}

/** Moves edges that are known to a cell to the very sample. */
export function sharpened(samples: Samples, stretch: Stretch, cellSamples: number): Stretch {
  const reach = Math.min(FINE_SEARCH_CELLS * cellSamples, Math.floor((stretch.to - stretch.from) / 3));
  const edgeNear = (at: number, isRising: boolean): number => {
    if (cellSamples === 1 || at < reach || at + reach > samples.count) return at;
    const { powers } = envelopeOf(samples, { from: at - reach, to: at + reach }, 1);
    return at - reach + crossingOf(powers, edgePower(stretch), isRising);
  };
  return { ...stretch, from: edgeNear(stretch.from, true), to: edgeNear(stretch.to, false) };
}
