import { UserError } from '@shared/errors';
import type { Trace } from '@shared/spectrum/trace';
import { median } from '@shared/statistics';
import { formatFrequency } from '@shared/units/format';

export interface Point {
  line: number;
  frequencyHz: number;
  level: number;
}

export const MAX_TRACE_POINTS = 2e6;
/** Frequencies are often rounded when they are saved. */
const GRID_TOLERANCE_STEPS = 0.35;
const MAX_MISSING_SHARE = 0.5;

/** Puts points, in any order, on an even rising grid. A missing row becomes a NaN point. */
export function onEvenGrid(unordered: Point[]): Pick<Trace, 'startHz' | 'stepHz' | 'levels'> {
  if (unordered.length < 2) throw new UserError('A spectrum needs at least two points.');
  if (unordered.length > MAX_TRACE_POINTS) {
    throw new UserError(`The trace has ${unordered.length} points; the limit is ${MAX_TRACE_POINTS}.`);
  }
  const points = unordered.toSorted((a, b) => a.frequencyHz - b.frequencyHz);
  const stepsHz = points.slice(1).map((point, index) => point.frequencyHz - points[index]!.frequencyHz);
  const repeated = stepsHz.indexOf(0);
  if (repeated >= 0) {
    const [first, second] = [points[repeated]!, points[repeated + 1]!];
    throw new UserError(
      `Lines ${first.line} and ${second.line} both give ${formatFrequency(first.frequencyHz)}. ` +
        'Save one sweep, with enough digits to tell its frequencies apart.',
    );
  }

  const typicalStepHz = median(stepsHz)!;
  const startHz = points[0]!.frequencyHz;
  const spanHz = points.at(-1)!.frequencyHz - startHz;
  const withHoles = stepsHz.reduce((sum, stepHz) => sum + Math.max(1, Math.round(stepHz / typicalStepHz)), 0);
  const positionOf = (steps: number, point: Point): number =>
    ((point.frequencyHz - startHz) / spanHz) * steps;
  const isOffGrid = (steps: number, index: number): boolean => {
    const position = positionOf(steps, points[index]!);
    const sharesSlot =
      index > 0 && Math.round(position) === Math.round(positionOf(steps, points[index - 1]!));
    return sharesSlot || !(Math.abs(position - Math.round(position)) <= GRID_TOLERANCE_STEPS);
  };
  const steps = [points.length - 1, withHoles].find(
    (count) =>
      points.length > (1 - MAX_MISSING_SHARE) * count && !points.some((_, index) => isOffGrid(count, index)),
  );
  if (steps === undefined) {
    const strays = stepsHz.map((stepHz) => Math.abs(stepHz - typicalStepHz));
    const worst = strays.reduce((best, stray, index) => (stray > strays[best]! ? index : best), 0);
    throw new UserError(`The frequencies are not evenly spaced: see line ${points[worst + 1]!.line}.`);
  }

  const stepHz = spanHz / steps;
  const levels = new Float32Array(steps + 1).fill(NaN);
  for (const point of points) levels[Math.round((point.frequencyHz - startHz) / stepHz)] = point.level;
  return { startHz, stepHz, levels };
}
