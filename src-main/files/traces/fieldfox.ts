import { readBlocks } from './blocks';
import { readTimeMs } from './cells';
import type { TraceFormat } from './format';

const SETTING = /^!\s*(MODEL|FREQ UNIT|DATA UNIT|RBW|RES BW|VBW|DETECTOR|DETECTION)\b[\s:,]*([^,]*)/i;

export const fieldFox: TraceFormat = {
  name: 'Keysight FieldFox CSV',
  recognises: (head) => /^! ?(DATA|FILETYPE)\b/im.test(head) && /^BEGIN\b/im.test(head),
  *read(text, facts) {
    const timeMs = readTimeMs(/Trace TIMESTAMP:(.{0,40})/i.exec(text)?.[1] ?? '', facts.notes);
    const traces = readBlocks(text, facts, {
      marker: /^BEGIN\b/i,
      headings: (lead) => {
        const [axis = '', ...names] =
          lead.findLast((row) => /^!\s*DATA (?!UNIT)/i.test(row.cells[0]!))?.cells ?? [];
        return [axis.replace(/^!\s*DATA /i, ''), ...names];
      },
      settings: (lead) =>
        lead.map((row) => ({ ...row, cells: SETTING.exec(row.cells.join())?.slice(1) ?? [] })),
    });
    for (const series of traces) yield { ...series, timeMs };
  },
};
