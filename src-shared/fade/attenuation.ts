import { fromDb, toDb } from '../units/decibels';
import type { Figure } from '../transmit/result';
import type { Temperatures } from './settings';

/** Here a tenth of a decibel of N0, or 3 % of Ts, moves the result by half a decibel. */
const NOISE_SATURATION_DB = 6;

/** What the sky adds to the system temperature while it absorbs this much. */
export function rainNoiseK(attenuationDb: number, { mediumK }: Temperatures): number {
  return mediumK * (1 - fromDb(-attenuationDb));
}

export function addedNoiseK(noiseRiseDb: number, { systemNoiseK }: Temperatures): number {
  return systemNoiseK * (fromDb(noiseRiseDb) - 1);
}

/** The radiometer's method, which needs no beacon. */
export function attenuationByNoise(noiseRiseDb: number, temperatures: Temperatures): Figure {
  const addedK = addedNoiseK(noiseRiseDb, temperatures);
  return addedK >= rainNoiseK(NOISE_SATURATION_DB, temperatures)
    ? { valueDb: NOISE_SATURATION_DB, atLeast: true }
    : { valueDb: -toDb(1 - addedK / temperatures.mediumK), atLeast: false };
}

/** The receiver's gain cancels out of this one. */
export function attenuationByCn0Drop(dropDb: number, { systemNoiseK, mediumK }: Temperatures): number {
  return toDb((fromDb(dropDb) * systemNoiseK + mediumK) / (systemNoiseK + mediumK));
}
