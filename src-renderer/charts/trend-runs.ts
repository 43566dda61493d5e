import type { Trend, TrendGap } from '@shared/api/trend-commands';
import { median } from '@shared/statistics';

/** A silence this many times the usual spacing of the points is a hole in the record. */
const HOLE_SPACINGS = 3.5;
const FINEST_BUCKET_MS = 1000;

/** False for short gaps that are given as one, and between which most of the time was logged. */
export function isSolid({ startMs, endMs, missingMs }: TrendGap): boolean {
  return missingMs === undefined || missingMs >= (endMs - startMs) / 2;
}

/** Splits a trend wherever the analyzer was lost or nothing was logged, so that no line bridges a gap. */
export function unbrokenStretches({ points, gaps, bucketMs }: Trend): Trend['points'][] {
  const spacingsMs = points.slice(1).map((point, index) => point.timeMs - points[index]!.timeMs);
  const usualMs = spacingsMs.length < 5 ? 0 : median(spacingsMs)!;
  const holeMs = HOLE_SPACINGS * Math.max(bucketMs, usualMs);
  // Gaps of less than a pixel are marked, but would crumble a long trend into dots.
  const breaking = gaps.filter(
    (gap) => bucketMs <= FINEST_BUCKET_MS || (isSolid(gap) && gap.endMs - gap.startMs >= bucketMs / 2),
  );

  const stretches: Trend['points'][] = [];
  points.forEach((point, index) => {
    const beforeMs = points[index - 1]?.timeMs ?? -Infinity;
    const lost = breaking.some((gap) => gap.startMs >= beforeMs && gap.startMs < point.timeMs);
    if (lost || point.timeMs - beforeMs > holeMs) stretches.push([]);
    stretches.at(-1)!.push(point);
  });
  return stretches;
}

/** The breaks in a line that no recorded gap explains. */
export function holesIn(trend: Trend): TrendGap[] {
  const stretches = unbrokenStretches(trend);
  return stretches
    .slice(1)
    .map((stretch, index) => ({ startMs: stretches[index]!.at(-1)!.timeMs, endMs: stretch[0]!.timeMs }))
    .filter((hole) => !trend.gaps.some((gap) => gap.startMs < hole.endMs && gap.endMs > hole.startMs));
}
