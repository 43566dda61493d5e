import { QUANTITIES, type Quantity } from '@shared/history/quantities';
import type { Database } from 'better-sqlite3';
import { floorTo, isAveragedAsPower, TIER_WIDTHS_MS } from '../history/tables/roll-ups';
import type { Period } from '../history/tables/series';
import { EACH_SERIES } from './archive-tables';

/** A roll-up that straddles an end of the stretch also sums what lay outside, so it is made again from what lies within. */
export function rebuildEdgeRollUps(db: Database, { fromMs, toMs }: Period): void {
  const asPower = JSON.stringify((Object.keys(QUANTITIES) as Quantity[]).filter(isAveragedAsPower));
  const fromReadings = db.prepare(
    `INSERT OR REPLACE INTO roll_ups
     SELECT @widthMs, series_id, @startMs, min(time_ms), count(*), min(value), max(value),
       iif((SELECT quantity FROM series WHERE id = series_id) IN (SELECT value FROM json_each(@asPower)),
           sum(pow(10, value / 10)), sum(value))
     FROM readings WHERE ${EACH_SERIES} AND time_ms >= @startMs AND time_ms < @startMs + @widthMs GROUP BY series_id`,
  );
  const fromFiner = db.prepare(
    `INSERT OR REPLACE INTO roll_ups
     SELECT @widthMs, series_id, @startMs, min(first_ms), sum(count), min(min), max(max), sum(sum) FROM roll_ups
     WHERE width_ms = @finerMs AND ${EACH_SERIES} AND start_ms >= @startMs AND start_ms < @startMs + @widthMs
     GROUP BY series_id`,
  );
  TIER_WIDTHS_MS.forEach((widthMs, tier) => {
    const finerMs = TIER_WIDTHS_MS[tier - 1];
    for (const startMs of new Set([floorTo(fromMs, widthMs), floorTo(toMs, widthMs)])) {
      if (startMs >= fromMs && startMs + widthMs - 1 <= toMs) continue;
      (finerMs === undefined ? fromReadings : fromFiner).run({ widthMs, startMs, finerMs, asPower });
    }
  });
}
