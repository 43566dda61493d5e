import {
  turnedBack,
  meanPower,
  powerOfTwoFrom,
  powersOf,
  spectrumOf,
  wrapCycles,
} from '../../dsp/complex-series';
import { movingMean, peakBetween } from '../../dsp/lines';
import { withPhaseTimes } from './carrier';
import type { Demodulator } from './demodulator';
import { matchedFilter } from './pulses';
import type { Recognised } from './recognise';
import { decisionError, ORDERS } from './constellations';
import type { Recording } from './recording';
import type { Tone } from './tones';

const AROUND_BINS = 64;
/** Over the mean of the bins around it. */
const LINE_HEIGHT = 13;
const EYE_STEPS = 8;
const OPEN_EYE_ERROR_SHARE = 0.7;
const KEYED_TONE_SHARE = 0.3;

/** OQPSK and MSK: the square has a line a symbol rate either side of the carrier's, where BPSK's strongest is. */
export function isStaggered(recording: Recording, center: number, rate: number): boolean {
  const filtered = matchedFilter(recording, center, rate, 0.5);
  const squared = withPhaseTimes(recording.unpadded(filtered), 2);
  const size = powerOfTwoFrom(squared.length / 2);
  const powers = powersOf(spectrumOf(squared, size));
  const rateBins = rate * filtered.samplesPerValue * size;
  const around = movingMean(powers, AROUND_BINS);
  const heights = powers.map((power, bin) => power / around[bin]!);
  const lineBetween = (from: number, to: number): { place: number; power: number } => {
    const bin = peakBetween(heights, from * rateBins, to * rateBins);
    return { place: bin / rateBins, power: heights.at(bin)! > LINE_HEIGHT ? powers.at(bin)! : 0 };
  };
  // The search is wide, as MSK's bandwidth may have suggested a wrong rate.
  const [below, above] = [lineBetween(-1.4, -0.5), lineBetween(0.5, 1.4)];
  if (Math.abs(below.place + above.place) > 0.3) return false;
  // The spectrum is flat here, so a wide mean serves, and a line that drift has smeared still stands above it.
  const reach = Math.round(0.2 * rateBins);
  const middle = powers.at(peakBetween(powers, -reach, reach))!;
  let sum = 0;
  for (let bin = -reach; bin <= reach; bin++) sum += powers.at(bin)!;
  return Math.min(below.power, above.power) > (middle > (LINE_HEIGHT * sum) / (2 * reach) ? middle / 2 : 0);
}

/** OQPSK with too steep a roll-off for its lines to show: I and Q are clearest half a symbol apart. */
export function hasOffsetAxes(demodulator: Demodulator, { modulation, lock }: Recognised): boolean {
  if (modulation !== 'QPSK') return false;
  const clarities = Array.from({ length: EYE_STEPS }, (_, step) => {
    const symbols = turnedBack(
      demodulator.blindSymbols(step / EYE_STEPS - 0.5),
      (at) => lock.phases[at]! + Math.PI / 4,
    );
    return [0, 1].map((axis) => {
      let [sizes, squares] = [0, 0];
      for (let at = axis; at < symbols.length; at += 2) {
        sizes += Math.abs(symbols[at]!);
        squares += symbols[at]! ** 2;
      }
      return sizes ** 2 / squares;
    });
  });
  const bestWith = (lag: number): number =>
    Math.max(...clarities.map(([i], step) => i! + clarities[(step + lag) % EYE_STEPS]![1]!));
  return bestWith(EYE_STEPS / 2) > bestWith(0);
}

/** At a wrong rate PSK still shows smeared clusters, but they are no clearer at the instants than between them. */
export function hasOpenEye(demodulator: Demodulator, { modulation, lock }: Recognised): boolean {
  const [atInstants, between] = [0, 0.5].map((delay) =>
    decisionError(
      turnedBack(demodulator.blindSymbols(delay), (at) => lock.phases[at]!),
      ORDERS[modulation],
    ),
  );
  return atInstants! < OPEN_EYE_ERROR_SHARE * between!;
}

/** On-off keying is BPSK plus a tone on its carrier, and FSK with a whole index is BPSK plus a tone on either side. */
export function isKeyedTone(recording: Recording, tones: Tone[], carrier: number, rate: number): boolean {
  const inStep = tones.filter(
    ({ frequency }) =>
      frequency !== 0 &&
      tones.some((mirror) => Math.abs(wrapCycles(frequency + mirror.frequency - 2 * carrier)) < 0.005 * rate),
  );
  if (inStep.length === 0) return false;
  const signalPower = meanPower(recording.unpadded(matchedFilter(recording, carrier, rate, 0.5)));
  return inStep.reduce((sum, { power }) => sum + power, 0) > KEYED_TONE_SHARE * signalPower;
}

/** π/2-BPSK and π/4-QPSK lock as plain PSK does, but on a carrier that is well off the middle of their spectrum. */
export function turnsEachSymbol({ modulation, lock }: Recognised): boolean {
  return modulation !== '8PSK' && Math.abs(lock.frequency) > 0.35 / ORDERS[modulation];
}
