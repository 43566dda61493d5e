import { UNKNOWN_SETTINGS } from '@shared/spectrum/trace';
import type { Point } from '../even-grid';
import { isComment } from '../table';
import { holdsNumbers, readFrequencyHz, readLevel, readTimeMs, traceRows } from './cells';
import type { Series, TraceFormat } from './format';

interface Hop {
  time: string;
  points: Point[];
}

function readHops(text: string, notes: Set<string>): Hop[] {
  const hops: Hop[] = [];
  for (const row of traceRows(text, notes)) {
    const { line, cells } = row;
    const time = /^# ?Acquisition start: ?(.{0,40})/i.exec(cells.join(' '))?.[1];
    if (time !== undefined) hops.push({ time: time.trim(), points: [] });
    if (isComment(row.cells) || !(holdsNumbers(cells) || cells.length > 1)) continue;
    const frequencyHz = readFrequencyHz(cells[0]!, line);
    hops.at(-1)?.points.push({ line, frequencyHz, level: readLevel(cells[1]!, line) });
  }
  return hops.filter((hop) => hop.points.length > 1);
}

/** soapy_power writes this layout too. A sweep ends when a hop comes round again. */
export const rtlPowerFftw: TraceFormat = {
  name: 'rtl_power_fftw text',
  isLog: true,
  recognises: (head) => /^# ?Acquisition start:/im.test(head),
  read(text, { notes }) {
    const sweeps: Series[] = [];
    const seen = new Set<number>();
    for (const { time, points } of readHops(text, notes)) {
      const lowHz = points[0]!.frequencyHz;
      if (sweeps.length === 0 || seen.has(lowHz)) {
        seen.clear();
        const stepHz = Math.abs(points.at(-1)!.frequencyHz - lowHz) / (points.length - 1);
        const timeMs = readTimeMs(time, notes);
        sweeps.push({ label: time, points: [], stepHz, unit: 'dB/Hz', settings: UNKNOWN_SETTINGS, timeMs });
      }
      seen.add(lowHz);
      for (const point of points) sweeps.at(-1)!.points.push(point);
    }
    return sweeps;
  },
};
