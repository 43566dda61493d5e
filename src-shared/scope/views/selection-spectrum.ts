import { PowerSpectrum } from '../../dsp/power-spectrum';
import { clamp } from '../../statistics';
import { toDb } from '../../units/decibels';
import { unbrokenRanges, type SampleRange, type Samples } from '../samples';

export interface SelectionSpectrum {
  /** From the recording's centre frequency. */
  startHz: number;
  stepHz: number;
  rbwHz: number;
  /** In the recording's unit. A tone reads its power. */
  levels: Float32Array;
  /** The selection is so long that frames spread evenly over it stand for the whole. */
  sampled: boolean;
}

export const MIN_SPECTRUM_SAMPLES = 32;
const MAX_FFT_SIZE = 1024;
const MAX_FRAMES = 1000;
/** Resolution is given up for averaging until the longest part holds this many frames end to end. */
const WANTED_FRAMES = 8;

/** The mean power spectrum, with no frame across a gap. Null when too few samples follow one another. */
export function selectionSpectrum(samples: Samples, range: SampleRange): SelectionSpectrum | null {
  const parts = unbrokenRanges(samples, range);
  const longest = parts.reduce((most, { from, to }) => Math.max(most, to - from), 0);
  if (longest < MIN_SPECTRUM_SAMPLES) return null;
  const size = clamp(2 ** Math.floor(Math.log2(longest / WANTED_FRAMES)), MIN_SPECTRUM_SAMPLES, MAX_FFT_SIZE);
  const stepHz = samples.sampleRateHz / size;
  const spectrum = new PowerSpectrum(samples.sampleRateHz, 2 * stepHz);

  // The window is narrow, so frames must overlap by this much for every sample to count alike.
  const hop = size / 4;
  const counts = parts.map(({ from, to }) => Math.max(0, Math.floor((to - from - size) / hop) + 1));
  const stride = Math.max(1, counts.reduce((sum, count) => sum + count) / MAX_FRAMES);
  let frame = 0;
  parts.forEach(({ from }, index) => {
    for (; frame < counts[index]!; frame += stride)
      spectrum.addFrame(samples.read(from + hop * Math.floor(frame), size), 0);
    frame -= counts[index]!;
  });

  const powers = spectrum.takeMean();
  // Half of a real signal's power lies in its mirror image.
  const shown = samples.isReal ? powers.slice(size / 2).map((power, bin) => (bin ? 2 : 1) * power) : powers;
  return {
    startHz: samples.isReal ? 0 : -samples.sampleRateHz / 2,
    stepHz,
    rbwHz: 2 * stepHz,
    levels: Float32Array.from(shown, toDb),
    sampled: stride > 1,
  };
}
