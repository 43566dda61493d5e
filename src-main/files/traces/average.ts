import { UserError } from '@shared/errors';
import { meanTrace } from '@shared/spectrum/mean-trace';
import { frequencyAtHz, onSameGrid, peakIndex } from '@shared/spectrum/trace';

import type { Sweep } from './format';

/** The power average of `model` and the sweeps made like it, given in dBm or relative dB. */
export function averageLike(model: Sweep, sweeps: Sweep[]): Sweep {
  const { settings, unit } = model.trace;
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

  const trace = meanTrace(traces);
  const { levels } = trace;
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
