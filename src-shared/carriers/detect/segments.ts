import type { PowerTrace } from '../power-trace';
import { contrastSigmas, independentPoints, type Scatter } from '../scatter';

/** A stretch of the trace whose points cannot be told apart. `end` is not included. */
export interface Segment {
  start: number;
  end: number;
  /** The usable points in it. */
  count: number;
  power: number;
}

/** How finely to look: in blocks of `minPoints`, or larger ones where less detail will do. */
export interface BlockSizes {
  minPoints: number;
  pointsAt?: (start: number) => number;
}

/** Low enough to keep the weakest measurable carrier; the later stages remove what noise lets through. */
const MERGE_BELOW_SIGMAS = 3.4;

/** Up to this relative difference, the likelihood ratio needs no logarithms. */
const NEARLY_GAUSSIAN_DIFFERENCE = 0.7;

/** Segments as parallel arrays, since there is one for every point at first. */
interface Runs {
  length: number;
  starts: Int32Array;
  counts: Int32Array;
  powers: Float64Array;
  weights: Float64Array;
  /** Of merging each run with the next; NaN where either has changed since it was worked out. */
  costs: Float64Array;
}

function initialRuns({ power, scatter }: PowerTrace, blocks: BlockSizes): Runs {
  const capacity = Math.ceil(power.length / blocks.minPoints);
  const starts = new Int32Array(capacity);
  const counts = new Int32Array(capacity);
  const powers = new Float64Array(capacity);
  const weights = new Float64Array(capacity);
  let length = 0;
  for (let start = 0; start < power.length;) {
    const end = Math.min(power.length, start + Math.max(blocks.minPoints, blocks.pointsAt?.(start) ?? 0));
    let sum = 0;
    let count = 0;
    for (let index = start; index < end; index++) {
      sum += power[index]!;
      if (power[index]! > 0) count++;
    }
    if (count > 0) {
      starts[length] = start;
      counts[length] = count;
      powers[length] = sum / count;
      weights[length++] = independentPoints(scatter, count);
    }
    start = end;
  }
  return { length, starts, counts, powers, weights, costs: new Float64Array(length + 1).fill(NaN) };
}

/** The squared contrast between a run and the next. */
function mergeCost({ powers, counts, weights }: Runs, scatter: Scatter, run: number): number {
  const left = powers[run]!;
  const right = powers[run + 1]!;
  const difference = 2 * (left - right);
  const sum = left + right;
  if (Math.abs(difference) > NEARLY_GAUSSIAN_DIFFERENCE * sum) {
    return contrastSigmas(scatter, left, counts[run]!, right, counts[run + 1]!) ** 2;
  }
  const leftWeight = weights[run]!;
  const rightWeight = weights[run + 1]!;
  return (
    (difference * difference * leftWeight * rightWeight) /
    (sum * sum * (leftWeight + rightWeight) * scatter.relativeVariance)
  );
}

/** Merges, in place, every pair of runs that are each other's closest match and alike enough. */
function mergeClosestPairs(runs: Runs, scatter: Scatter): void {
  const { starts, counts, powers, weights, costs, length } = runs;
  for (let run = 0; run < length - 1; run++)
    if (Number.isNaN(costs[run])) costs[run] = mergeCost(runs, scatter, run);
  costs[length - 1] = costs[length] = Infinity;

  let kept = 0;
  for (let run = 0, costBefore = Infinity; run < length; run++, kept++) {
    const cost = costs[run]!;
    const count = counts[run]!;
    starts[kept] = starts[run]!;
    if (cost < MERGE_BELOW_SIGMAS ** 2 && cost <= costs[run + 1]! && cost <= costBefore) {
      const total = count + counts[run + 1]!;
      powers[kept] = (powers[run]! * count + powers[run + 1]! * counts[run + 1]!) / total;
      counts[kept] = total;
      weights[kept] = independentPoints(scatter, total);
      costBefore = costs[++run]!;
      costs[kept] = costs[Math.max(0, kept - 1)] = NaN;
    } else {
      powers[kept] = powers[run]!;
      counts[kept] = count;
      weights[kept] = weights[run]!;
      costs[kept] = costBefore = cost;
    }
  }
  runs.length = kept;
}

/**
 * Reduces the trace to a staircase by merging like neighbours, from small blocks upward. That keeps a
 * two-point notch and a thousand-point hump alike, with no smoothing width to choose.
 */
export function segmentTrace(trace: PowerTrace, blocks: BlockSizes): Segment[] {
  const runs = initialRuns(trace, blocks);
  for (let before = Infinity; runs.length > 1 && runs.length < before;) {
    before = runs.length;
    mergeClosestPairs(runs, trace.scatter);
  }

  const segments: Segment[] = [];
  for (let run = 0; run < runs.length; run++) {
    const end = run + 1 < runs.length ? runs.starts[run + 1]! : trace.power.length;
    segments.push({ start: runs.starts[run]!, end, count: runs.counts[run]!, power: runs.powers[run]! });
  }
  return segments;
}

/** The width, in points, of a segment together with the unbroken run of neighbours that belong with it. */
export function widthAround(
  segments: Segment[],
  index: number,
  belongs: (other: Segment) => boolean,
): number {
  let first = index;
  let last = index;
  while (first > 0 && belongs(segments[first - 1]!)) first--;
  while (last < segments.length - 1 && belongs(segments[last + 1]!)) last++;
  return widthOf(segments, first, last);
}

/** The width, in points, from the start of one segment to the end of another. */
export function widthOf(segments: Segment[], first: number, last: number): number {
  return segments[last]!.end - segments[first]!.start;
}

/** The segment reached by going `points` from the edge of `from` toward `limit`, and no further. */
export function segmentBeyond(segments: Segment[], from: number, limit: number, points: number): Segment {
  const direction = Math.sign(limit - from);
  let index = from;
  for (let covered = 0; index !== limit && covered < points; covered += widthOf(segments, index, index)) {
    index += direction;
  }
  return segments[index]!;
}
