import { readBlocks, settingFrom } from './blocks';
import type { TraceFormat } from './format';

export const keysightXSeries: TraceFormat = {
  name: 'Keysight X-series CSV',
  recognises: (head) =>
    /^DATA([,;\t][\d.]+)?[,;\t\d ]*$/im.test(head) &&
    /^(Number of Points|[XY] Axis Units?|RBW)\b/im.test(head),
  read: (text, facts) =>
    readBlocks(text, facts, {
      // A spectrogram numbers its traces, and puts a time beside each mark.
      marker: /^DATA\d*$/i,
      // The model stands beside the firmware version, with no name.
      settings: (lead) => settingFrom(lead, 'Model', /^[A-Z]\.\d+\.[\w.]+,([A-Z]\w+)/),
    }),
};
