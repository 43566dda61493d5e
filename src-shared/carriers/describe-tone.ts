import { densityPerHz, noiseUnderReadDb } from '../spectrum/calibration';
import { frequencyAtHz, type Averaging } from '../spectrum/trace';
import { DB_PER_NEPER, fromDb, toDb } from '../units/decibels';
import { tracesFilter, type Spike } from './detect/spikes';
import { displayedLevel } from './levels';
import type { PowerTrace } from './power-trace';
import type { Tone } from './types';

/** A Gaussian filter reads a tone this much low, at worst, half a point from it when the RBW is one point. */
const WORST_SCALLOP_DB = 3;

/** The tone's own power, from the peak that it makes together with the true noise power. */
function withoutNoise(peakPower: number, noisePower: number, averaging: Averaging | null): number {
  if (averaging === 'voltage') return peakPower - noisePower / 2;
  if (averaging !== 'log') return peakPower - noisePower;
  // In a dB average, noise raises a tone by the exponential integral E1(S/N) nepers: nothing above 6 dB.
  const ratio = peakPower / noisePower;
  return peakPower * Math.exp(-Math.exp(-ratio) * Math.log1p(1 / ratio));
}

/** Measures a spike against the mean power under it; null when nothing is left once that is removed. */
export function describeTone(trace: PowerTrace, spike: Spike, floorPower: number): Tone | null {
  const { source, scatter } = trace;
  const floorLevel = displayedLevel(trace, floorPower);
  const noisePower = fromDb(floorLevel + noiseUnderReadDb(source.settings));
  const tonePower = withoutNoise(spike.peakPower, noisePower, source.settings.averaging);
  if (!(tonePower > 0)) return null;

  const power = toDb(tonePower);
  const ratio = tonePower / noisePower;
  // The tone is steady. What scatters is the noise, and the noise beating with the tone.
  const noiseSigmaDb = (DB_PER_NEPER * Math.sqrt(scatter.relativeVariance * (1 + 2 * ratio))) / ratio;
  const mayFallBetweenPoints = !tracesFilter(trace) && source.settings.detector !== 'peak';
  const n0PerHz = densityPerHz(floorLevel, source.settings);
  return {
    frequencyHz: frequencyAtHz(source, spike.position),
    power,
    powerSigmaDb: Math.hypot(noiseSigmaDb, mayFallBetweenPoints ? WORST_SCALLOP_DB / 2 : 0),
    n0PerHz,
    snDb: toDb(ratio),
    cn0DbHz: n0PerHz === null ? null : power - n0PerHz,
  };
}
