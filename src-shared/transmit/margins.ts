import { lowest } from '../statistics';
import { toDb } from '../units/decibels';
import type { Figure } from './result';

/** 3 dB. */
export const NEAR_FLOOR_RATIO = 2;
/** A floor that adds less than this to a reading cannot put a verdict in doubt. */
const NEGLIGIBLE_FLOOR_DB = 0.2;

/**
 * A signal over something unwanted, as the trace shows it. That is only a bound near the floor, and
 * also where it breaks the limit but would meet it with the floor's share taken out.
 */
export function ratioAboveFloor(signal: number, unwanted: number, floor: number, limitDb: number): Figure {
  const valueDb = toDb(signal / unwanted);
  if (unwanted < NEAR_FLOOR_RATIO * floor) return { valueDb, atLeast: true };
  const floorDb = toDb(unwanted / (unwanted - floor));
  return {
    valueDb,
    atLeast: valueDb < limitDb && valueDb + floorDb >= limitDb && floorDb > NEGLIGIBLE_FLOOR_DB,
  };
}

/** The figure that decides: the worst sure failure, or else the worst of all. */
export function decidingMargin<T extends Figure>(margins: T[]): T | undefined {
  const failures = margins.filter((margin) => margin.valueDb < 0 && !margin.atLeast);
  return lowest(failures.length > 0 ? failures : margins, (margin) => margin.valueDb);
}

export function verdictOn(margin: Figure): 'pass' | 'fail' | 'cannot-tell' {
  if (margin.valueDb >= 0) return 'pass';
  return margin.atLeast ? 'cannot-tell' : 'fail';
}
