import { setImmediate as nextTurn } from 'node:timers/promises';
import type { LevelLogCommandResults } from '@shared/api/level-log-commands';
import type { Trend } from '@shared/api/trend-commands';
import { bucketMsFor, bucketTrend, type TrendPeriod } from '@shared/history/bucket-trend';
import type { LevelLogCurves } from '@shared/level-log/level-log';
import { unbrokenStretches } from '@shared/level-log/sampling';
import type { Database } from 'better-sqlite3';
import { loadCurves } from '../tables/level-logs';

/** The log last looked at, since every zoom asks again. A log never changes under its id. */
const latest = new WeakMap<Database, { id: number; curves: Promise<LevelLogCurves> }>();

function curvesOf(db: Database, id: number): Promise<LevelLogCurves> {
  if (latest.get(db)?.id !== id) {
    const curves = loadCurves(db, id);
    latest.set(db, { id, curves });
    curves.catch(() => latest.delete(db));
  }
  return latest.get(db)!.curves;
}

export function forgetCurves(db: Database): void {
  latest.delete(db);
}

function countBefore(timesMs: Float64Array, timeMs: number): number {
  let [low, high] = [0, timesMs.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (timesMs[middle]! < timeMs) low = middle + 1;
    else high = middle;
  }
  return low;
}

export async function levelLogTrends(
  db: Database,
  id: number,
  period: TrendPeriod,
): Promise<LevelLogCommandResults['levelLog.trends']> {
  const curves = await curvesOf(db, id);
  const [from, to] = [
    countBefore(curves.timesMs, period.fromMs),
    countBefore(curves.timesMs, period.toMs + 1),
  ];
  const timesMs = curves.timesMs.subarray(from, to);
  const bucketMs = bucketMsFor(period);
  const gaps = unbrokenStretches(timesMs)
    .slice(1)
    .map((stretch) => ({ startMs: timesMs[stretch.from - 1]!, endMs: timesMs[stretch.from]! }))
    .filter(({ startMs, endMs }) => endMs - startMs >= bucketMs);
  const trendOf = async (values: Float32Array): Promise<Trend> => {
    await nextTurn();
    return { ...bucketTrend(timesMs, values.subarray(from, to), period), gaps };
  };
  return {
    level: await trendOf(curves.levelsDb),
    baseline: await trendOf(curves.baselineDb),
    attenuation: await trendOf(curves.attenuationDb),
  };
}
