import { clamp, median } from '../statistics';

const MAX_PROBES = 20_000;
/** One missed sample is jitter; two are a hole. */
const HOLE_STEPS = 2.5;
const MIN_HOLE_MS = 5000;
const NEARBY_STEPS = 5;

/** The median of `valueAt` over evenly spread indices below `count`, which is quick for millions. */
export function probedMedian(count: number, valueAt: (index: number) => number): number {
  const probes = clamp(count, 0, MAX_PROBES);
  return (
    median(Array.from({ length: probes }, (_, probe) => valueAt(Math.floor((probe * count) / probes)))) ?? 0
  );
}

export function usualStepMs(timesMs: Float64Array): number {
  return probedMedian(timesMs.length - 1, (index) => timesMs[index + 1]! - timesMs[index]!);
}

/** Indices from `from` up to, and without, `to`. */
export interface Stretch {
  from: number;
  to: number;
}

/** The stretches between holes. A step is judged by those around it too, since loggers change their rate. */
export function unbrokenStretches(timesMs: Float64Array): Stretch[] {
  const limitMs = Math.max(MIN_HOLE_MS, HOLE_STEPS * usualStepMs(timesMs));
  const stretches: Stretch[] = [];
  let from = 0;
  for (let index = 1; index < timesMs.length; index++) {
    const stepMs = timesMs[index]! - timesMs[index - 1]!;
    if (stepMs <= limitMs) continue;
    const nearby = timesMs.subarray(Math.max(0, index - 1 - NEARBY_STEPS), index + 1 + NEARBY_STEPS);
    if (stepMs <= HOLE_STEPS * usualStepMs(nearby)) continue;
    stretches.push({ from, to: index });
    from = index;
  }
  return [...stretches, { from, to: timesMs.length }];
}
