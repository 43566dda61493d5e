import { bandAround, type Band } from '../spectrum/band-power';
import type { Trace } from '../spectrum/trace';
import { sum } from '../statistics';
import { middleOf, overlap, widthOf, within } from './bands';
import { hasData, meanPower, slicesOf, type Slice } from './levels';

/** Something that stands above the floor, between its half-power points. */
export interface Hump extends Band {
  top: number;
}

/** An edge is passed once this much more of the spectrum has been low than high, in slices. */
const GAP_SLICES = 1.5;
const BALANCE_SLICES = 4;

/** The slice that has half of the power on each side of it, in the order given. */
function halfway(slices: Slice[], floor: number): Slice | undefined {
  const net = (slice: Slice): number => Math.max(0, slice.power - floor);
  let left = sum(slices.map(net)) / 2;
  return slices.find((slice) => (left -= net(slice)) <= 0);
}

/** How many slices the hump goes on for. A running sum steps over dips in the noise, but not over a gap. */
function runLength(shares: number[]): number {
  let [total, best, length] = [0, 0, 0];
  for (const [index, share] of shares.entries()) {
    total += Math.min(share, 1.5) - 0.5;
    if (total > best) [best, length] = [total, index + 1];
    if (total < best - GAP_SLICES) break;
  }
  return length;
}

/** Climbs from the power in `seed` to the whole hump that it belongs to, staying inside `bounds`. */
export function findHump(
  trace: Trace,
  seed: Band,
  bounds: Band,
  sliceHz: number,
  floor: number,
): Hump | null {
  const slices = slicesOf(trace, bounds, sliceHz).filter(hasData);
  let band = seed;
  let top = NaN;
  for (let round = 0; round < 3; round++) {
    const inside = slices.filter((slice) => overlap(slice, band));
    const start = halfway(inside, floor);
    const typical = halfway(
      inside.toSorted((a, b) => a.power - b.power),
      floor,
    );
    if (!start || !typical || typical.power <= floor) return null;
    const shares = slices.map((slice) => (slice.power - floor) / (typical.power - floor));
    const index = slices.indexOf(start);
    band = {
      lowHz: slices[index - runLength(shares.slice(0, index).reverse())]!.lowHz,
      highHz: slices[index + runLength(shares.slice(index + 1))]!.highHz,
    };
    top = meanPower(trace, bandAround(middleOf(band), widthOf(band) / 2));
  }
  if (!(top > floor)) return null;

  // A narrow channel centred on a half-power point holds half of the top's density.
  const channelHz = Math.min(BALANCE_SLICES * sliceHz, widthOf(band) / 4);
  const balance = (edgeHz: number, outward: number): number => {
    for (let round = 0; round < 4; round++) {
      const share = (meanPower(trace, bandAround(edgeHz, channelHz)) - floor) / (top - floor);
      if (!Number.isNaN(share)) edgeHz += outward * (Math.min(share, 1) - 0.5) * channelHz;
    }
    return edgeHz;
  };
  const balanced = within({ lowHz: balance(band.lowHz, -1), highHz: balance(band.highHz, 1) }, bounds);
  return { ...(widthOf(balanced) > 0 ? balanced : band), top };
}

/** Where the skirt falls through `power`, going outward from `fromHz`; null if not within `reachHz`. */
export function skirtCrossingHz(trace: Trace, fromHz: number, reachHz: number, power: number): number | null {
  const steps = 24;
  const stepHz = reachHz / steps;
  const at = (step: number): number => meanPower(trace, bandAround(fromHz + step * stepHz, Math.abs(stepHz)));
  for (let step = 0; step <= steps; step++) {
    if (!(at(step) <= power)) continue;
    const share = at(step - 1) > power ? (at(step - 1) - power) / (at(step - 1) - at(step)) : 0;
    return fromHz + (step - 1 + share) * stepHz;
  }
  return null;
}
