import { median, MEDIAN_DIFFERENCE_SIGMAS } from '../statistics';
import { fromDb } from '../units/decibels';

/** From a tone or a skirt to a carrier's top. */
const WINDOW_POINTS = [1, 3, 7, 16, 48];
const MIN_WINDOWS = 12;
/** Noise rarely passes this, and when it does, all that it costs is a fresh average. */
const SURE_FALL_SIGMAS = 5.5;
/** A ratio of two noisy powers has a long upper tail. */
const SURE_RISE_SIGMAS = 7;
/** Scintillation and gain wander stay well below this. */
const MIN_CHANGE_DB = 1.5;
/** The scatter is learned from earlier sweeps, because a change across the band would inflate its own. */
const SCATTER_MEMORY_SWEEPS = 20;
const MIN_LEARNED_SWEEPS = 3;
const SAMPLED_WINDOWS = 400;

/** The running sum of each point's power over its average. A missing point counts as unchanged. */
function sumRatios(sweep: Float32Array, average: Float32Array, sums: Float64Array): void {
  let sum = 0;
  for (let index = 0; index < sweep.length; index++) {
    sum += sweep[index]! > 0 && average[index]! > 0 ? sweep[index]! / average[index]! : 1;
    sums[index + 1] = sum;
  }
}

/**
 * The scatter of the cube root of a window's mean, which for noise is nearly normal. It is taken from
 * windows a little apart, so that neither a wide change nor the RBW filter's smoothing distorts it.
 */
function scatterOf(sums: Float64Array, points: number): number {
  const rootAt = (start: number): number => Math.cbrt((sums[start + points]! - sums[start]!) / points);
  const apart = points + 4;
  const stride = Math.max(points, Math.ceil(sums.length / SAMPLED_WINDOWS));
  const differences: number[] = [];
  for (let start = 0; start + apart + points < sums.length; start += stride) {
    differences.push(Math.abs(rootAt(start + apart) - rootAt(start)));
  }
  return (median(differences) ?? 0) / MEDIAN_DIFFERENCE_SIGMAS;
}

function strays(sums: Float64Array, points: number, scatter: number): boolean {
  const below = points * Math.min(fromDb(-MIN_CHANGE_DB), (1 - SURE_FALL_SIGMAS * scatter) ** 3);
  const above = points * Math.max(fromDb(MIN_CHANGE_DB), (1 + SURE_RISE_SIGMAS * scatter) ** 3);
  for (let start = 0; start + points < sums.length; start++) {
    const sum = sums[start + points]! - sums[start]!;
    if (sum < below || sum > above) return true;
  }
  return false;
}

/** Watches sweeps on one grid for a change that noise cannot explain. */
export class SuddenChange {
  private readonly scatters = new Map<number, number>();
  private sums = new Float64Array();
  private sweeps = 0;

  /** Whether a sweep differs anywhere from the average of the `averaged` sweeps before it. Both are in linear power. */
  isIn(sweep: Float32Array, average: Float32Array, averaged: number): boolean {
    // A young average has noise of its own.
    const widening = Math.sqrt(1 + 1 / averaged);
    if (this.sums.length !== sweep.length + 1) this.sums = new Float64Array(sweep.length + 1);
    const { sums } = this;
    sumRatios(sweep, average, sums);
    const weight = 1 / Math.min(++this.sweeps, SCATTER_MEMORY_SWEEPS);
    let changed = false;
    for (const points of WINDOW_POINTS.filter((each) => sweep.length >= MIN_WINDOWS * each)) {
      const usual = this.scatters.get(points) ?? 0;
      changed ||= strays(sums, points, usual * widening);
      this.scatters.set(points, usual + weight * (scatterOf(sums, points) / widening - usual));
    }
    return changed && this.sweeps > MIN_LEARNED_SWEEPS;
  }
}
