import type { Trend } from '../api/trend-commands';

export type TrendPeriod = Pick<Trend, 'fromMs' | 'toMs'>;

/** About one for each pixel of a trend chart. */
const TREND_BUCKETS = 900;

/** Whole seconds. */
export function bucketMsFor({ fromMs, toMs }: TrendPeriod): number {
  return 1000 * Math.max(1, Math.ceil((toMs - fromMs) / TREND_BUCKETS / 1000));
}

/**
 * The trend of a series in memory, in any order of time. Each bucket keeps its extremes, so that a
 * short fade is still there in a long trend. A value that is not a number counts as missing.
 */
export function bucketTrend(
  timesMs: ArrayLike<number>,
  values: ArrayLike<number | null>,
  period: TrendPeriod,
): Trend {
  const { fromMs, toMs } = period;
  const bucketMs = bucketMsFor(period);
  // Buckets lie on multiples of their length, so that the picture does not shimmer while it is panned.
  const firstBucket = Math.floor(fromMs / bucketMs);
  const buckets = new Array<Trend['points'][number] | undefined>(TREND_BUCKETS + 1);
  for (let index = 0; index < timesMs.length; index++) {
    const timeMs = timesMs[index]!;
    const value = values[index] ?? NaN;
    if (!(timeMs >= fromMs && timeMs <= toMs && Number.isFinite(value))) continue;
    const point = (buckets[Math.floor(timeMs / bucketMs) - firstBucket] ??= {
      timeMs,
      min: value,
      max: value,
    });
    point.timeMs = Math.min(point.timeMs, timeMs);
    point.min = Math.min(point.min, value);
    point.max = Math.max(point.max, value);
  }
  return { fromMs, toMs, bucketMs, points: buckets.filter((point) => point !== undefined), gaps: [] };
}
