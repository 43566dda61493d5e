import { UserError } from '@shared/errors';
import type { Trace } from '@shared/spectrum/trace';
import { MAX_TRACE_POINTS, onEvenGrid, type Point } from '../even-grid';
import { zeroSpanError } from './not-a-spectrum';

export type Grid = Pick<Trace, 'startHz' | 'stepHz' | 'levels'> & { resampled?: true };

const MAX_RESAMPLED_POINTS = 20_001;
/** A step this many times wider than both of its neighbours is a hole between two segments. */
const HOLE_RATIO = 3;

function rangeOf(points: Point[]): [number, number] {
  return [
    points.reduce((lowest, point) => Math.min(lowest, point.frequencyHz), Infinity),
    points.reduce((highest, point) => Math.max(highest, point.frequencyHz), -Infinity),
  ];
}

/** Where hops overlap the higher level is kept, because a hop rolls off at its edges. Holes stay NaN. */
export function onHopGrid(points: Point[], stepHz: number): Grid {
  const [startHz, stopHz] = rangeOf(points);
  if (!(stepHz > 0)) throw zeroSpanError();
  const count = Math.round((stopHz - startHz) / stepHz) + 1;
  if (!(count <= MAX_TRACE_POINTS)) {
    throw new UserError(
      `The sweep at line ${points[0]!.line} spans ${count} points; the limit is ${MAX_TRACE_POINTS}.`,
    );
  }
  const levels = new Float32Array(count).fill(NaN);
  for (const { frequencyHz, level } of points) {
    const index = Math.round((frequencyHz - startHz) / stepHz);
    if (!Number.isNaN(level) && !(levels[index]! >= level)) levels[index] = level;
  }
  return { startHz, stepHz, levels };
}

/** Each new point takes the highest level that falls on it, or else the nearest, so no peak is lost. */
function resample(points: Point[], spanHz: number): Grid {
  const gapsHz = points.slice(1).map((point, index) => point.frequencyHz - points[index]!.frequencyHz);
  const finestHz = gapsHz.reduce((least, gapHz) => (gapHz > 0 ? Math.min(least, gapHz) : least), spanHz);
  const grid = onHopGrid(points, spanHz / Math.min(MAX_RESAMPLED_POINTS - 1, Math.ceil(spanHz / finestHz)));
  const indexOf = (point: Point): number => Math.round((point.frequencyHz - grid.startHz) / grid.stepHz);
  const mayHaveHoles = !isLogarithmic(points);
  gapsHz.forEach((gapHz, index) => {
    if (mayHaveHoles && gapHz > HOLE_RATIO * Math.max(gapsHz[index - 1] ?? 0, gapsHz[index + 1] ?? 0)) return;
    const [left, right] = [points[index]!, points[index + 1]!];
    const middle = Math.ceil((indexOf(left) + indexOf(right)) / 2);
    grid.levels.fill(left.level, indexOf(left) + 1, middle);
    grid.levels.fill(right.level, Math.max(middle, indexOf(left) + 1), indexOf(right));
  });
  return { ...grid, resampled: true };
}

function isLogarithmic(points: Point[]): boolean {
  const first = points[0]!.frequencyHz;
  const step = Math.log(points.at(-1)!.frequencyHz / first) / (points.length - 1);
  return points.every(
    ({ frequencyHz }, index) => Math.abs(Math.log(frequencyHz / first) / step - index) < 0.35,
  );
}

/** In a narrow span, frequencies saved to the hertz repeat although the points are evenly spaced. */
function isRoundedToHertz(points: Point[], stepHz: number): boolean {
  const startHz = points[0]!.frequencyHz;
  return (
    stepHz < 3 && points.every((point, index) => Math.abs(point.frequencyHz - startHz - index * stepHz) <= 1)
  );
}

/** An instrument's own uneven axis is redrawn; in a free-form file, only a logarithmic one is believed. */
export function onGrid(points: Point[], isFreeForm: boolean): Grid {
  const [startHz, stopHz] = rangeOf(points);
  if (points.length > 2 && startHz === stopHz) throw zeroSpanError();
  try {
    return onEvenGrid(points);
  } catch (error) {
    const rises = points.every(
      (point, index) => point.frequencyHz >= (points[index - 1] ?? point).frequencyHz,
    );
    if (!rises || points.length < 3 || points.length > MAX_TRACE_POINTS) throw error;
    const stepHz = (stopHz - startHz) / (points.length - 1);
    if (!isFreeForm && isRoundedToHertz(points, stepHz)) {
      return { startHz, stepHz, levels: Float32Array.from(points, (point) => point.level) };
    }
    if (isFreeForm && !isLogarithmic(points)) throw error;
    return resample(points, stopHz - startHz);
  }
}
