import { DB_PER_NEPER, fromDb } from '../../units/decibels';
import type { PowerTrace } from '../power-trace';
import { halfOccupied, type Outline } from './component';
import { floorPowerAt, type Floor } from './floor';
import type { Estimate } from './model-fit';
import { fitPedestal, PEDESTAL_REACH_HZ } from './pedestal';

/** A carrier that occupies this much may fill a transponder, the narrowest of which are 26 MHz wide. */
const MIN_FILLING_HZ = 24e6;
/** Pedestals run from nothing to about 2 dB. */
const UNSEEN_PEDESTAL_SIGMA = 1 / DB_PER_NEPER;
/** The place and the shape of a pedestal's edge are only roughly known, even where it shows. */
const PEDESTAL_EDGE_SIGMA = 0.2 / DB_PER_NEPER;
/** Under this C/N a hump is no more than a pedestal itself. */
const MIN_RATIO_ON_PEDESTAL = fromDb(3);

/** A floor that falls away by more than this on both sides of a carrier is its regrowth, not a pedestal. */
const REGROWTH_FALL_RATIO = fromDb(3.5);
/** Third-order regrowth ends this many symbol rates from the centre. */
const REGROWTH_REACH = 1.5;
/** It is 3 to 4 dB higher under the centre than at the foot of a skirt, and the fit follows only part of that. */
const REGROWTH_SIGMA = 2.2 / DB_PER_NEPER;

function standsOnRegrowth(floor: Floor, carrier: Outline): boolean {
  const powerAt = (offset: number): number => floorPowerAt(floor, carrier.center + offset);
  return [-1, 1].every(
    (side) =>
      powerAt(side * halfOccupied(carrier)) >
      powerAt(side * REGROWTH_REACH * carrier.width) * REGROWTH_FALL_RATIO,
  );
}

function hasClearFeet(
  { source }: PowerTrace,
  carrier: Outline,
  neighbours: (Estimate | undefined)[],
): boolean {
  const reach = halfOccupied(carrier) + PEDESTAL_REACH_HZ / source.stepHz;
  return neighbours.every(
    (other) =>
      !other || Math.abs(other.component.center - carrier.center) > reach + other.component.width / 2,
  );
}

function doubted(estimate: Estimate, sigma: number): Estimate {
  return { ...estimate, ratioSigma: Math.hypot(estimate.ratioSigma, sigma), floorSeen: false };
}

/**
 * The fit draws the floor smoothly from gap to gap, but regrowth and a filled transponder's pedestal rise out
 * of sight under the carrier. This measures the pedestal where the skirts show it, changing the component to
 * suit, and otherwise widens the sigma of the C/N.
 */
export function allowForHiddenFloors(trace: PowerTrace, floor: Floor, estimates: Estimate[]): Estimate[] {
  return estimates.map((estimate, index) => {
    const { component, floorPower } = estimate;
    if (standsOnRegrowth(floor, component)) return doubted(estimate, REGROWTH_SIGMA);
    if (2 * halfOccupied(component) * trace.source.stepHz < MIN_FILLING_HZ) return estimate;

    const mayShow =
      component.amplitude > floorPower * MIN_RATIO_ON_PEDESTAL &&
      hasClearFeet(trace, component, [estimates[index - 1], estimates[index + 1]]);
    const fitted = mayShow ? fitPedestal(trace, component, floorPower) : null;
    if (fitted === null) return doubted(estimate, UNSEEN_PEDESTAL_SIGMA);
    const { floorPower: pedestalPower, floorSigma, ...shape } = fitted;
    Object.assign(component, shape);
    return {
      ...estimate,
      floorPower: pedestalPower,
      ratioSigma: Math.hypot(floorSigma, PEDESTAL_EDGE_SIGMA),
    };
  });
}
