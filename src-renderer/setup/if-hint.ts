import { toIfHz } from '@shared/setup/frequency-conversion';
import type { SignalPath } from '@shared/setup/setup';
import { formatFrequency } from '@shared/units/format';

const ABOVE_ANY_IF_HZ = 3e9;

/** Where an RF frequency arrives at the analyzer, as a check on the LO. */
export function ifHint(path: SignalPath, rfHz: number): string | undefined {
  const ifHz = toIfHz(path, rfHz);
  if (path.loHz === 0 && rfHz > ABOVE_ANY_IF_HZ)
    return `Choose the ${path.direction === 'receive' ? 'LNB' : 'BUC'}, unless the analyzer tunes this high.`;
  return path.loHz > 0 && ifHz > 0 ? `IF ${formatFrequency(ifHz)}` : undefined;
}
