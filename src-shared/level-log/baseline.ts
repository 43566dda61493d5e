import { clamp, median } from '../statistics';
import type { LevelSeries } from './level-log';
import { probedMedian } from './sampling';
import { HOUR_MS } from '../time/durations';

const BLOCK_MS = 300_000;
const MIN_BLOCKS = 100;
/** The first guess at clear sky is the level that a tenth of the surrounding day exceeds. */
const BRIGHT = { reachMs: 12 * HOUR_MS, quantile: 0.9 };
/** Gain and gases move the level by about 1 dB in a day, so anything further under that guess is rain. */
const WANDER_DB = 1.25;
/** Wide enough to pass over showers, and narrow enough to follow three quarters of a daily swing. */
const FOLLOW_REACH_MS = 5 * HOUR_MS;
/** A few lulls in hours of rain are not quite dry, so the median reaches out for five hours of dry blocks. */
const MIN_WINDOW = { blocks: 60, reachMs: 18 * HOUR_MS };
const WET_DB = 0.35;
/** A fade's shallow flanks are not clear sky either. */
const FLANK_BLOCKS = 3;
const PASSES = 4;

interface Point {
  timeMs: number;
  levelDb: number;
}

function blockMedians({ timesMs, levelsDb }: LevelSeries, blockMs: number): Point[] {
  const blocks: Point[] = [];
  for (let from = 0, to = 0; from < timesMs.length; from = to) {
    do to++;
    while (to < timesMs.length && timesMs[to]! - timesMs[from]! < blockMs);
    blocks.push({
      timeMs: (timesMs[from]! + timesMs[to - 1]!) / 2,
      levelDb: probedMedian(to - from, (index) => levelsDb[from + index]!),
    });
  }
  return blocks;
}

function runningQuantile(points: Point[], reachMs: number, quantile: number): Point[] {
  const levelsDb = Float32Array.from(points, ({ levelDb }) => levelDb);
  let [from, to] = [0, 0];
  return points.map(({ timeMs }) => {
    while (points[from]!.timeMs < timeMs - reachMs) from++;
    while (to < points.length && points[to]!.timeMs <= timeMs + reachMs) to++;
    const distanceMs = (index: number): number => Math.abs((points[index]?.timeMs ?? Infinity) - timeMs);
    let [first, end] = [from, to];
    while (
      end - first < MIN_WINDOW.blocks &&
      Math.min(distanceMs(first - 1), distanceMs(end)) < MIN_WINDOW.reachMs
    ) {
      if (distanceMs(first - 1) < distanceMs(end)) first--;
      else end++;
    }
    return { timeMs, levelDb: levelsDb.slice(first, end).sort()[Math.floor(quantile * (end - first))]! };
  });
}

/** Straight between the points and level beyond them. To be asked for rising times. */
function lineThrough(points: Point[]): (timeMs: number) => number {
  let next = 0;
  return (timeMs) => {
    while (next < points.length && points[next]!.timeMs < timeMs) next++;
    const [before, after] = [points[next - 1], points[next]];
    if (!before || !after) return (before ?? after)!.levelDb;
    const share = (timeMs - before.timeMs) / (after.timeMs - before.timeMs);
    return before.levelDb + share * (after.levelDb - before.levelDb);
  };
}

function dryBlocks(blocks: Point[], reference: Point[], marginDb: number): Point[] {
  const referenceAt = lineThrough(reference);
  const wet = blocks.map(({ timeMs, levelDb }) => referenceAt(timeMs) - levelDb > marginDb);
  const clear = blocks.filter(
    (_, index) => !wet.slice(Math.max(0, index - FLANK_BLOCKS), index + FLANK_BLOCKS + 1).includes(true),
  );
  return clear.length > 0 ? clear : blocks.filter((_, index) => !wet[index]);
}

/** The level that each sample would have had without rain: a running median of the dry times, drawn across the wet. */
export function clearSkyBaseline(series: LevelSeries, stepMs: number): Float32Array {
  const blocks = blockMedians(series, Math.min(BLOCK_MS, (series.timesMs.length * stepMs) / MIN_BLOCKS));
  // A noisy receiver's blocks scatter, and must not pass for wet by that alone.
  const scatterDb =
    median(blocks.slice(1).map(({ levelDb }, index) => Math.abs(levelDb - blocks[index]!.levelDb))) ?? 0;
  const wetDb = clamp(3 * scatterDb, WET_DB, WANDER_DB);
  let baseline = runningQuantile(blocks, BRIGHT.reachMs, BRIGHT.quantile);
  for (let pass = 0; pass < PASSES; pass++) {
    const dry = dryBlocks(blocks, baseline, pass === 0 ? WANDER_DB : wetDb);
    if (dry.length > 0) baseline = runningQuantile(dry, FOLLOW_REACH_MS, 0.5);
  }
  const baselineAt = lineThrough(baseline);
  return series.levelsDb.map((_, index) => baselineAt(series.timesMs[index]!));
}
