import { UserError } from '../errors';
import { counted, formatUtcDateTime } from '../units/format';
import type { LevelSeries } from './level-log';
import { probedMedian, usualStepMs } from './sampling';

/** No receiver follows a fade this far from its usual level. */
const MAX_RANGE_DB = 70;
/** Rain does not come and go by this much between samples a minute apart, nor by the larger between slower ones. */
const DROPOUT_DB = { fast: 10, slow: 25 };
const FAST_STEP_MS = 60_000;
const MIN_INTERLEAVED_ROWS = 40;
const MIN_INTERLEAVED_DB = 1.1;

function inTimeOrder(series: LevelSeries, notes: string[]): LevelSeries {
  const { timesMs, levelsDb } = series;
  let backwards = 0;
  for (let index = 1; index < timesMs.length; index++) if (timesMs[index]! < timesMs[index - 1]!) backwards++;
  if (backwards === 0) return series;
  notes.push(`Rows were out of time order in ${counted(backwards, 'place')}, and were sorted.`);
  const order = new Uint32Array(timesMs.length)
    .map((_, index) => index)
    .sort((a, b) => timesMs[a]! - timesMs[b]!);
  return {
    timesMs: timesMs.map((_, index) => timesMs[order[index]!]!),
    levelsDb: levelsDb.map((_, index) => levelsDb[order[index]!]!),
  };
}

/** The length of the run of one value at `from`, if it stands far off the samples on both sides; else 0. */
function dropoutLength(
  levelsDb: Float32Array,
  from: number,
  beforeDb: number | undefined,
  limitDb: number,
): number {
  const levelDb = levelsDb[from]!;
  if (levelsDb[from - 1] === levelDb) return 0;
  let to = from + 1;
  while (levelsDb[to] === levelDb) to++;
  // At the log's edge only one side can be asked.
  const up = (beforeDb ?? levelsDb[to] ?? levelDb) - levelDb;
  const down = (levelsDb[to] ?? beforeDb ?? levelDb) - levelDb;
  return Math.min(up, down) > limitDb || Math.max(up, down) < -limitDb ? to - from : 0;
}

function withoutDropouts({ timesMs, levelsDb }: LevelSeries, notes: string[]): LevelSeries {
  const usualDb = probedMedian(levelsDb.length, (index) => levelsDb[index]!);
  const limitDb = usualStepMs(timesMs) <= FAST_STEP_MS ? DROPOUT_DB.fast : DROPOUT_DB.slow;
  const kept = { timesMs: new Float64Array(timesMs.length), levelsDb: new Float32Array(timesMs.length) };
  // A cloudburst's top is sharp, but rises out of a fade that is at least a third as deep on both sides.
  const isTopOfFade = (index: number): boolean =>
    [-1, 1].every(
      (side) =>
        (usualDb - (levelsDb[index + side] ?? usualDb)) / (usualDb - levelsDb[index]!) >= 1 / 3 &&
        levelsDb[index + side] !== levelsDb[index],
    );
  let count = 0;
  let first: number | undefined;
  for (let index = 0; index < timesMs.length;) {
    const offDb = Math.abs(levelsDb[index]! - usualDb);
    // A good sample between two dropouts stands off its neighbours too, but not off the usual level.
    const suspect =
      offDb > limitDb && !isTopOfFade(index)
        ? dropoutLength(levelsDb, index, kept.levelsDb[count - 1], limitDb)
        : 0;
    const dropped = offDb > MAX_RANGE_DB ? 1 : suspect;
    if (dropped > 0) first ??= index;
    else [kept.timesMs[count], kept.levelsDb[count++]] = [timesMs[index]!, levelsDb[index]!];
    index += Math.max(1, dropped);
  }
  if (first !== undefined) {
    notes.push(
      `Left out ${counted(timesMs.length - count, 'sample')} as dropouts or spikes, too abrupt for rain ` +
        `(first: ${levelsDb[first]!.toFixed(1)} at ${formatUtcDateTime(timesMs[first]!)}).`,
    );
  }
  return { timesMs: kept.timesMs.subarray(0, count), levelsDb: kept.levelsDb.subarray(0, count) };
}

/** Two receivers in one column jump to and fro on every row, which no weather does. */
function refuseInterleaved({ levelsDb }: LevelSeries): void {
  const stepDb = (lag: number): number =>
    probedMedian(levelsDb.length - lag, (index) => Math.abs(levelsDb[index + lag]! - levelsDb[index]!));
  if (levelsDb.length < MIN_INTERLEAVED_ROWS) return;
  const neighboursDb = stepDb(1);
  const receivers = [2, 3, 4].find((lag) => neighboursDb > Math.max(MIN_INTERLEAVED_DB, 5 * stepDb(lag)));
  if (receivers !== undefined) {
    throw new UserError(
      `The rows seem to take turns among ${receivers} receivers. Give each a column or a file of its own.`,
    );
  }
}

function withRepeatsMerged({ timesMs, levelsDb }: LevelSeries, notes: string[]): LevelSeries {
  let count = 0;
  for (let from = 0, to = 0; from < timesMs.length; from = to) {
    let sumDb = 0;
    while (timesMs[to] === timesMs[from]) sumDb += levelsDb[to++]!;
    timesMs[count] = timesMs[from]!;
    levelsDb[count++] = sumDb / (to - from);
  }
  if (count < timesMs.length)
    notes.push(
      `Merged ${counted(timesMs.length - count, 'row')} with a repeated time, by averaging the levels.`,
    );
  return { timesMs: timesMs.slice(0, count), levelsDb: levelsDb.slice(0, count) };
}

/** Makes a series of rows as they stood in a file, and adds to `notes` what that took. */
export function tidySeries(rows: LevelSeries, notes: string[]): LevelSeries {
  const ordered = inTimeOrder(rows, notes);
  refuseInterleaved(ordered);
  return withRepeatsMerged(withoutDropouts(ordered, notes), notes);
}
