import { fromDb, toDb } from '../units/decibels';
import type { Trace } from './trace';

/** The power average of traces on one grid. A point that one of them lacks comes from the others. */
export function meanTrace(traces: Trace[]): Trace {
  const first = traces[0]!;
  const [sumsMw, counts] = [new Float64Array(first.levels.length), new Uint32Array(first.levels.length)];
  for (const { levels } of traces) {
    levels.forEach((level, index) => {
      if (!Number.isFinite(level)) return;
      sumsMw[index]! += fromDb(level);
      counts[index]!++;
    });
  }
  const { averageCount } = first.settings;
  return {
    ...first,
    levels: first.levels.map((_, index) => toDb(sumsMw[index]! / counts[index]!)),
    overloaded: traces.some(({ overloaded }) => overloaded) || first.overloaded,
    settings: { ...first.settings, averageCount: averageCount && averageCount * traces.length },
  };
}
