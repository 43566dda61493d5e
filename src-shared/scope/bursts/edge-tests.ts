import { median } from '../../statistics';
import { fromDb } from '../../units/decibels';
import type { Envelope } from './envelope';
import { isOn, type Runs } from './runs';

/** A smaller step is taken for a change of gain. */
const MIN_CONTRAST = fromDb(2);
/** A run of alternating symbols lowers the power by up to 3 dB, so a brief pause has to be deeper. */
const CLEAR_CONTRAST = fromDb(4.5);
const BRIEF_SHARE = 1 / 40;
/** In a long enough carrier, such a run meets with low noise somewhere. */
const RARE_CONTRAST = fromDb(9);
const RARE_SHARE = 1 / 1000;
/** Independent values differ by 1.13 sigmas on average. */
const MIN_STEP_SIGMAS = 0.7;
/** Noise reaches about 5 in a million trials. */
export const MIN_SIGMAS = 7;
const [MIN_BLOCKS, MAX_BLOCKS] = [8, 64];
const SIGMAS_PER_MEAN_DEVIATION = Math.sqrt(Math.PI / 2);
const MAX_CLEANING_ROUNDS = 8;

const roots = new Float64Array(MAX_BLOCKS);

/** The mean and the scatter of blocks of the envelope. The cube root makes a mean power nearly normal. */
function blocksOf(
  envelope: Envelope,
  first: number,
  length: number,
  count: number,
): { root: number; sigma: number } {
  let [sum, deviation] = [0, 0];
  for (let block = 0; block < count; block++) {
    sum += roots[block] = Math.cbrt(envelope.mean(first + block * length, first + (block + 1) * length));
  }
  for (let block = 0; block < count; block++) deviation += Math.abs(roots[block]! - sum / count);
  return { root: sum / count, sigma: (SIGMAS_PER_MEAN_DEVIATION * deviation) / (count - 1) };
}

/** The usual power in the pauses. */
export function floorOf(envelope: Envelope, runs: Runs): number {
  const { bounds } = runs;
  const step = 2 * Math.ceil(bounds.length / MAX_BLOCKS);
  const powers: number[] = [];
  for (let run = isOn(runs, 0) ? 1 : 0; run + 1 < bounds.length; run += step) {
    powers.push(envelope.mean(bounds[run]!, bounds[run + 1]!));
  }
  return median(powers) ?? 0;
}

/** A shallow pause shows only over many independent values of noise. A few alternating symbols are smooth instead. */
function isSmooth(envelope: Envelope, from: number, pause: number): boolean {
  const length = Math.floor(pause / MAX_BLOCKS);
  if (length < 1) return false;
  const { sigma } = blocksOf(envelope, from, length, MAX_BLOCKS);
  const steps = roots.reduce((sum, root, block) => sum + Math.abs(root - (roots[block - 1] ?? root)), 0);
  return steps / (MAX_BLOCKS - 1) < MIN_STEP_SIGMAS * sigma;
}

/** For a short pause in a burst that fades: how far the step stands out from the pause's own scatter. */
function sigmasOverPause(envelope: Envelope, at: number, pause: number, toBurst: 1 | -1): number {
  const length = Math.floor(pause / (MIN_BLOCKS + 2));
  if (length < MIN_BLOCKS) return 0;
  const { root, sigma } = blocksOf(envelope, (toBurst > 0 ? at - pause : at) + length, length, MIN_BLOCKS);
  const flankOver = (cells: number): number =>
    envelope.mean(Math.min(at, at + toBurst * cells), Math.max(at, at + toBurst * cells));
  const flank = flankOver(pause);
  const isStep = flank > CLEAR_CONTRAST * root ** 3 && flankOver(2 * length) > flank / 2;
  // Halved, because so few blocks give the scatter only roughly.
  return isStep ? (Math.cbrt(flank) - root) / sigma / 2 : 0;
}

/**
 * How far the shorter run at an edge stands out from what the longer one does by itself over such a time,
 * in sigmas. That takes in noise of any bandwidth and the envelope of any modulation.
 */
