import type { Trace } from '../spectrum/trace';
import { median } from '../statistics';
import { fromDb, toDb } from '../units/decibels';

const HALF_POWER_WIDTH_SIGMAS = 2.355;
/** The median size of a second difference of normal noise, in its sigmas. */
const SECOND_DIFFERENCE_SIGMAS = 1.652;

/** A spectrum as an analyzer of a given resolution would show it, in cells of half that resolution. */
export interface Outline {
  startHz: number;
  cellHz: number;
  /** Linear. */
  powers: Float64Array;
  /** The noise of a cell before smoothing. */
  scatterDb: number;
}

/** Where no RBW is stated, the points are taken to lie half an RBW apart. */
export function resolutionOfHz({ settings, stepHz }: Trace): number {
  return Math.max(settings.rbwHz ?? 0, 2 * stepHz);
}

/** A cell with no usable point repeats the one before, so that a hole makes no edge. */
function cellPowers({ levels }: Trace, pointsPerCell: number): Float64Array {
  const powers = new Float64Array(Math.floor(levels.length / pointsPerCell));
  let previous = fromDb(levels.find(Number.isFinite) ?? 0);
  for (let cell = 0; cell < powers.length; cell++) {
    const [from, to] = [cell * pointsPerCell, (cell + 1) * pointsPerCell];
    let [sum, weights] = [0, 0];
    for (let point = Math.floor(from); point < to; point++) {
      if (!Number.isFinite(levels[point])) continue;
      const weight = Math.min(to, point + 1) - Math.max(from, point);
      sum += weight * fromDb(levels[point]!);
      weights += weight;
    }
    powers[cell] = previous = weights > 0 ? sum / weights : previous;
  }
  return powers;
}

function blurred(powers: Float64Array, sigmaCells: number): Float64Array {
  const reach = Math.ceil(3 * sigmaCells);
  if (reach === 0) return powers;
  const kernel = Array.from({ length: 2 * reach + 1 }, (_, at) =>
    Math.exp(-0.5 * ((at - reach) / sigmaCells) ** 2),
  );
  const total = kernel.reduce((sum, weight) => sum + weight);
  return powers.map((own, cell) => {
    let sum = 0;
    for (let at = 0; at < kernel.length; at++) sum += kernel[at]! * (powers[cell + at - reach] ?? own);
    return sum / total;
  });
}

function scatterOfDb(powers: Float64Array): number {
  const bendsDb: number[] = [];
  for (let cell = 2; cell + 2 < powers.length; cell += 3)
    bendsDb.push(Math.abs(toDb((powers[cell - 1]! * powers[cell + 1]!) / powers[cell]! ** 2)));
  return (median(bendsDb) ?? 0) / SECOND_DIFFERENCE_SIGMAS;
}

/** The resolution must be no finer than the trace's own. */
export function outlineOf(trace: Trace, resolutionHz: number): Outline {
  const cellHz = resolutionHz / 2;
  const powers = cellPowers(trace, cellHz / trace.stepHz);
  const lackingHz = Math.sqrt(resolutionHz ** 2 - resolutionOfHz(trace) ** 2);
  return {
    startHz: trace.startHz + (cellHz - trace.stepHz) / 2,
    cellHz,
    powers: blurred(powers, lackingHz / HALF_POWER_WIDTH_SIGMAS / cellHz),
    scatterDb: scatterOfDb(powers),
  };
}
