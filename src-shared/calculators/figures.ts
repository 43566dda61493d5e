import { formatFrequency, formatNumber } from '../units/format';

export interface Figure {
  label: string;
  value: number;
  unit: string;
  /** For a frequency or a rate, of the prefixed unit that it is shown in. */
  decimals: number;
  /** For a probability, which is shown with its power of ten. */
  scientific?: boolean;
}

export interface Step extends Figure {
  formula: string;
}

export const PREFIXED_UNITS = ['Hz', 'sym/s', 'bit/s'];
/** No link runs long enough to tell smaller error rates apart. */
const SMALLEST_SHOWN = 1e-15;

export function step(label: string, formula: string, value: number, unit: string, decimals: number): Step {
  return { label, formula, value, unit, decimals };
}

/** The steps that the inputs allowed. */
export function stepsOf(...steps: (Step | null)[]): Step[] {
  return steps.filter((each) => each !== null);
}

export function figureText({ value, unit, decimals, scientific }: Figure): { digits: string; unit: string } {
  if (scientific) {
    const digits = value < SMALLEST_SHOWN ? `< ${SMALLEST_SHOWN}` : value.toExponential(decimals);
    return { digits: digits.replace('-', '−'), unit };
  }
  if (!PREFIXED_UNITS.includes(unit)) return { digits: formatNumber(value, decimals), unit };
  const [digits, prefixed] = formatFrequency(value, undefined, unit).split(' ');
  return { digits: formatNumber(Number(digits), decimals), unit: prefixed! };
}
