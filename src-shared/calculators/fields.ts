import { z } from 'zod';
import { frequencyField, numberField } from '../setup/fields';
import { parseDegrees } from '../units/angles';
import { parseFrequencyHz, parseNumber, parseQuantity } from '../units/parse';
import type { CalculatorField } from './calculator';
import type { KnownName } from './known-values';

type Naming = Pick<CalculatorField, 'flag' | 'label' | 'hint' | 'known'>;
export type NumberInput = Omit<CalculatorField<number>, 'fallback'>;
type TextInput = Omit<CalculatorField<string>, 'fallback'>;

const BARE_PREFIXED_BELOW = 1000;
const BARE_MEGAHERTZ_BELOW = 1e6;

export function named(flag: string, label: string, hint: string, known?: KnownName): Naming {
  return { flag, label, hint, known };
}

export function rangeOf(min: number, max: number, message: string): z.ZodNumber {
  return z.number(message).min(min, message).max(max, message);
}

export function quantity(naming: Naming, min: number, max: number, unit: string): NumberInput {
  return { ...naming, unit, parse: (text) => parseQuantity(text, unit), range: numberField(min, max, unit) };
}

export function angle(naming: Naming, min: number, max: number): NumberInput {
  return { ...naming, unit: '°', parse: parseDegrees, range: numberField(min, max, 'degrees') };
}

/** A bandwidth, a symbol rate or a bit rate. A bare number under 1000 is in millions. */
export function rate(naming: Naming, unit: 'Hz' | 'sym/s' | 'bit/s'): NumberInput {
  return {
    ...naming,
    unit,
    parse(text) {
      const bareUnit = (parseNumber(text) ?? Infinity) < BARE_PREFIXED_BELOW ? 1e6 : 1;
      return parseFrequencyHz(
        unit === 'bit/s' ? text.replace(/(bits?\/s|b\/s|bps|bit)\s*$/i, 'Hz') : text,
        bareUnit,
      );
    },
    range: frequencyField(1, 10e9, unit),
  };
}

/** A bare number is in GHz under 1000, and in MHz under a million. */
export function radioFrequency(naming: Naming): NumberInput {
  return {
    ...naming,
    unit: 'Hz',
    parse(text) {
      const bare = parseNumber(text) ?? Infinity;
      return parseFrequencyHz(text, bare < BARE_PREFIXED_BELOW ? 1e9 : bare < BARE_MEGAHERTZ_BELOW ? 1e6 : 1);
    },
    range: frequencyField(1e6),
  };
}

/** Reads a choice in any letter case, spacing and hyphenation. */
export function choice(naming: Naming, choices: readonly string[]): TextInput {
  const bare = (text: string): string => text.toUpperCase().replace(/[\s_-]/g, '');
  return {
    ...naming,
    unit: '',
    choices,
    parse: (text) => choices.find((each) => bare(each) === bare(text)) ?? null,
    range: z.string(`Choose one of ${choices.join(', ')}.`),
  };
}

export function optional<Field>(field: Field): Field & { fallback: null } {
  return { ...field, fallback: null };
}

export const SYSTEM_NOISE_FIELD = quantity(
  named('system-k', 'System temperature', 'in clear sky', 'systemNoiseK'),
  1,
  100_000,
  'K',
);
export const LNB_NOISE_FIELD = quantity(
  named('lnb-k', 'LNB temperature', 'its noise temperature', 'lnbK'),
  0,
  10_000,
  'K',
);
export const SYMBOL_RATE_FIELD = rate(
  named('symbol-rate', 'Symbol rate', 'such as 27.5M', 'symbolRateHz'),
  'sym/s',
);
export const BIT_RATE_FIELD = rate(
  named('bit-rate', 'Information rate', 'with overhead, without FEC', 'informationRateBps'),
  'bit/s',
);
