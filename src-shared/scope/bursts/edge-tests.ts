import { fromDb } from '../../units/decibels';
import type { Envelope } from './envelope';
import { isOn, type Runs } from './runs';

/** A smaller step is taken for a change of gain. */
const MIN_CONTRAST = fromDb(2);
/** Noise reaches about 5 in a million trials. */
export const MIN_SIGMAS = 7;
const [MIN_BLOCKS, MAX_BLOCKS] = [8, 64];
const SIGMAS_PER_MEAN_DEVIATION = Math.sqrt(Math.PI / 2);
const MAX_CLEANING_ROUNDS = 8;

const blocks = new Float64Array(MAX_BLOCKS);

/**
 * How far the shorter run at an edge stands out from what the longer one does by itself over such a time,
 * in sigmas. That takes in noise of any bandwidth and the envelope of any modulation. The cube root makes
 * a mean power nearly normal.
 */
export function sigmasAt(envelope: Envelope, runs: Runs, edge: number): number {
  const [before, at, after] = [runs.bounds[edge - 1]!, runs.bounds[edge]!, runs.bounds[edge + 1]!];
  const longIsAfter = after - at > at - before;
  const [long, short] = longIsAfter ? [after - at, at - before] : [at - before, after - at];
  const length = Math.min(short, Math.floor(long / (MIN_BLOCKS + 1)));
  if (length < 1) return 0;
  const count = Math.min(MAX_BLOCKS, Math.floor(long / length) - 1);
  // Half a block is left out at either end, for the ramps.
  const first = longIsAfter ? at + (length >> 1) : at - (length >> 1) - count * length;
  let [sum, deviation] = [0, 0];
  for (let block = 0; block < count; block++) {
    sum += blocks[block] = Math.cbrt(envelope.mean(first + block * length, first + (block + 1) * length));
  }
  for (let block = 0; block < count; block++) deviation += Math.abs(blocks[block]! - sum / count);

  const longPower = envelope.mean(first, first + count * length);
  const shortPower = longIsAfter ? envelope.mean(before, at) : envelope.mean(at, after);
  const [on, off] = isOn(runs, edge) === longIsAfter ? [longPower, shortPower] : [shortPower, longPower];
  if (!(on > MIN_CONTRAST * off)) return 0;
  return (
    Math.abs(Math.cbrt(shortPower) - sum / count) / ((SIGMAS_PER_MEAN_DEVIATION * deviation) / (count - 1))
  );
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
    const isSure = bounds.map(
      (_, edge) => edge > 0 && edge < last && sigmasAt(envelope, runs, edge) >= MIN_SIGMAS,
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
