import { mean } from '../../statistics';
import type { Burst } from '../results';
import type { Rise } from './rise-time';

/** A rise time is given when its standard error is below this share, so that it is good to 10 %. */
const MAX_ERROR_SHARE = 0.035;
/** Modulation leaves some edges smooth by chance. Those count only if most of the station's are. */
const MIN_SMOOTH_SHARE = 0.75;

export type RiseReading = Rise | 'modulated' | 'hidden';

/** The bursts that take one place in successive frames. */
function slotsOf(bursts: Burst[], repeats: Map<Burst, Burst>): Burst[][] {
  const later = new Set(repeats.values());
  return bursts
    .filter((burst) => !later.has(burst))
    .map((first) => {
      const slot = [first];
      for (let next = repeats.get(first); next; next = repeats.get(next)) slot.push(next);
      return slot;
    });
}

function isMostlySmooth(readings: RiseReading[]): boolean {
  const modulated = readings.filter((each) => each === 'modulated').length;
  return modulated <= (1 - MIN_SMOOTH_SHARE) * readings.filter((each) => each !== 'hidden').length;
}

/**
 * Sets each burst's `riseS`: its own where that is sure enough, or else the mean of its place in the frame.
 * Returns notes on what was done.
 */
export function setRiseTimes(
  readings: Map<Burst, RiseReading>,
  repeats: Map<Burst, Burst>,
  sampleRateHz: number,
): string[] {
  const isSure = ({ length, sigma }: Rise): boolean => sigma <= MAX_ERROR_SHARE * length;
  const allSmooth = isMostlySmooth([...readings.values()]);
  let isAveraged = false;
  for (const slot of slotsOf([...readings.keys()], repeats)) {
    const ofSlot = slot.map((burst) => readings.get(burst)!);
    if (!isMostlySmooth(ofSlot) || (slot.length < 4 && !allSmooth)) continue;
    const rises = ofSlot.filter((each) => typeof each !== 'string');
    const sigma = Math.sqrt(mean(rises.map((each) => each.sigma ** 2)));
    const length = mean(rises.map((each) => each.length));
    // One edge's own error estimate is noisy too, so the slot's decides.
    const standsAlone = isSure({ length, sigma });
    if (!isSure({ length, sigma: sigma / Math.sqrt(rises.length) })) continue;
    isAveraged ||= !standsAlone;
    for (const [index, own] of ofSlot.entries()) {
      if (typeof own !== 'string') slot[index]!.riseS = (standsAlone ? own.length : length) / sampleRateHz;
    }
  }
  const notes = isAveraged
    ? ['Where one edge is too noisy, the rise time is the mean of that station’s bursts.']
    : [];
  if ([...readings.keys()].some(({ riseS, cut }) => riseS === null && !cut)) {
    notes.push('No rise time is given where noise, the modulation or the sample rate hides the edge.');
  }
  return notes;
}
