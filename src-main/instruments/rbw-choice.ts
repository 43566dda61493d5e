import { lowest } from '@shared/statistics';

const TARGET_POINTS = 3_200;
const POINTS_PER_RBW = 2;

/** 10 Hz to 20 MHz in 1-2-3-5 steps, for an analyzer that gives no list of its own. */
export const USUAL_RBWS_HZ = [1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7]
  .flatMap((decadeHz) => [1, 2, 3, 5].map((step) => step * decadeHz))
  .filter((rbwHz) => rbwHz <= 20e6);

/** Bandwidths step by ratios, so the nearest is the nearest by ratio. `choicesHz` must not be empty. */
export function nearestBandwidthHz(choicesHz: readonly number[], wantedHz: number): number {
  return lowest(choicesHz, (hz) => Math.abs(Math.log(hz / wantedHz)))!;
}

/** From the usual steps this gives 2,000 to 5,000 points. */
export function chooseRbwHz(spanHz: number, choicesHz: number[]): number {
  return nearestBandwidthHz(choicesHz, (spanHz * POINTS_PER_RBW) / TARGET_POINTS);
}
