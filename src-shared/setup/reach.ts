import { formatFrequency } from '../units/format';
import { toIfHz } from './frequency-conversion';
import type { SignalPath } from './setup';

/** Why a stretch of RF cannot reach the analyzer through this path, or null when it can. */
export function whyUnreachable(path: SignalPath, centerHz: number, spanHz: number): string | null {
  const ifHz = toIfHz(path, centerHz);
  if (ifHz <= 0) {
    const side = path.inverted ? 'below' : 'above';
    return `Enter the frequency on the air: it lies ${side} the LO of ${formatFrequency(path.loHz)}.`;
  }
  return ifHz < spanHz / 2 ? `The span reaches below 0 Hz around an IF of ${formatFrequency(ifHz)}.` : null;
}
