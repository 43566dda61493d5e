import { clamp, lowest } from '../../statistics';

const ITERATIONS = 8;
const NUDGE = 1e-3;
/** Another shape has to fit better than the raised cosine by this many noise variances. */
const BETTER_SHAPE = 10;

/** Each passes 0.5 at 0, and takes a time of 1 from 0.1 to 0.9. */
const SHAPES: ((time: number) => number)[] = [
  (time) => 0.5 + 0.5 * Math.sin(clamp(2 * Math.asin(0.8) * time, -Math.PI / 2, Math.PI / 2)),
  (time) => clamp(0.5 + 0.8 * time, 0, 1),
  (time) => Math.max(0, 1 - 0.5 * 9 ** -time),
];

type Vector = [number, number, number];

/** Times are indices of the amplitudes. */
export interface Ramp {
  top: number;
  middle: number;
  rise: number;
}

export interface RampFit extends Ramp {
  riseSigma: number;
  /** The mean square of what the ramp leaves unexplained. */
  misfit: number;
}

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The mean magnitude of a signal in noise (the Rice mean), within 1 %. */
function inNoise(amplitude: number, noisePower: number): number {
  const power = amplitude * amplitude;
  return noisePower > 0
    ? Math.sqrt(power + noisePower * (0.5 + 0.285 * Math.exp((-0.8 * power) / noisePower)))
    : amplitude;
}

/** Least squares, by Gauss and Newton. */
function fitShape(
  amplitudes: Float32Array,
  noisePower: number,
  shape: (time: number) => number,
  { top, middle, rise }: Ramp,
): RampFit {
  let [riseSigma, misfit] = [Infinity, Infinity];
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const normal: [Vector, Vector, Vector] = [
      [0, 0, 0],
      [0, 0, 0],
      [0, 0, 0],
    ];
    const pull: Vector = [0, 0, 0];
    let [squares, lagged, errorBefore] = [0, 0, 0];
    for (let at = 0; at < amplitudes.length; at++) {
      const time = (at - middle) / rise;
      const share = shape(time);
      const expected = inNoise(top * share, noisePower);
      const gain = expected > 0 ? (top * share) / expected : 0;
      const slope = (gain * top * (shape(time + NUDGE) - share)) / NUDGE / rise;
      const gradient: Vector = [gain * share, -slope, -slope * time];
      const error = amplitudes[at]! - expected;
      for (let row = 0; row < 3; row++) {
        pull[row]! += gradient[row]! * error;
        for (let column = 0; column < 3; column++)
          normal[row]![column]! += gradient[row]! * gradient[column]!;
      }
      squares += error * error;
      lagged += error * errorBefore;
      errorBefore = error;
    }
    const [a, b, c] = normal;
    const determinant = dot(a, cross(b, c));
    if (!(determinant > 0)) return { top, middle, rise, riseSigma: Infinity, misfit: Infinity };
    const riseStep = dot(cross(a, b), pull) / determinant;
    top += dot(cross(b, c), pull) / determinant;
    middle += clamp(dot(cross(c, a), pull) / determinant, -rise / 2, rise / 2);
    rise += clamp(riseStep, -rise / 2, rise / 2);
    misfit = squares / (amplitudes.length - 3);
    // Filtered noise averages out more slowly than white noise.
    const correlation = clamp(lagged / squares || 0, 0, 0.9);
    riseSigma = Math.sqrt(
      (((misfit * cross(a, b)[2]) / determinant) * (1 + correlation)) / (1 - correlation),
    );
    if (Math.abs(riseStep) < NUDGE * rise) break;
  }
  return { top, middle, rise, riseSigma, misfit };
}

/** Fits a raised-cosine, straight or exponential ramp. A fit uses every sample, where two crossings would use four. */
export function fitRamp(amplitudes: Float32Array, noisePower: number, guess: Ramp): RampFit {
  const [usual, ...others] = SHAPES.map((shape) => fitShape(amplitudes, noisePower, shape, guess));
  const best = lowest(others, ({ misfit }) => misfit)!;
  return best.misfit * (1 + BETTER_SHAPE / amplitudes.length) < usual!.misfit ? best : usual!;
}
