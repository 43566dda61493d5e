import { BOLTZMANN_DBW_PER_HZ_K } from '../receiver/noise';
import { fromDb, toDb } from '../units/decibels';

const LIGHT_M_PER_S = 299_792_458;

/** From the (C+N)/N that an analyzer shows between a carrier's top and the floor. */
export function cnFromMarkerDb(markerDb: number): number {
  return toDb(fromDb(markerDb) - 1);
}

export function wavelengthM(frequencyHz: number): number {
  return LIGHT_M_PER_S / frequencyHz;
}

export function pathLossDb(distanceM: number, frequencyHz: number): number {
  return 2 * toDb((4 * Math.PI * distanceM) / wavelengthM(frequencyHz));
}

export function apertureGainDbi(diameterM: number, efficiency: number, frequencyHz: number): number {
  return toDb(efficiency * ((Math.PI * diameterM) / wavelengthM(frequencyHz)) ** 2);
}

/** `lossDb` is all that is lost on the way, the path loss included. */
export function budgetCn0DbHz(eirpDbw: number, lossDb: number, gOverTDbPerK: number): number {
  return eirpDbw - lossDb + gOverTDbPerK - BOLTZMANN_DBW_PER_HZ_K;
}
