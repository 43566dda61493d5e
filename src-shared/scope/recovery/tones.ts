import {
  addScaled,
  correlation,
  powerOfTwoFrom,
  powersOf,
  type Series,
  spectrumOf,
  TURN,
  unitTone,
  wrapCycles,
} from '../../dsp/complex-series';
import { refineFrequency } from '../../dsp/lines';

export interface Tone {
  /** In cycles a sample. Exactly 0 for a DC spike. */
  frequency: number;
  power: number;
}

const MAX_TONES = 8;
const BLOCK_BINS = 48;
/** A bin of noise or of random data passes this once in 10⁹. */
const TIMES_THE_MEDIAN = 30;

/** Subtracts the strongest steady tones, in place. */
export function removeTones(iq: Series): Tone[] {
  const count = iq.length / 2;
  return toneFrequencies(iq).map((rough) => {
    const refined = wrapCycles(refineFrequency(iq, rough));
    const frequency = Math.abs(refined) * count < 0.15 ? 0 : refined;
    const tone = unitTone(count, frequency);
    const [re, im] = correlation(iq, tone);
    addScaled(iq, tone, [-re, -im]);
    return { frequency, power: re * re + im * im };
  });
}

function toneFrequencies(iq: Series): number[] {
  const count = iq.length / 2;
  const size = powerOfTwoFrom(count);
  const windowed = iq.map((value, at) => value * (1 - Math.cos((TURN * (at >> 1)) / count)));
  const powers = powersOf(spectrumOf(windowed, size));
  const blocks = Math.ceil(size / BLOCK_BINS);
  const medians = Array.from({ length: blocks }, (_, block) => {
    const from = Math.min(block * BLOCK_BINS, size - BLOCK_BINS);
    return powers.slice(from, from + BLOCK_BINS).sort()[BLOCK_BINS / 2]!;
  });
  const bins: number[] = [];
  for (let bin = 0; bin < size; bin++) {
    const block = Math.floor(bin / BLOCK_BINS);
    // The highest of three, so that the edge of a carrier is not taken for a tone.
    const around = Math.max(medians.at(block - 1)!, medians[block]!, medians[(block + 1) % blocks]!);
    const power = powers[bin]!;
    if (
      power > TIMES_THE_MEDIAN * around &&
      power > powers.at(bin - 1)! &&
      power >= powers[(bin + 1) % size]!
    )
      bins.push(bin);
  }
  return bins
    .sort((a, b) => powers[b]! - powers[a]!)
    .slice(0, MAX_TONES)
    .map((bin) => bin / size);
}
