import { readBlocks, settingFrom } from './blocks';
import type { TraceFormat } from './format';

/** Trace names over a row of units. Some units are saved as blanks, and then stay unknown. */
export const keysightEsa: TraceFormat = {
  name: 'Keysight ESA or PSA CSV',
  recognises: (head) =>
    /^(Num Points|Resolution Bandwidth):/im.test(head) && /^[,;\t] *Trace ?\d/im.test(head),
  read: (text, facts) =>
    readBlocks(text, facts, {
      marker: /^Trace ?\d/i,
      headings: (lead) => {
        const [names = [], units = []] = lead
          .slice(lead.findLastIndex((row) => /^Trace ?\d/i.test(row.cells[1] ?? '')))
          .map((row) => row.cells);
        return names.map((name, column) => (units[column] ? `${name} [${units[column]}]` : name));
      },
      settings: (lead) => settingFrom(lead, 'Unit', /^Reference Level:?,.*,(dB[^,]*|[WV]\w*),*$/i),
    }),
};
