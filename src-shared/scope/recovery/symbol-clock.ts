import {
  correlation,
  powerAt,
  powerOfTwoFrom,
  powersOf,
  type Series,
  spectrumOf,
  timesConjugate,
  TURN,
  unitTone,
} from '../../dsp/complex-series';
import { peakBetween, refineFrequency } from '../../dsp/lines';
import { clamp } from '../../statistics';
import type { Band } from './bands';
import type { Recording } from './recording';

export interface SymbolClock {
  /** In symbols a sample. */
  rate: number;
  /** One of the decision instants, in samples. */
  instant: number;
  /** The line's power over the mean that chance gives. */
  strength: number;
}

/** Chance passes this once in 10⁸ bins. */
export const CLEAR_LINE = 18;

/** How far the filters on the band's edges reach, in widths: for steep, ordinary and gentle roll-offs. */
const EDGE_REACHES = [0.06, 0.15, 0.3, 0.5];

/**
 * The two edges of a linear modulation carry the same data, one symbol rate apart, so they beat at that rate
 * and in step with the symbols. Lines from framing or pilots that are not about a band's width cannot appear.
 * Gives a clock for each filter, the strongest first, within `tolerance` (a share) of the band's width.
 */
export function findClocks(recording: Recording, band: Band, tolerance: number): SymbolClock[] {
  return EDGE_REACHES.map((reach) => clockFromEdges(recording, band, reach, Math.min(tolerance, reach))).sort(
    (a, b) => b.strength - a.strength,
  );
}

function clockFromEdges(
  recording: Recording,
  { center, width }: Band,
  reachInWidths: number,
  tolerance: number,
): SymbolClock {
  const reach = reachInWidths * width;
  const [lower, upper] = [-0.5, 0.5].map((side) =>
    recording.filter(center + side * width, reach, 4 * reach, (offset) =>
      Math.cos((Math.PI / 2) * Math.min(1, Math.abs(offset) / reach)),
    ),
  );
  const { samplesPerValue } = upper!;
  const spacing = upper!.shift - lower!.shift;
  const beat = timesConjugate(recording.unpadded(upper!), recording.unpadded(lower!));
  const count = beat.length / 2;
  const size = powerOfTwoFrom(2 * count);
  const powers = powersOf(spectrumOf(beat, size));
  const binAt = (rate: number): number => (rate - spacing) * samplesPerValue * size;
  const peak = peakBetween(powers, binAt(width * (1 - tolerance)), binAt(width * (1 + tolerance)));
  const frequency = tolerance > 0 ? refineFrequency(beat, peak / size) : binAt(width) / size;
  const [re, im] = correlation(beat, unitTone(count, frequency));
  const rate = spacing + frequency / samplesPerValue;
  return {
    rate,
    instant: -Math.atan2(im, re) / TURN / rate,
    strength:
      (count * count * (re * re + im * im)) / chancePower(upper!.series, lower!.series, frequency) || 0,
  };
}

/** What the beat's spectrum would hold at this frequency if the edges had nothing in common. */
function chancePower(upper: Series, lower: Series, frequency: number): number {
  const size = upper.length / 2;
  const [upperBins, lowerBins] = [spectrumOf(upper, size), spectrumOf(lower, size)];
  const lag = Math.round(frequency * size);
  let [sum, energy, squares] = [0, 0, 0];
  for (let bin = 0; bin < size; bin++)
    sum += powerAt(upperBins, (bin + lag) & (size - 1)) * powerAt(lowerBins, bin);
  // Padding, or a level that varies, leaves fewer independent bins than there are.
  const blocks = clamp(size / 32, 1, 32);
  for (let block = 0; block < blocks; block++) {
    let blockEnergy = 0;
    for (let at = (block * size) / blocks; at < ((block + 1) * size) / blocks; at++)
      blockEnergy += powerAt(upper, at) + powerAt(lower, at);
    energy += blockEnergy;
    squares += blockEnergy ** 2;
  }
  return (sum / size ** 2) * ((blocks * squares) / energy ** 2);
}

/** The decision instants, without those at the ends, whose pulses are cut. */
export function instantsOf({ rate, instant }: SymbolClock, sampleCount: number): Float64Array {
  const margin = Math.min(24, 3 + 0.02 * sampleCount * rate);
  const first = Math.ceil(margin - instant * rate);
  const length = Math.max(0, Math.floor((sampleCount - instant) * rate - margin) - first);
  return Float64Array.from({ length }, (_, at) => instant + (first + at) / rate);
}
