import { bandOf, occupiedBand, type Plan } from '../plan/plan';
import { whyUnreachable } from '../setup/reach';
import type { ReceivePath } from '../setup/setup';
import { bandAround } from '../spectrum/band-power';
import { overlap } from '../transmit/bands';

export const NOISE_SPAN_HZ = 1e6;
/** Clear of a beacon's telemetry sidebands and of an LNB's drift. */
const SIGNAL_WIDTH_HZ = 2e6;
const SEARCH_STEP_HZ = 1e6;

/** The name of what the station knows to be on the air where the noise would be read. */
export function occupantAt(path: ReceivePath, plan: Plan, centerHz: number): string | null {
  const tones = path.beacon
    ? [...plan.tones, { name: 'The beacon', centerHz: path.beacon.frequencyHz }]
    : plan.tones;
  const signals = [
    ...plan.transponders.map((each) => ({ name: each.name, band: bandOf(each) })),
    ...plan.carriers.map((each) => ({ name: each.name, band: occupiedBand(each) })),
    ...tones.map((each) => ({ name: each.name, band: bandAround(each.centerHz, SIGNAL_WIDTH_HZ) })),
  ];
  return signals.find(({ band }) => overlap(band, bandAround(centerHz, NOISE_SPAN_HZ)))?.name ?? null;
}

/** The free place nearest the beacon, where the fade methods read N0; without a beacon, nearest the view's middle. */
export function quietFrequencyHz(path: ReceivePath, plan: Plan): number {
  const fromHz = path.beacon?.frequencyHz ?? path.view.centerHz;
  for (let offsetHz = 0; offsetHz <= 100 * SEARCH_STEP_HZ; offsetHz += SEARCH_STEP_HZ) {
    const freeHz = [fromHz + offsetHz, fromHz - offsetHz].find(
      (hz) => whyUnreachable(path, hz, NOISE_SPAN_HZ) === null && occupantAt(path, plan, hz) === null,
    );
    if (freeHz !== undefined) return freeHz;
  }
  return fromHz + SIGNAL_WIDTH_HZ;
}
