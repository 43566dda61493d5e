import { toDb } from '../../units/decibels';
import { CELL, CELL_LENGTH } from './cells';
import type { Envelope } from './envelope';

/** What the axes of a recording have to hold. */
export interface Extent {
  floorLevel: number;
  peakLevel: number;
  peakAmplitude: number;
}

/** Stands in for the level of samples that are all zero. */
const SILENCE_DB = -120;
const FLOOR_QUANTILE = 0.005;

export function extentOf({ runs }: Envelope): Extent {
  const field = (offset: number): number[] =>
    runs
      .flatMap(({ cells }) => [...cells.filter((_, at) => at % CELL_LENGTH === offset)])
      .filter((value) => Number.isFinite(value) && value !== 0);
  const largest = (offset: number): number =>
    field(offset).reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  const means = field(CELL.meanPower).sort((a, b) => a - b);
  if (means.length === 0) return { floorLevel: SILENCE_DB, peakLevel: 0, peakAmplitude: 1 };
  return {
    floorLevel: toDb(means[Math.floor(FLOOR_QUANTILE * means.length)]!),
    peakLevel: toDb(largest(CELL.maxPower)),
    peakAmplitude: Math.max(...[CELL.minI, CELL.maxI, CELL.minQ, CELL.maxQ].map(largest)),
  };
}
