import { formatFrequency } from '@shared/units/format';
import { parseFrequencyHz } from '@shared/units/parse';
import type { Notation } from '../ui/forms/notations';

/** Rates here run from hundreds to millions, so a bare number has no prefix. */
function rate(unit: string): Notation {
  return {
    parse: (text) => parseFrequencyHz(text),
    format: (rateHz) => formatFrequency(rateHz, undefined, unit),
  };
}

export const SYMBOL_RATE = rate('sym/s');
export const SAMPLE_RATE = rate('S/s');
