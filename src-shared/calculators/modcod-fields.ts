import { z } from 'zod';
import { parseModcod, type Modcod } from '../plan/modcod';
import { parseNumber } from '../units/parse';
import { FieldFault } from './calculator';
import { choice, named, optional, quantity } from './fields';
import { step, type Step } from './figures';

const MODULATIONS = [
  ...['BPSK', 'QPSK', 'OQPSK', '8PSK', '16PSK', '8QAM', '16QAM', '32QAM', '64QAM', '128QAM', '256QAM'],
  ...['8APSK', '16APSK', '32APSK', '64APSK', '128APSK', '256APSK'],
];
const MAX_DENOMINATOR = 10_000;

/** A fraction, as the tables of thresholds name it; a decimal becomes one. */
function parseCodeRate(text: string): string | null {
  const [, numerator, denominator, linear] = /^(\d+)\s*\/\s*(\d+)([\s-]*L)?$/i.exec(text.trim()) ?? [];
  const value = numerator
    ? Number(numerator) / Number(denominator)
    : /^\s*none\s*$/i.test(text)
      ? 1
      : parseNumber(text);
  if (value === null || !(value >= 1 / MAX_DENOMINATOR && value <= 1)) return null;
  if (numerator) return `${numerator}/${denominator}${linear ? '-L' : ''}`;
  let parts = 1;
  while (parts < MAX_DENOMINATOR && Math.abs(value * parts - Math.round(value * parts)) > 1e-9) parts++;
  return `${Math.round(value * parts)}/${parts}`;
}

export const MODCOD_FIELDS = {
  modulation: choice(named('modulation', 'Modulation', 'such as QPSK', 'modulation'), MODULATIONS),
  fec: {
    ...named('fec', 'FEC', 'such as 3/4; 1 for none', 'fec'),
    unit: '',
    parse: parseCodeRate,
    range: z.string('Enter a code rate above 0 and at most 1, such as 3/4.'),
  },
  standard: optional(
    choice(named('standard', 'Standard', 'sets the threshold and outer code', 'standard'), [
      'DVB-S',
      'DVB-S2',
      'DVB-S2X',
    ]),
  ),
};

export const ALLOWANCE_FIELD = {
  ...quantity(
    named('allowance-db', 'Implementation allowance', 'on top of an ideal threshold', 'allowanceDb'),
    0,
    10,
    'dB',
  ),
  fallback: 1,
};

export function modcodOf(inputs: { modulation: string; fec: string; standard: string | null }): Modcod {
  const modcod = parseModcod(`${inputs.standard ?? ''} ${inputs.modulation} ${inputs.fec}`);
  if (typeof modcod === 'string') throw new FieldFault('fec', modcod);
  return modcod;
}

export function bitsStep({ name, informationBitsPerSymbol }: Modcod): Step {
  const outerCode = name.startsWith('DVB-S ') ? ' × 188/204' : '';
  return step(
    'Information bits per symbol',
    `b = bits per symbol × code rate${outerCode}`,
    informationBitsPerSymbol,
    '',
    3,
  );
}

/** The Es/N0 that a real modem needs; null without a standard. */
export function neededEsN0Db({ threshold }: Modcod, allowanceDb: number): number | null {
  return threshold && threshold.esN0Db + (threshold.ideal ? allowanceDb : 0);
}

export function thresholdFormula({ name, threshold }: Modcod): string {
  return threshold?.ideal ? `threshold of ${name} + allowance` : `threshold of ${name}`;
}
