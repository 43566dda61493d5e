import { bandAround, sweptBand, type Band } from '../spectrum/band-power';
import type { Trace } from '../spectrum/trace';
import { fromDb } from '../units/decibels';
import { middleOf, widthOf, within } from './bands';
import { findHump, type Hump } from './hump';
import { meanPower, slicesOf } from './levels';
import { NEAR_FLOOR_RATIO } from './margins';
import type { Mask } from './mask';

/** A carrier as it is on the air. */
export interface OnAir {
  centerHz: number;
  /** Between its half-power points, which is its symbol rate. */
  widthHz: number;
  top: number;
  /** With its skirts. */
  occupied: Band;
}

const SEARCH_BANDWIDTHS = 6;
const USUAL_ROLL_OFF = 0.2;
/** No amplifier in service makes products this close to its strongest carrier. */
const SURELY_A_CARRIER = fromDb(-10);
/** Within a fifth of its width a carrier falls by more than this, and a third-order product by 6 dB. */
const STEEP_SKIRT = fromDb(-8);

/** Slices are narrow enough to follow a skirt, and wide enough that the worst is no noise peak. */
export function sliceWidthHz(trace: Trace, mask: Mask): number {
  return Math.max(mask.bandwidthHz / 40, trace.stepHz);
}

/** The spectrum around a carrier's slot, up to the slots beside it. */
function roomOf(mask: Mask, all: Mask[], search: Band): Band {
  const below = all.filter((other) => other.centerHz < mask.centerHz);
  const above = all.filter((other) => other.centerHz > mask.centerHz);
  const own = bandAround(mask.centerHz, mask.bandwidthHz);
  const lowHz = Math.max(...below.map((other) => other.centerHz + other.bandwidthHz / 2));
  const highHz = Math.min(...above.map((other) => other.centerHz - other.bandwidthHz / 2));
  return within({ lowHz: Math.min(lowHz, own.lowHz), highHz: Math.max(highHz, own.highHz) }, search);
}

function humpFor(trace: Trace, mask: Mask, all: Mask[], floor: number): Hump | null {
  const { centerHz, bandwidthHz } = mask;
  const search = within(bandAround(centerHz, SEARCH_BANDWIDTHS * bandwidthHz), sweptBand(trace));
  if (widthOf(search) <= 0) return null;
  const room = roomOf(mask, all, search);
  const climb = (seed: Band): Hump | null => {
    const hump = findHump(trace, seed, search, sliceWidthHz(trace, mask), floor);
    // Carriers with no gap between them run together.
    const merged = hump !== null && widthOf(hump) > bandwidthHz;
    return merged ? findHump(trace, seed, room, sliceWidthHz(trace, mask), floor) : hump;
  };
  const slot = [bandAround(centerHz, bandwidthHz / 2), bandAround(centerHz, bandwidthHz)].find(
    (seed) => meanPower(trace, seed) >= NEAR_FLOOR_RATIO * floor,
  );
  if (slot) return climb(slot);
  // Only something of the right width can be this carrier, far off its frequency.
  const stray = widthOf(room) > 0 ? climb(room) : null;
  const fits = stray && widthOf(stray) > bandwidthHz / 2 && widthOf(stray) < bandwidthHz;
  return fits && hasSteepSkirt(trace, stray) ? stray : null;
}

function hasSteepSkirt(trace: Trace, hump: Hump): boolean {
  const widthHz = widthOf(hump);
  return [hump.lowHz - 0.12 * widthHz, hump.highHz + 0.12 * widthHz]
    .flatMap((footHz) => slicesOf(trace, bandAround(footHz, 0.16 * widthHz), 0.04 * widthHz))
    .some((slice) => slice.power < STEEP_SKIRT * hump.top);
}

function misfit(hump: Hump, { centerHz, bandwidthHz }: Mask): number {
  const widthRatio = (widthOf(hump) * (1 + USUAL_ROLL_OFF)) / bandwidthHz;
  return Math.abs(middleOf(hump) - centerHz) / bandwidthHz + Math.abs(Math.log(widthRatio));
}

/** Each mask's carrier, or null when it is off the air and its slot holds at most what the others put there. */
export function locateCarriers(trace: Trace, masks: Mask[], floor: number): (OnAir | null)[] {
  const humps = masks.map((mask) => humpFor(trace, mask, masks, floor));
  const strongest = Math.max(...humps.map((hump) => hump?.top ?? 0));
  return masks.map((mask, index) => {
    const hump = humps[index];
    if (!hump) return null;
    const [centerHz, widthHz] = [middleOf(hump), widthOf(hump)];
    const isAnothers = humps.some(
      (other, at) =>
        other &&
        Math.abs(middleOf(other) - centerHz) < Math.min(widthOf(other), widthHz) / 2 &&
        misfit(other, masks[at]!) < misfit(hump, mask),
    );
    const isShaped = widthHz > mask.bandwidthHz / 2 && hasSteepSkirt(trace, hump);
    if (isAnothers || (hump.top < SURELY_A_CARRIER * strongest && !isShaped)) return null;
    const occupiedHz = widthHz > mask.bandwidthHz ? widthHz * (1 + USUAL_ROLL_OFF) : mask.bandwidthHz;
    return { centerHz, widthHz, top: hump.top, occupied: bandAround(centerHz, occupiedHz) };
  });
}
