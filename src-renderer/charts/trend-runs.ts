import type { Trend } from '@shared/api/trend-commands';
import { median } from '@shared/statistics';

/** A silence this many times the usual spacing of the points is a hole in the record. */
const HOLE_SPACINGS = 3.5;

/** Splits a trend wherever the analyzer was lost or nothing was logged, so that no line bridges a gap. */
export function unbrokenStretches({ points, gaps, bucketMs }: Trend): Trend['points'][] {
  const spacingsMs = points.slice(1).map((point, index) => point.timeMs - points[index]!.timeMs);
  const usualMs = spacingsMs.length < 5 ? 0 : median(spacingsMs)!;
  const holeMs = HOLE_SPACINGS * Math.max(bucketMs, usualMs);

  const stretches: Trend['points'][] = [];
  points.forEach((point, index) => {
    const beforeMs = points[index - 1]?.timeMs ?? -Infinity;
    const lost = gaps.some((gap) => gap.startMs >= beforeMs && gap.startMs < point.timeMs);
    if (lost || point.timeMs - beforeMs > holeMs) stretches.push([]);
    stretches.at(-1)!.push(point);
  });
  return stretches;
}
