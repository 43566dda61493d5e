import { UserError } from '@shared/errors';
import { frequencyAtHz, onSameGrid, peakIndex } from '@shared/spectrum/trace';
import { fromDb, toDb } from '@shared/units/decibels';
import type { Sweep } from './format';

/** The power average of `model` and the sweeps made like it, given in dBm or relative dB. */
export function averageLike(model: Sweep, sweeps: Sweep[]): Sweep {
  const { settings, unit, levels: modelLevels } = model.trace;
  const traces = sweeps
    .filter((sweep) => sweep.figures.unit === model.figures.unit)
    .map((sweep) => sweep.trace)
    .filter((trace) => onSameGrid(trace, model.trace))
    .filter(
      (trace) =>
        trace.settings.detector === settings.detector && trace.settings.averaging === settings.averaging,
    );
  if (traces.length < 2)
    throw new UserError('An average needs two sweeps with the same frequencies and settings.');

  const levels = modelLevels.map((_, index) => {
    const powers = traces.map((trace) => fromDb(trace.levels[index]!)).filter(Number.isFinite);
    return toDb(powers.reduce((sum, power) => sum + power, 0) / powers.length);
  });
  const averageCount = settings.averageCount === null ? null : settings.averageCount * traces.length;
  const overloaded = traces.some((trace) => trace.overloaded) || model.trace.overloaded;
  const trace = { ...model.trace, levels, overloaded, settings: { ...settings, averageCount } };
  const peak = peakIndex(levels)!;
  // Seven digits are all that a 32-bit float holds.
  const peakLevel = Number(levels[peak]!.toPrecision(7));
  return {
    label: `Average of ${traces.length} sweeps`,
    trace,
    figures: {
      ...model.figures,
      unit: model.figures.unit && unit,
      peakLevel,
      peakHz: frequencyAtHz(trace, peak),
    },
    resampled: model.resampled,
  };
}
