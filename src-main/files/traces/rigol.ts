import { lastRowAsHeadings, readBlocks } from './blocks';
import type { TraceFormat } from './format';

/** Every value is followed by a cell with its unit. The file holds no settings. */
export const rigolDsa: TraceFormat = {
  name: 'Rigol DSA CSV',
  recognises: (head) => /^(Freq|Time)[,;\t]{2}Amp/im.test(head),
  read: (text, facts) =>
    readBlocks(text, facts, {
      marker: /^(Freq|Time)$/i,
      headings: lastRowAsHeadings,
      settings: (lead) =>
        lead
          .filter((row) => /^Trace ?\d/i.test(row.cells[0]!))
          .map((row) => ({ ...row, cells: ['Trace Name', ...row.cells] })),
    }),
};
