import type { SkyLevels } from '@shared/beacon/clear-sky';
import { UserError } from '@shared/errors';
import { quantityOnScale, type Quantity } from '@shared/history/quantities';
import type { LevelUnit } from '@shared/spectrum/trace';
import { meanDb } from '@shared/units/decibels';
import { formatQuantity } from '@shared/units/format';
import type { Database } from 'better-sqlite3';
import { findSeriesId, readingsIn, type Period } from '../../history/tables/series';

const MIN_READINGS = 5;
const LONGEST_MS = 24 * 3600_000;
/** A day's wander and scintillation stay within this; a fade does not. */
const MAX_RANGE_DB = 2;
/** Left out at either end of the range, as strays. */
const STRAY_SHARE = 0.02;

/** The mean level and N0 of a logged stretch. Refuses one that cannot have been clear sky throughout. */
export function clearStretch(
  db: Database,
  pathId: string,
  simulated: boolean,
  unit: LevelUnit,
  stretch: Period,
): SkyLevels {
  if (stretch.toMs - stretch.fromMs > LONGEST_MS) throw new UserError('Pick a stretch of at most 24 hours.');
  const meanOf = (quantity: Quantity, name: string): number => {
    const seriesId = findSeriesId(db, pathId, quantityOnScale(quantity, unit), simulated);
    const values = (seriesId === null ? [] : readingsIn(db, seriesId, stretch)).map(({ value }) => value);
    if (values.length < MIN_READINGS) {
      throw new UserError(
        `That stretch holds fewer than ${MIN_READINGS} readings of ${name}. Pick a longer one.`,
      );
    }
    const sorted = Float64Array.from(values).sort();
    const strays = Math.floor(STRAY_SHARE * sorted.length);
    const rangeDb = sorted.at(-1 - strays)! - sorted[strays]!;
    if (rangeDb > MAX_RANGE_DB) {
      throw new UserError(
        `In that stretch ${name} moves by ${formatQuantity(rangeDb, 1, 'dB')}, so it is not clear sky. Pick a level one.`,
      );
    }
    return meanDb(values);
  };
  return { levelDbm: meanOf('beacon.level', 'the beacon'), n0DbmPerHz: meanOf('beacon.n0', 'N0') };
}
