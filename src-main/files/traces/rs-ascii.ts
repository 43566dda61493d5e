import { readBlocks } from './blocks';
import type { TraceFormat } from './format';

/** The header is optional, so `Trace 1` over rows with semicolons is enough. */
const MARKS = [/^[xy]-Unit[;,\t]/im, /^Values[;,\t] ?\d/im, /^Trace[ ;]?\d+:?[; ]*\n[\d.,e+]+;/im];

/** FSV, FSW, FSU, FSL, FPL, ZNL and their kin. */
export const rsAscii: TraceFormat = {
  name: 'R&S ASCII trace export',
  recognises: (head) => MARKS.some((mark) => mark.test(head)),
  *read(text, facts) {
    const traces = readBlocks(text, facts, {
      marker: /^(Values|Trace ?\d*:?|Frame|Timestamp)$/i,
      label: (lead) =>
        lead
          .map((row) => /^(Trace|Frame) ?(-?\d+)/i.exec(row.cells.join(' ')))
          .findLast((match) => match !== null)
          ?.slice(1)
          .join(' '),
    });
    let firstLine: number | undefined;
    for (const series of traces) {
      // Auto peak writes the lowest level of each point beside the highest.
      const isLowest = series.points[0]?.line === firstLine && series.settings.detector === 'peak';
      firstLine = series.points[0]?.line;
      yield isLowest ? { ...series, label: `${series.label} minimum` } : series;
    }
  },
};
