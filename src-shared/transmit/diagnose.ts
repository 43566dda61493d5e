import { formatFrequency } from '../units/format';
import type { OnAir } from './locate';
import { decidingMargin, verdictOn } from './margins';
import { SIDES, type Mask, type Side } from './mask';
import type { Fault, Shoulder } from './result';
import type { Margin } from './shoulders';

const UNEQUAL_SIDES_DB = 3;
/** Above this the skirts of any roll-off in use reach well past the bandwidth. */
const WIDEST_SYMBOL_RATE_BANDWIDTHS = 0.98;
const NOTABLE_OFFSET_BANDWIDTHS = 0.02;

/** The skirts give a frequency to a few thousandths of the bandwidth. */
export function frequencyResolutionHz(mask: Pick<Mask, 'bandwidthHz'>): number {
  return 10 ** Math.floor(Math.log10(mask.bandwidthHz / 150));
}

export function formatOffset(offsetHz: number | null, mask: Pick<Mask, 'bandwidthHz'>): string {
  if (offsetHz === null) return formatFrequency(null);
  const stepHz = frequencyResolutionHz(mask);
  const roundedHz = Math.round(offsetHz / stepHz) * stepHz;
  if (roundedHz === 0) return stepHz >= 1e3 ? '0 kHz' : '0 Hz';
  return `${roundedHz > 0 ? '+' : ''}${formatFrequency(roundedHz, stepHz)}`;
}

export function describeOffset(mask: Mask, carrier: OnAir): string {
  const offsetHz = carrier.centerHz - mask.centerHz;
  const distance = formatOffset(Math.abs(offsetHz), mask).replace('+', '');
  return `The carrier is ${distance} too ${offsetHz < 0 ? 'low' : 'high'} in frequency`;
}

/** The side channels miss a carrier that has gone past them, or has moved in under a neighbour. */
export function hasLeftSlot(mask: Mask, carrier: OnAir, shoulders: Record<Side, Shoulder | null>): boolean {
  const offsetHz = carrier.centerHz - mask.centerHz;
  const inView = shoulders[offsetHz < 0 ? 'lower' : 'upper'] !== null;
  const slackHz = (mask.bandwidthHz - (inView ? 0 : carrier.widthHz)) / 2;
  return Math.abs(offsetHz) > Math.max(slackHz, NOTABLE_OFFSET_BANDWIDTHS * mask.bandwidthHz);
}

/**
 * Why a mask is broken. `centred` are the margins with the mask moved onto the carrier: what still
 * fails there is not the fault of its frequency.
 */
export function diagnose(mask: Mask, carrier: OnAir, centred: Margin[], alone: boolean): [Fault, string] {
  const offsetHz = carrier.centerHz - mask.centerHz;
  const offset = describeOffset(mask, carrier);
  if (carrier.widthHz > WIDEST_SYMBOL_RATE_BANDWIDTHS * mask.bandwidthHz) {
    const rate = formatFrequency(carrier.widthHz, carrier.widthHz / 100, 'sym/s');
    return ['too-wide', `At about ${rate} the carrier is too wide for its mask.`];
  }
  const fails = (margin: Margin | undefined): boolean => margin !== undefined && verdictOn(margin) === 'fail';
  if (!centred.some(fails)) return ['offset', `${offset}. This is not regrowth.`];
  const outside = centred.filter((margin) => !margin.inBand);
  if (!outside.some(fails)) return ['in-band', 'The carrier’s own top or skirt crosses the mask.'];

  const [lower, upper] = SIDES.map((side) => decidingMargin(outside.filter((each) => each.side === side)));
  // Sharing the spectrum out among neighbours leaves the sides less alike.
  const unequalDb = (alone ? 1 : 2) * UNEQUAL_SIDES_DB;
  if (
    lower &&
    upper &&
    fails(lower) !== fails(upper) &&
    Math.abs(lower.valueDb - upper.valueDb) >= unequalDb
  ) {
    const side = fails(lower) ? 'lower' : 'upper';
    return ['one-sided', `Only the ${side} side is too high, and no frequency offset explains it.`];
  }
  return Math.abs(offsetHz) > NOTABLE_OFFSET_BANDWIDTHS * mask.bandwidthHz
    ? ['offset-and-regrowth', `${offset}, and has spectral regrowth as well.`]
    : ['regrowth', 'Spectral regrowth: the amplifier is driven too hard.'];
}
