import { lastRowAsHeadings, readBlocks, settingFrom } from './blocks';
import type { TraceFormat } from './format';

export const keysightN9340: TraceFormat = {
  name: 'Keysight N934x CSV',
  recognises: (head) => /^Trace Data: ?\(Unit/im.test(head),
  read: (text, facts) =>
    readBlocks(text, facts, {
      marker: /^Trace Data/i,
      headings: lastRowAsHeadings,
      settings: (lead) => settingFrom(lead, 'Unit', /^Trace Data: ?\(Unit:([^)]*)/i),
    }),
};
