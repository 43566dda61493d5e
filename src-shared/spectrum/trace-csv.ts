import { formatIsoTime } from '../units/format';
import { frequencyAtHz, type Trace } from './trace';

/** The trace with its settings, in the layout that `clearsky analyze` reads. Unknown settings are left out. */
export function traceToCsv(trace: Trace, simulated: boolean): string {
  const { rbwHz, noiseBandwidthHz, averaging, averageCount, detector } = trace.settings;
  const stated = {
    rbw_hz: rbwHz,
    noise_bandwidth_hz: noiseBandwidthHz,
    averaging,
    averages: averageCount,
    detector,
    overloaded: trace.overloaded,
    time: trace.timeMs === null ? null : formatIsoTime(trace.timeMs),
    source: simulated ? 'simulated' : null,
  };
  const header = Object.entries(stated).flatMap(([key, value]) =>
    value === null ? [] : [`# ${key}=${value}`],
  );
  const rows = Array.from(trace.levels, (level, index) => {
    const frequencyHz = Number(frequencyAtHz(trace, index).toFixed(3));
    return `${frequencyHz},${Number.isFinite(level) ? level.toFixed(2) : 'nan'}`;
  });
  return [...header, `frequency_hz,level_${trace.unit.toLowerCase()}`, ...rows, ''].join('\n');
}
