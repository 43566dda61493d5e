import type { Samples } from '../samples';

const REACH = 63;
/** A Hann-windowed Hilbert transformer, good from 0.015 to 0.485 cycles a sample. Its even taps are zero. */
const TAPS = Float64Array.from(
  { length: REACH + 1 },
  (_, lag) =>
    (lag % 2) * (2 / (Math.PI * Math.max(1, lag))) * Math.cos((Math.PI * lag) / (2 * REACH + 2)) ** 2,
);

/** Gives a real signal its Q, so that its power does not rise and fall with the carrier. The mean power is kept. */
export function withQuadrature(samples: Samples): Samples {
  return {
    ...samples,
    read(from, count, iq = new Float32Array(2 * count)) {
      const [first, end] = [Math.max(0, from - REACH), Math.min(samples.count, from + count + REACH)];
      const real = new Float32Array(2 * (count + 2 * REACH));
      real.set(samples.read(first, end - first), 2 * (first - from + REACH));
      for (let out = 0, at = 2 * REACH; out < iq.length; out += 2, at += 2) {
        let q = 0;
        for (let lag = 1; lag <= REACH; lag += 2)
          q += TAPS[lag]! * (real[at - 2 * lag]! - real[at + 2 * lag]!);
        iq[out] = real[at]! * Math.SQRT1_2;
        iq[out + 1] = q * Math.SQRT1_2;
      }
      return iq;
    },
  };
}
