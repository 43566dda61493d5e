import { berCurveOf, ebN0ForBerDb } from '../link/bit-errors';
import { toDb } from '../units/decibels';
import { defineCalculator, FieldFault } from './calculator';
import { named, optional, quantity, rangeOf } from './fields';
import { step, stepsOf, type Step } from './figures';
import { ALLOWANCE_FIELD, MODCOD_FIELDS, modcodOf, neededEsN0Db, thresholdFormula } from './modcod-fields';

function berStep(label: string, formula: string, ber: number): Step {
  return { ...step(label, formula, ber, '', 1), scientific: true };
}

export const BER = defineCalculator({
  name: 'ber',
  title: 'BER against Eb/N0',
  summary: 'the bit error rate in theory, and the margin over a MODCOD’s threshold',
  fields: {
    ebN0Db: quantity(named('ebn0-db', 'Eb/N0', 'the working point', 'ebN0Db'), -10, 60, 'dB'),
    targetBer: {
      ...quantity(named('target-ber', 'Target BER', 'such as 1e-6'), 0, 1, ''),
      range: rangeOf(1e-15, 0.1, 'Enter an error rate from 1e-15 to 0.1.'),
      fallback: 1e-6,
    },
    ...MODCOD_FIELDS,
    fec: optional(MODCOD_FIELDS.fec),
    allowanceDb: ALLOWANCE_FIELD,
  },
  calculate({ ebN0Db, targetBer, modulation, fec, standard, allowanceDb }) {
    if (standard !== null && fec === null)
      throw new FieldFault('fec', `A threshold of ${standard} needs the code rate.`);
    const modcod = modcodOf({ modulation, fec: fec ?? '1/1', standard });
    const bits = modcod.informationBitsPerSymbol;
    const codeRate = bits / modcodOf({ modulation, fec: '1/1', standard: null }).informationBitsPerSymbol;
    const curve = berCurveOf(modulation) ?? null;
    const esN0Db = neededEsN0Db(modcod, allowanceDb);
    const threshold = esN0Db === null ? null : { name: modcod.name, ebN0Db: esN0Db - toDb(bits) };
    const results = {
      ber:
        curve && berStep('BER without FEC', `${modulation}, Gray-coded, in white noise`, curve.berAt(ebN0Db)),
      uncodedEbN0Db:
        curve &&
        step(
          `Eb/N0 for ${targetBer.toExponential().replace('-', '−')}`,
          'on that curve',
          ebN0ForBerDb(curve, targetBer),
          'dB',
          2,
        ),
      channelBer:
        curve && codeRate < 1
          ? berStep(
              'BER into the decoder',
              'that curve at Eb/N0 + 10·log(code rate)',
              curve.berAt(ebN0Db + toDb(codeRate)),
            )
          : null,
      thresholdEbN0Db:
        threshold && step('Eb/N0 needed', `${thresholdFormula(modcod)}, per bit`, threshold.ebN0Db, 'dB', 2),
      marginDb: threshold && step('Margin', 'Eb/N0 − Eb/N0 needed', ebN0Db - threshold.ebN0Db, 'dB', 2),
    };
    const notes = [];
    if (!curve)
      notes.push(
        `There is no curve for ${modulation}: its constellation differs from one system and code rate to another.`,
      );
    if (threshold)
      notes.push('With FEC the link is almost free of errors above its threshold, and fails just below it.');
    return {
      results,
      steps: stepsOf(...Object.values(results)),
      notes,
      workingPoint: { modulation, ebN0Db, threshold },
    };
  },
});
