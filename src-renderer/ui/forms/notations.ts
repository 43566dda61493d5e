import { parseCoordinateDeg } from '@shared/units/angles';
import { formatFrequency } from '@shared/units/format';
import { parseFrequencyHz, parseQuantity } from '@shared/units/parse';

/** How a number is typed and shown. */
export interface Notation {
  parse(text: string): number | null;
  format(value: number): string;
}

/** Nobody means a million megahertz, so a bare number this large is in hertz. */
const PLAINLY_HERTZ = 1e6;

function frequency(bareUnitHz: number, unit = 'Hz'): Notation {
  return {
    parse(text) {
      const inHz = parseFrequencyHz(text);
      return inHz !== null && inHz >= PLAINLY_HERTZ ? inHz : parseFrequencyHz(text, bareUnitHz);
    },
    format: (valueHz) => formatFrequency(valueHz, undefined, unit),
  };
}

export function inUnit(unit: string): Notation {
  return {
    parse: (text) => parseQuantity(text, unit),
    format: (value) => `${String(value).replace('-', '−')} ${unit}`.trim(),
  };
}

/** Typed in any usual form, and shown in decimal degrees with a compass letter. */
function degrees(positive: string, negative: string): Notation {
  return {
    parse: (text) => parseCoordinateDeg(text, positive, negative),
    format: (value) => `${Number(Math.abs(value).toFixed(6))}° ${value < 0 ? negative : positive}`,
  };
}

export const MEGAHERTZ = frequency(1e6);
export const KILOHERTZ = frequency(1e3);
export const DECIBELS = inUnit('dB');
export const DBM = inUnit('dBm');
export const LATITUDE = degrees('N', 'S');
export const LONGITUDE = degrees('E', 'W');
