import { formatFrequency } from '../../units/format';
import { recoverSymbols } from '../recovery/recover-symbols';
import type { Burst, Recovery } from '../results';
import type { SampleRange, Samples } from '../samples';

const SAME_RATE_SHARE = 0.01;
const TRIED_BURSTS = 4;
/** Length counts for more than level, since finding a rate takes many symbols. */
const LEVEL_WEIGHT = 0.5;

const worthOf = ({ from, to, level }: Burst): number => 10 * Math.log10(to - from) + LEVEL_WEIGHT * level;
const describeRate = ({ symbolRateHz }: Recovery): string =>
  formatFrequency(symbolRateHz, symbolRateHz! / 1000, 'Bd');

/** The symbols of a continuous recording, or of its best burst, checked against a second burst. */
export function recoverRecording(samples: Samples, bursts: Burst[]): Recovery {
  const recover = (range: SampleRange): Recovery =>
    recoverSymbols(samples, range, { symbolRateHz: null, modulation: null });
  if (bursts.length === 0) return recover({ from: 0, to: samples.count });

  const tried: (Recovery & { number: number })[] = [];
  const withRate = (): typeof tried => tried.filter(({ symbolRateHz }) => symbolRateHz !== null);
  for (const burst of bursts.toSorted((a, b) => worthOf(b) - worthOf(a)).slice(0, TRIED_BURSTS)) {
    if (withRate().length < 2) tried.push({ ...recover(burst), number: bursts.indexOf(burst) + 1 });
  }
  const [best, second] = withRate();
  if (!best) return tried[0]!;
  const noted = (recovery: Recovery, note: string): Recovery => ({
    ...recovery,
    notes: [note, ...recovery.notes],
  });
  if (!second)
    return noted(best, `The symbol rate is that of burst ${best.number}. No second burst confirms it.`);

  const pair = `Bursts ${best.number} and ${second.number}`;
  const unknown = {
    ...best,
    modulation: 'unknown' as const,
    ideal: new Float32Array(),
    merDb: null,
    evmPercent: null,
    notes: [],
  };
  if (Math.abs(second.symbolRateHz! / best.symbolRateHz! - 1) > SAME_RATE_SHARE) {
    const none = { ...unknown, symbolRateHz: null, carrierOffsetHz: null, symbols: new Float32Array() };
    return noted(
      none,
      `${pair} differ in symbol rate (${describeRate(best)} and ${describeRate(second)}), so none is given.`,
    );
  }
  if (
    best.modulation !== second.modulation &&
    best.modulation !== 'unknown' &&
    second.modulation !== 'unknown'
  ) {
    return noted(unknown, `${pair} differ in modulation (${best.modulation} and ${second.modulation}).`);
  }
  const shown = best.modulation === 'unknown' && second.modulation !== 'unknown' ? second : best;
  return noted(shown, `${pair} agree on the symbol rate. The figures are those of burst ${shown.number}.`);
}
