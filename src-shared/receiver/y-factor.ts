import { fromDb } from '../units/decibels';
import { REFERENCE_K } from './noise';

// The Y-factor is the hot reading over the cold one. `analyzerK` is t: the analyzer's noise at the LNB's input.

export function systemNoiseFromYK(yDb: number, absorberK: number, lnbK: number, analyzerK: number): number {
  const r = fromDb(-yDb);
  return (absorberK + lnbK) * r - analyzerK * (1 - r);
}

export function lnbNoiseFromYK(yDb: number, hotK: number, coldK: number, analyzerK: number): number {
  const r = fromDb(-yDb);
  return (hotK * r - coldK) / (1 - r) - analyzerK;
}

export function hotTemperatureK(enrDb: number): number {
  return REFERENCE_K * (1 + fromDb(enrDb));
}
