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
const LEAST_OF_A_FAIR_SHARE = 0.35;
const RIVAL_TURNS = [2, 0, 1, 3].map((steps) => (steps * Math.PI) / 8);

/** The PSK that explains the symbols far better than any other constellation does, if there is one. */
export function recognise(symbols: Series): Recognised | null {
  for (const modulation of MODULATIONS) {
    const order = ORDERS[modulation];
    const lock = lockCarrier(symbols, order);
    const locked = withUnitPower(turnedBack(symbols, (at) => lock.phases[at]!));
    if (carriesData(locked, order) && beatsRivals(locked, order)) return { modulation, lock };
  }
  return null;
}

/** Data goes to every point, and by every step. FSK or a tone can land on PSK's points, but takes only some steps. */
function carriesData(locked: Series, order: number): boolean {
  const count = locked.length / 2;
  const [points, steps] = [new Float64Array(order), new Float64Array(order)];
  for (let at = 0, before = 0; at < count; at++) {
    const point = decisionAt(locked, at, order);
    points[point]!++;
    steps[(point - before) & (order - 1)]!++;
    before = point;
  }
  return Math.min(...points, ...steps) >= (LEAST_OF_A_FAIR_SHARE * count) / order;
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
