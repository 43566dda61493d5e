import { Fourier } from '../../dsp/fourier';
import type { SampleRange, Samples } from '../samples';
import { crossingOf } from './envelope';
import { fitRamp, type Ramp, type RampFit } from './ramp-fit';
import type { Stretch } from './stretches';

const MAX_REACH_SAMPLES = 2 ** 14;
const MIN_RISE_SAMPLES = 2;
const MIN_SIGNAL_TO_NOISE = 4;
/** For a raised cosine: the time from 10 to 90 % over that from 25 to 75 %. */
const RISE_PER_MIDDLE_HALF = 1.77;
/** The fit runs from this many rise times before the middle of the edge to this many after. */
const [RISES_BEFORE, RISES_AFTER] = [1.5, 2.5];
const MIN_SIDE_SAMPLES = 8;
/** An edge that strays from a ramp by more than its noise and this share of its top is modulated. */
const MAX_RIPPLE = 0.03;
const NOISE_ALLOWANCE = 2;

/** In samples. */
export interface Rise {
  length: number;
  sigma: number;
}

/** Gives a real signal its Q by dropping the negative frequencies. The power stays the same. */
function analytic(iq: Float32Array): Float64Array {
  const size = 2 ** Math.ceil(Math.log2(iq.length));
  const [fourier, frame] = [new Fourier(size), new Float64Array(2 * size)];
  frame.set(iq);
  const spectrum = fourier.transform(frame);
  // Transforming the conjugate goes back to time, but for a sign that magnitudes do not show.
  return fourier.transform(
    spectrum.map((value, at) => (at < size ? ((at % 2 ? -value : value) * Math.SQRT2) / size : 0)),
  );
}

function amplitudesOf(samples: Samples, { from, to }: SampleRange): Float32Array {
  const read = samples.read(from, to - from);
  const iq = samples.isReal ? analytic(read) : read;
  return new Float32Array(to - from).map((_, at) => Math.sqrt(iq[2 * at]! ** 2 + iq[2 * at + 1]! ** 2));
}

function fitAround(amplitudes: Float32Array, noisePower: number, guess: Ramp): RampFit {
  const from = Math.max(0, Math.floor(guess.middle - Math.max(MIN_SIDE_SAMPLES, RISES_BEFORE * guess.rise)));
  const to = Math.max(from, Math.ceil(guess.middle + Math.max(MIN_SIDE_SAMPLES, RISES_AFTER * guess.rise)));
  const fit = fitRamp(amplitudes.subarray(from, to), noisePower, { ...guess, middle: guess.middle - from });
  return { ...fit, middle: fit.middle + from };
}

/** The rising edge of a burst that has `pauseSamples` of quiet before it, or why it cannot be measured. */
export function measureRise(
  samples: Samples,
  burst: Stretch,
  pauseSamples: number,
): Rise | 'modulated' | 'hidden' {
  const { from, to, power, noisePower } = burst;
  const before = Math.min(MAX_REACH_SAMPLES, Math.floor(0.6 * pauseSamples));
  const after = Math.min(MAX_REACH_SAMPLES, (to - from) >> 1);
  if (Math.min(before, after) < MIN_SIDE_SAMPLES || power < (1 + MIN_SIGNAL_TO_NOISE) * noisePower)
    return 'hidden';
  const amplitudes = amplitudesOf(samples, { from: from - before, to: from + after });
  const top = Math.sqrt(power - noisePower);
  const [low, high] = [0.25, 0.75].map((share) =>
    crossingOf(amplitudes, Math.sqrt((share * top) ** 2 + noisePower), true),
  );
  const guess = {
    top,
    middle: before - 0.5,
    rise: Math.max(2 * MIN_RISE_SAMPLES, RISE_PER_MIDDLE_HALF * (high! - low!)),
  };
  const first = fitAround(amplitudes, noisePower, guess);
  const fit = Number.isFinite(first.misfit) ? fitAround(amplitudes, noisePower, first) : first;
  if (!Number.isFinite(fit.misfit) || fit.rise < MIN_RISE_SAMPLES || fit.rise > Math.min(1.5 * before, after))
    return 'hidden';
  const isRamp = fit.misfit <= (NOISE_ALLOWANCE * noisePower) / 2 + (MAX_RIPPLE * fit.top) ** 2;
  return isRamp ? { length: fit.rise, sigma: fit.riseSigma } : 'modulated';
}
