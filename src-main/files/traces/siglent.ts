import { readBlocks } from './blocks';
import type { TraceFormat } from './format';

export const siglent: TraceFormat = {
  name: 'Siglent CSV',
  recognises: (head) => /^Trace Data:? *([,;\t]|$)/im.test(head),
  read: (text, facts) => readBlocks(text, facts, { marker: /^Trace Data/i }),
};
