import { lastRowAsHeadings, readBlocks } from './blocks';
import type { TraceFormat } from './format';

const HEADING = /^Freq(\.|uency)? *([[(]\w+[\])])?$/i;

export const rsHandheld: TraceFormat = {
  name: 'R&S FSH, FPH or FPC CSV',
  recognises: (head) =>
    /^(Freq(\.|uency)?|Time|Distance) *([[(]\w+[\])])? *[,;\t] *[a-z]/im.test(head) &&
    /^(Instrument\b.*\b(FS[HC]|FP[HC]|Z[PV]H)|(Ref(erence)? Level|Trace (Mode|Detector)|Center Freq\w*|Span):? *[,;\t])/im.test(
      head,
    ),
  read: (text, facts) =>
    readBlocks(text, facts, {
      marker: new RegExp(`${HEADING.source}|^(Time|Distance) *[[(]`, 'i'),
      headings: lastRowAsHeadings,
    }),
};
