import { DB_PER_NEPER, toDb } from '../units/decibels';
import type { PowerTrace } from './power-trace';

/**
 * The displayed level of noise or of a carrier whose points have this mean power. The calibration for a
 * trace averaged in dB or in volts holds for the mean on that scale, which scatter puts a little lower.
 */
export function displayedLevel({ source, scatter }: PowerTrace, meanPower: number): number {
  const variance = scatter.relativeVariance;
  switch (source.settings.averaging) {
    case 'log':
      return toDb(meanPower) - DB_PER_NEPER * (variance / 2 + variance ** 2 / 12);
    case 'voltage':
      return toDb(meanPower / (1 + variance / 4));
    default:
      return toDb(meanPower);
  }
}

/** The standard deviation of one point in dB: the trigamma function, by its series. */
export function scatterDb({ scatter }: PowerTrace): number {
  const variance = scatter.relativeVariance;
  return DB_PER_NEPER * Math.sqrt(variance + variance ** 2 / 2 + variance ** 3 / 7);
}
