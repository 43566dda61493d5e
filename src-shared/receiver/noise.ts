import { fromDb, toDb } from '../units/decibels';

export const REFERENCE_K = 290;
export const BOLTZMANN_DBW_PER_HZ_K = toDb(1.380649e-23);

/** Also the temperature of a loss at 290 K, at its input. */
export function noiseTemperatureK(noiseFigureDb: number): number {
  return (fromDb(noiseFigureDb) - 1) * REFERENCE_K;
}

export function noiseFigureDb(temperatureK: number): number {
  return toDb(1 + temperatureK / REFERENCE_K);
}

export function noiseDensityDbmPerHz(temperatureK: number): number {
  return BOLTZMANN_DBW_PER_HZ_K + 30 + toDb(temperatureK);
}

export interface Stage {
  noiseK: number;
  gainDb: number;
}

export function lossStage(lossDb: number): Stage {
  return { noiseK: noiseTemperatureK(lossDb), gainDb: -lossDb };
}

/** What each stage adds at the first one's input, by Friis. */
export function cascadeSharesK(stages: Stage[]): number[] {
  let aheadDb = 0;
  return stages.map(({ noiseK, gainDb }) => {
    const shareK = noiseK / fromDb(aheadDb);
    aheadDb += gainDb;
    return shareK;
  });
}

export function gOverTDbPerK(gainDbi: number, systemNoiseK: number): number {
  return gainDbi - toDb(systemNoiseK);
}
