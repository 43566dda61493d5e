import { stopHz, type Trace } from '@shared/spectrum/trace';
import type { Series, Sweep, TraceFormat } from './format';
import { onGrid, onHopGrid } from './grids';
import { DEFAULT_IMPEDANCE_OHM, levelScale, unitNamed } from './level-units';

/** Instruments mark blank points with levels such as −893 or −999. */
const MAX_LEVEL_DB = 400;

export const unitOf = ({ unit }: Series): string | null => (unit === null ? null : (unitNamed(unit) ?? unit));

/** The series in dBm or relative dB on an even grid, or null when it is blank. */
export function toSweep(series: Series, format: TraceFormat, notes: Set<string>): Sweep | null {
  const unit = unitOf(series);
  const impedanceOhm = series.impedanceOhm ?? DEFAULT_IMPEDANCE_OHM;
  const scale = levelScale(unit, impedanceOhm);
  let peak: Series['points'][number] | undefined;
  const points = series.points.map((point) => {
    const { line, frequencyHz } = point;
    const level = scale.convert(point.level);
    if (!(Math.abs(level) < MAX_LEVEL_DB)) return { line, frequencyHz, level: NaN };
    const isLower = peak?.level === point.level && frequencyHz < peak.frequencyHz;
    if (!peak || point.level > peak.level || isLower) peak = point;
    return { line, frequencyHz, level };
  });
  if (!peak) return null;

  const isFreeForm = format.isFreeForm ?? false;
  const { resampled = false, ...grid } =
    series.stepHz === undefined ? onGrid(points, isFreeForm) : onHopGrid(points, series.stepHz);
  if (scale.needsImpedance) {
    const source = series.impedanceOhm ? 'the file’s impedance' : 'as the file gives no impedance';
    notes.add(`${unit} is converted to dBm at ${impedanceOhm} Ω, ${source}.`);
  }
  if (resampled) notes.add('The frequencies are not evenly spaced, so the trace is redrawn on an even grid.');
  const trace: Trace = {
    ...grid,
    unit: scale.unit,
    settings: series.settings,
    overloaded: series.overloaded ?? null,
    timeMs: series.timeMs ?? null,
  };
  const figures = {
    points: resampled ? points.length : grid.levels.length,
    startHz: grid.startHz,
    stopHz: stopHz(trace),
    unit: unit ?? (isFreeForm ? 'dB' : null),
    peakLevel: peak.level,
    peakHz: peak.frequencyHz,
  };
  return { label: series.label.slice(0, 60), trace, figures, resampled };
}
