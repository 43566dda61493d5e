import { meanPower, powerOfTwoFrom, powersOf, spectrumOf, wrapCycles } from '../../dsp/complex-series';
import { peakBetween } from '../../dsp/lines';
import { withPhaseTimes } from './carrier';
import { matchedFilter } from './pulses';
import type { Recognised } from './recognise';
import { ORDERS } from './constellations';
import type { Recording } from './recording';
import type { Tone } from './tones';

const STAGGER_TIMES_THE_MEAN = 14;
const KEYED_TONE_SHARE = 0.3;

/** OQPSK and MSK: the square has a line a symbol rate either side of the carrier's, where BPSK's strongest is. */
export function isStaggered(recording: Recording, center: number, rate: number): boolean {
  const filtered = matchedFilter(recording, center, rate, 0.5);
  const squared = withPhaseTimes(recording.unpadded(filtered), 2);
  const size = powerOfTwoFrom(squared.length / 2);
  const powers = powersOf(spectrumOf(squared, size));
  const rateBins = rate * filtered.samplesPerValue * size;
  const [below, middle, above] = [-1, 0, 1].map((side) => {
    const [from, to] = [Math.round((side - 0.15) * rateBins), Math.round((side + 0.15) * rateBins)];
    let sum = 0;
    for (let bin = from; bin <= to; bin++) sum += powers.at(bin)!;
    const peak = powers.at(peakBetween(powers, from, to))!;
    return { peak, stands: peak > (STAGGER_TIMES_THE_MEAN * (sum - peak)) / (to - from) };
  });
  return below!.stands && above!.stands && Math.min(below!.peak, above!.peak) > middle!.peak / 2;
}

/** π/2-BPSK and π/4-QPSK lock as plain PSK does, but on a carrier that is well off the middle of their spectrum. */
export function turnsEachSymbol({ modulation, lock }: Recognised): boolean {
  return modulation !== '8PSK' && Math.abs(lock.frequency) > 0.35 / ORDERS[modulation];
}

/** On-off keying, and FSK with a whole index, are BPSK plus tones that lie on the carrier or half symbol rates from it. */
export function isKeyedTone(recording: Recording, tones: Tone[], carrier: number, rate: number): boolean {
  const inStep = tones.filter(({ frequency }) => {
    const halfRates = (2 * wrapCycles(frequency - carrier)) / rate;
    return frequency !== 0 && Math.abs(halfRates) < 1.5 && Math.abs(wrapCycles(halfRates)) < 0.01;
  });
  if (inStep.length === 0) return false;
  const signalPower = meanPower(recording.unpadded(matchedFilter(recording, carrier, rate, 0.5)));
  return inStep.reduce((sum, { power }) => sum + power, 0) > KEYED_TONE_SHARE * signalPower;
}