export function sigmasAt(envelope: Envelope, runs: Runs, edge: number, floor: number): number {
  const [before, at, after] = [runs.bounds[edge - 1]!, runs.bounds[edge]!, runs.bounds[edge + 1]!];
  const longIsAfter = after - at > at - before;
  const [long, short] = longIsAfter ? [after - at, at - before] : [at - before, after - at];
  const length = Math.min(short, Math.floor(long / (MIN_BLOCKS + 1)));
  if (length < 1) return 0;
  const count = Math.min(MAX_BLOCKS, Math.floor(long / length) - 1);
  // Half a block is left out at either end, for the ramps.
  const first = longIsAfter ? at + (length >> 1) : at - (length >> 1) - count * length;

  const longPower = envelope.mean(first, first + count * length);
  const shortPower = longIsAfter ? envelope.mean(before, at) : envelope.mean(at, after);
  const shortIsPause = isOn(runs, edge) === longIsAfter;
  const [on, off] = shortIsPause ? [longPower, shortPower] : [shortPower, longPower];
  const mayBeModulation = shortIsPause && (short < BRIEF_SHARE * long || off > MIN_CONTRAST * floor);
  const contrast = short < RARE_SHARE * long ? RARE_CONTRAST : CLEAR_CONTRAST;
  if (!(on > (mayBeModulation ? contrast : MIN_CONTRAST) * off)) return 0;
  if (shortIsPause && on < CLEAR_CONTRAST * off && isSmooth(envelope, longIsAfter ? before : at, short))
    return 0;
  const { root, sigma } = blocksOf(envelope, first, length, count);
  const sigmas = Math.abs(Math.cbrt(shortPower) - root) / sigma;
  return shortIsPause && sigmas < MIN_SIGMAS
    ? sigmasOverPause(envelope, at, short, longIsAfter ? 1 : -1)
    : sigmas;
}

/**
 * How much of an edge's climb lies within the pause beside it. A real pause has a flat floor and gives 0.
 * A fade or a phase reversal is a parabola in power, and gives a third.
 */
export function roundnessAt(envelope: Envelope, runs: Runs, edge: number): number {
  const { bounds } = runs;
  const [at, toPause] = [bounds[edge]!, isOn(runs, edge) ? -1 : 1];
  const quarter = (bounds[edge + toPause]! - at) / 4;
  const flank = Math.min(Math.abs(quarter), Math.abs(bounds[edge - toPause]! - at));
  const between = (a: number, b: number): number => envelope.mean(Math.min(a, b), Math.max(a, b));
  const floor = between(at + quarter, at + 3 * quarter);
  const climb = between(at, at - toPause * flank) - floor;
  return climb > 0 ? (between(at, at + quarter) - floor) / climb : 1;
}

/** Joins each run that does not stand out to its neighbours, the shortest first. */
export function withoutDoubtfulRuns(envelope: Envelope, runs: Runs): Runs {
  for (let round = 0; round < MAX_CLEANING_ROUNDS; round++) {
    const { bounds, startsOn } = runs;
    const last = bounds.length - 1;
    const lengthOf = (run: number): number =>
      run < 0 || run >= last ? Infinity : bounds[run + 1]! - bounds[run]!;
    const floor = floorOf(envelope, runs);
    const isSure = Array.from(
      bounds,
      (_, edge) => edge > 0 && edge < last && sigmasAt(envelope, runs, edge, floor) >= MIN_SIGMAS,
    );
    const goes = (run: number): boolean =>
      last > 1 &&
      lengthOf(run) < lengthOf(run - 1) &&
      lengthOf(run) <= lengthOf(run + 1) &&
      !isSure[run] &&
      !isSure[run + 1];
    const kept = bounds.filter((_, edge) => edge === 0 || edge === last || !(goes(edge - 1) || goes(edge)));
    if (kept.length === bounds.length) break;
    runs = { bounds: kept, startsOn: startsOn !== goes(0) };
  }
  return runs;
}
