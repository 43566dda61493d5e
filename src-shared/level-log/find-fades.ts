import { highest, MEDIAN_DIFFERENCE_SIGMAS } from '../statistics';
import { HOUR_MS } from '../time/durations';
import { counted, formatDuration, formatUtcDateTime } from '../units/format';
import { clearSkyBaseline } from './baseline';
import type { LevelLogCurves, LevelLogReport, LevelSeries, LoggedFade } from './level-log';
import { probedMedian, unbrokenStretches, usualStepMs, type Stretch } from './sampling';

/** Cloud and scintillation take up to about half a decibel from a Ku-band path; rain takes more. */
const DEFAULT_THRESHOLD_DB = 0.7;
/** Noise alone does not reach this in months of samples. */
const THRESHOLD_SIGMAS = 6;
/** Scintillation is faster than this and rain is slower. */
const SMOOTHING_MS = 10_000;
/** An event lasts while the attenuation is above this share of the threshold. */
const RELEASE_SHARE = 0.5;
/** A shorter lull does not end an event. */
const LULL_MS = 120_000;
/** A level that is rounded flips by one step in clear sky. */
const THRESHOLD_STEPS = 1.5;
const MIN_STEPS = 8;
const COARSEST_DB = 1.01;
const MAX_EVENTS = 5000;
const SHORT_LOG_MS = 6 * HOUR_MS;

export type FadeFindings = Omit<LevelLogReport, 'column' | 'columns' | 'unit' | 'dateOrder'>;

function smoothedAttenuation(
  { timesMs, levelsDb }: LevelSeries,
  baselineDb: Float32Array,
  stretches: Stretch[],
): Float32Array {
  const attenuationDb = new Float32Array(timesMs.length);
  for (const { from, to } of stretches) {
    let [first, next, sumDb] = [from, from, 0];
    for (let index = from; index < to; index++) {
      while (next < to && timesMs[next]! <= timesMs[index]! + SMOOTHING_MS / 2) sumDb += levelsDb[next++]!;
      while (timesMs[first]! < timesMs[index]! - SMOOTHING_MS / 2) sumDb -= levelsDb[first++]!;
      attenuationDb[index] = baselineDb[index]! - sumDb / (next - first);
    }
  }
  return attenuationDb;
}

/** From second differences, which a fade's steady slopes do not enter. */
function noiseSigmaDb(attenuationDb: Float32Array, stepMs: number): number {
  const lag = Math.floor(SMOOTHING_MS / stepMs) + 1;
  const bendDb = probedMedian(attenuationDb.length - 2 * lag, (index) =>
    Math.abs(attenuationDb[index]! - 2 * attenuationDb[index + lag]! + attenuationDb[index + 2 * lag]!),
  );
  return bendDb / (Math.sqrt(3) * MEDIAN_DIFFERENCE_SIGMAS);
}

/** The step that the levels are rounded to, such as a whole decibel; 0 when the log is too level to show one. */
function resolutionDb(levelsDb: Float32Array): number {
  let [leastDb, steps] = [Infinity, 0];
  for (let index = 1; index < levelsDb.length; index++) {
    const stepDb = Math.abs(levelsDb[index]! - levelsDb[index - 1]!);
    if (stepDb > 0) [leastDb, steps] = [Math.min(leastDb, stepDb), steps + 1];
  }
  return steps >= MIN_STEPS && leastDb <= COARSEST_DB ? leastDb : 0;
}

function fadesIn(
  { timesMs, attenuationDb }: LevelLogCurves,
  { from, to }: Stretch,
  thresholdDb: number,
): LoggedFade[] {
  const fades: LoggedFade[] = [];
  const faded = (index: number): boolean => index < to && attenuationDb[index]! > RELEASE_SHARE * thresholdDb;
  for (let index = from; index < to; index++) {
    if (!faded(index)) continue;
    const start = index;
    let peak = index;
    while (faded(index + 1)) if (attenuationDb[++index]! > attenuationDb[peak]!) peak = index;
    if (attenuationDb[peak]! < thresholdDb) continue;
    const top = { peakMs: timesMs[peak]!, peakDb: attenuationDb[peak]! };
    const end = { endMs: timesMs[index]!, cutAtEnd: index === to - 1 };
    const last = fades.at(-1);
    if (last && timesMs[start]! - last.endMs <= LULL_MS)
      Object.assign(last, end, top.peakDb > last.peakDb && top);
    else fades.push({ startMs: timesMs[start]!, cutAtStart: start === from, ...top, ...end });
  }
  return fades;
}

function describeHoles(timesMs: Float64Array, stretches: Stretch[]): string {
  const holes = stretches
    .slice(1)
    .map(({ from }) => ({ atMs: timesMs[from - 1]!, ms: timesMs[from]! - timesMs[from - 1]! }));
  const longest = highest(holes, ({ ms }) => ms)!;
  return (
    `The log has ${counted(holes.length, 'hole')}, ${formatDuration(holes.reduce((sum, { ms }) => sum + ms, 0))} in all ` +
    `(longest: ${formatDuration(longest.ms)} from ${formatUtcDateTime(longest.atMs)}). No event spans a hole.`
  );
}

/** The series needs at least two samples. */
export function findFades(
  series: LevelSeries,
  chosenThresholdDb?: number,
): { findings: FadeFindings; curves: LevelLogCurves } {
  const { timesMs } = series;
  const stepMs = usualStepMs(timesMs);
  const stretches = unbrokenStretches(timesMs);
  const baselineDb = clearSkyBaseline(series, stepMs);
  const attenuationDb = smoothedAttenuation(series, baselineDb, stretches);
  const curves = { ...series, baselineDb, attenuationDb };
  const notes = stretches.length > 1 ? [describeHoles(timesMs, stretches)] : [];

  const scatterDb = Math.max(
    THRESHOLD_SIGMAS * noiseSigmaDb(attenuationDb, stepMs),
    THRESHOLD_STEPS * resolutionDb(series.levelsDb),
  );
  const aboveNoiseDb = Math.ceil(10 * scatterDb) / 10;
  const thresholdDb = chosenThresholdDb ?? Math.max(DEFAULT_THRESHOLD_DB, aboveNoiseDb);
  if (chosenThresholdDb === undefined && thresholdDb > DEFAULT_THRESHOLD_DB)
    notes.push(`The level is noisy or coarsely rounded, so the threshold was raised to ${thresholdDb} dB.`);
  if (timesMs.length * stepMs < SHORT_LOG_MS)
    notes.push(
      'The log is short. Its highest steady level is taken as clear sky; if it rained throughout, fades were deeper.',
    );

  let events = stretches.flatMap((stretch) => fadesIn(curves, stretch, thresholdDb));
  if (events.length > MAX_EVENTS) {
    notes.push(`Only the deepest ${MAX_EVENTS} of ${events.length} events are listed. Raise the threshold.`);
    events = events
      .sort((a, b) => b.peakDb - a.peakDb)
      .slice(0, MAX_EVENTS)
      .sort((a, b) => a.startMs - b.startMs);
  }
  const deepest = attenuationDb.reduce(
    (most, depthDb, index) => (depthDb > attenuationDb[most]! ? index : most),
    0,
  );
  const findings = {
    samples: timesMs.length,
    startMs: timesMs[0]!,
    endMs: timesMs.at(-1)!,
    stepMs,
    thresholdDb,
    maxAttenuationDb: Math.max(0, attenuationDb[deepest]!),
    maxAttenuationMs: timesMs[deepest]!,
    events,
    notes,
  };
  return { findings, curves };
}
