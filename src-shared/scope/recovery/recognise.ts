import { type Series, turnedBack, withUnitPower } from '../../dsp/complex-series';
import { type Modulation, MODULATIONS } from '../results';
import { type CarrierLock, lockCarrier } from './carrier';
import { CIRCLE, decisionAt, ORDERS, OTHER_CONSTELLATIONS, pskPoints } from './constellations';
import { type Cloud, fitCloud, foldedCloud } from './likelihood';

export interface Recognised {
  modulation: Modulation;
  lock: CarrierLock;
}

/** Larger than the other lead, as the search for the carrier picks whatever looks most like clusters. */
const LEAD_OVER_CIRCLE_NATS = 16;
const LEAD_OVER_OTHERS_NATS = 7;
const LEAST_OF_A_FAIR_SHARE = 0.3;
const RIVAL_TURNS = [2, 0, 1, 3].map((steps) => (steps * Math.PI) / 8);

/** The PSK that explains the symbols far better than any other constellation does, if there is one. */
export function recognise(symbols: Series): Recognised | null {
  for (const modulation of MODULATIONS) {
    const order = ORDERS[modulation];
    const lock = lockCarrier(symbols, order);
    const locked = withUnitPower(turnedBack(symbols, (at) => lock.phases[at]!));
    if (usesEveryPoint(locked, order) && beatsRivals(locked, order)) return { modulation, lock };
  }
  return null;
}

function usesEveryPoint(locked: Series, order: number): boolean {
  const count = locked.length / 2;
  const uses = new Float64Array(order);
  for (let at = 0; at < count; at++) uses[decisionAt(locked, at, order)]!++;
  return Math.min(...uses) >= (LEAST_OF_A_FAIR_SHARE * count) / order;
}

function beatsRivals(locked: Series, order: number): boolean {
  const score = (cloud: Cloud, points: Series): number => fitCloud(cloud, points, 0.25).logLikelihood;
  const upright = foldedCloud(locked);
  const own = score(upright, pskPoints(order));
  if (!(own > score(upright, CIRCLE) + LEAD_OVER_CIRCLE_NATS)) return false;
  const otherPsks = Object.values(ORDERS)
    .filter((other) => other !== order)
    .map(pskPoints);
  return RIVAL_TURNS.every((turn) => {
    const cloud = foldedCloud(turnedBack(locked, () => turn));
    return [...OTHER_CONSTELLATIONS, ...otherPsks].every(
      (points) => own > score(cloud, points) + LEAD_OVER_OTHERS_NATS,
    );
  });
}
