import { UserError } from '@shared/errors';
import { UNKNOWN_SETTINGS } from '@shared/spectrum/trace';
import type { Point } from '../even-grid';
import type { TableRow } from '../table';
import { isNumber, readFrequencyHz, readLevel, traceRows } from './cells';
import type { TraceFormat } from './format';
import { Header } from './header';
import { unitNamed } from './level-units';
import { refuseOtherAxis } from './not-a-spectrum';

/** The Spectrum display states `XStart` and puts the level first. The EMC display puts the frequency first. */
function pointsOf(rows: TableRow[]): Point[] {
  const start = rows.find(({ cells }) => /^XStart$/i.test(cells[0]!));
  const units = rows.find(({ cells }) => /^XUnits$/i.test(cells[0]!));
  refuseOtherAxis(start?.cells[2] ?? units?.cells[1] ?? '');
  const [frequency, level] = start ? [1, 0] : [0, 1];
  const data = rows.filter(({ cells }) => cells.length > 1 && cells.slice(0, 2).some(isNumber));
  return data
    .filter(({ cells }) => !/^(NumberPoints|X[a-z]+)$/i.test(cells[0]!))
    .map(({ line, cells }) => ({
      line,
      frequencyHz: readFrequencyHz(cells[frequency]!, line),
      level: readLevel(cells[level]!, line),
    }));
}

/** The file lists the detectors of many scans, used or not, so none is taken. */
export const tektronix: TraceFormat = {
  name: 'Tektronix RSA or SignalVu CSV',
  recognises: (head) => /^\[Traces\]/im.test(head) && /^NumberPoints\b/im.test(head),
  *read(text, { notes }) {
    const rows = traceRows(text, notes);
    const sections = rows.flatMap(({ cells }, index) => (/^\[.*\]$/.test(cells[0]!) ? [index] : []));
    const header = new Header();
    header.add(rows.filter(({ cells }) => /^(RBW|Resolution Bandwidth)$/i.test(cells[0]!)));
    for (const [index, start] of sections.entries()) {
      if (!/^\[Trace\]$/i.test(rows[start]!.cells[0]!)) continue;
      const [title, ...body] = rows.slice(start + 1, sections[index + 1]);
      const points = pointsOf(body);
      if (!title || points.length === 0) {
        throw new UserError(`Line ${rows[start]!.line}: the trace has no rows with a frequency and a level.`);
      }
      yield {
        label: title.cells[0]!,
        points,
        unit: title.cells.slice(1).map(unitNamed).find(Boolean) ?? null,
        settings: { ...UNKNOWN_SETTINGS, rbwHz: header.frequencyHz('rbw') },
      };
    }
  },
};
