import type { CaptureRequest } from '@shared/api/scope-commands';
import { toRfHz } from '@shared/setup/frequency-conversion';
import type { SignalPath } from '@shared/setup/setup';
import type { IqAbilities } from '../instruments/iq-source';
import { TDMA } from '../simulator/sky/tdma-frames';
import { pathGainDb } from './take-capture';

const SUGGESTED_FRAMES = 5;
const SUGGESTED_SAMPLES = 100_000;
const LONGEST_SUGGESTED_S = 1;

/** A first capture that shows something: the simulator's bursts, or else what the path watches. */
export function suggestCapture(path: SignalPath, abilities: IqAbilities, simulated: boolean): CaptureRequest {
  const bandwidthHz = abilities.bandwidthsHz.at(-1)!;
  if (simulated && bandwidthHz > TDMA.symbolRateHz) {
    const centerHz = toRfHz(path, TDMA.centerHz);
    const level = Math.round(TDMA.triggerDbm + pathGainDb(path, centerHz));
    const trigger = { level, edge: 'rising', preTriggerPercent: 10 } as const;
    return { centerHz, bandwidthHz, durationS: SUGGESTED_FRAMES * TDMA.frameS, trigger };
  }
  const centerHz =
    path.direction === 'receive'
      ? (path.beacon?.frequencyHz ?? path.view.centerHz)
      : path.uplinks[0]!.centerHz;
  const durationS = Math.min(LONGEST_SUGGESTED_S, Number((SUGGESTED_SAMPLES / bandwidthHz).toPrecision(1)));
  return { centerHz, bandwidthHz, durationS, trigger: null };
}
