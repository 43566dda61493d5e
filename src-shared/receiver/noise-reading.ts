import { UserError } from '../errors';
import { mean } from '../statistics';
import { meanDb } from '../units/decibels';
import { formatQuantity } from '../units/format';

export interface NoiseReading {
  n0DbmPerHz: number;
  /** One standard deviation of the mean. */
  sigmaDb: number;
  timeMs: number;
}

const DRIFT_LIMIT_DB = 0.2;
const DRIFT_SIGMAS = 3.5;
const JUMP_LIMIT_DB = 1;

/** The mean of evenly timed densities, which must be steady: a load that is still moving has no one temperature. */
export function steadyReading(levelsDb: number[], timeMs: number): NoiseReading {
  const count = levelsDb.length;
  const middleDb = mean(levelsDb);
  const places = levelsDb.map((_, index) => index / (count - 1) - 0.5);
  const spread = mean(places.map((place) => place ** 2));
  const driftDb = mean(levelsDb.map((level, index) => (level - middleDb) * places[index]!)) / spread;
  const variance = mean(levelsDb.map((level) => (level - middleDb) ** 2));
  const driftSigmaDb = Math.sqrt(Math.max(0, variance - driftDb ** 2 * spread) / ((count - 2) * spread));
  if (Math.abs(driftDb) > Math.max(DRIFT_LIMIT_DB, DRIFT_SIGMAS * driftSigmaDb)) {
    throw new UserError(
      `The noise ${driftDb > 0 ? 'rose' : 'fell'} by ${formatQuantity(Math.abs(driftDb), 2, 'dB')} during the reading. Hold the load still, let the LNB warm up, and read again.`,
    );
  }
  const rangeDb = Math.max(...levelsDb) - Math.min(...levelsDb);
  if (rangeDb > JUMP_LIMIT_DB) {
    throw new UserError(
      `The noise jumped by ${formatQuantity(rangeDb, 1, 'dB')} during the reading. Look for a loose connector, or for a signal at this frequency.`,
    );
  }
  return { n0DbmPerHz: meanDb(levelsDb), sigmaDb: Math.sqrt(variance / (count - 1)), timeMs };
}
