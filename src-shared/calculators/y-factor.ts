import { noiseFigureDb, REFERENCE_K } from '../receiver/noise';
import { hotTemperatureK, lnbNoiseFromYK, systemNoiseFromYK } from '../receiver/y-factor';
import { fromDb, toDb } from '../units/decibels';
import { formatQuantity } from '../units/format';
import { defineCalculator, FieldFault } from './calculator';
import { LNB_NOISE_FIELD, named, optional, quantity, rangeOf, type NumberInput } from './fields';
import { step, type Step } from './figures';
import type { KnownName } from './known-values';

function yField(hot: string, cold: string, known: KnownName): NumberInput {
  return {
    ...quantity(named('y-db', 'Y-factor', `${hot} over ${cold}`, known), 0, 40, 'dB'),
    range: rangeOf(0.001, 40, `Enter more than 0 and at most 40 dB: ${hot} must read higher than ${cold}.`),
  };
}

const ANALYZER_FIELD = {
  ...quantity(named('analyzer-k', 'Analyzer’s share', 't, at the LNB’s input', 'analyzerK'), 0, 10_000, 'K'),
  fallback: 0,
};

const ratioStep = (yDb: number): Step => step('Cold over hot', 'r = 10^(−Y/10)', fromDb(-yDb), '', 4);

export const SYSTEM_NOISE = defineCalculator({
  name: 'system-noise',
  title: 'System noise',
  summary: 'the system temperature from the Y-factor of an absorber against the sky',
  fields: {
    yDb: yField('the absorber', 'the sky', 'skyYDb'),
    absorberK: quantity(
      named('absorber-k', 'Absorber temperature', '17 °C is 290 K', 'absorberK'),
      70,
      400,
      'K',
    ),
    lnbK: LNB_NOISE_FIELD,
    analyzerK: ANALYZER_FIELD,
  },
  calculate({ yDb, absorberK, lnbK, analyzerK }) {
    const noiseK = systemNoiseFromYK(yDb, absorberK, lnbK, analyzerK);
    if (noiseK <= 0)
      throw new FieldFault('analyzerK', 'This is more than all the noise that was read on the sky.');
    const systemNoiseK = step('System temperature', '(T absorber + T LNB)·r − t·(1 − r)', noiseK, 'K', 1);
    return {
      results: { systemNoiseK },
      steps: [
        ratioStep(yDb),
        step('System on the absorber', 'T absorber + T LNB', absorberK + lnbK, 'K', 1),
        systemNoiseK,
      ],
      notes:
        noiseK < lnbK
          ? ['No system is quieter than its LNB. Check the Y-factor and the LNB’s temperature.']
          : [],
    };
  },
});

export const LNB_NOISE = defineCalculator({
  name: 'lnb-noise',
  title: 'LNB noise',
  summary: 'the LNB’s temperature and noise figure from the Y-factor of a noise diode',
  fields: {
    yDb: yField('the diode on', 'the diode off', 'diodeYDb'),
    coldK: {
      ...quantity(named('cold-k', 'Cold temperature', 'the diode’s own, when off', 'coldK'), 1, 400, 'K'),
      fallback: REFERENCE_K,
    },
    hotK: optional(quantity(named('hot-k', 'Hot temperature', 'with the diode on', 'hotK'), 1, 1e6, 'K')),
    enrDb: optional(quantity(named('enr-db', 'ENR', 'in place of the hot temperature'), -10, 35, 'dB')),
    analyzerK: ANALYZER_FIELD,
  },
  eitherOr: [['hotK', 'enrDb']],
  calculate({ yDb, coldK, hotK, enrDb, analyzerK }) {
    const hot = step(
      'Hot temperature',
      hotK === null ? '290 K × (1 + 10^(ENR/10))' : 'as given',
      hotK ?? hotTemperatureK(enrDb!),
      'K',
      0,
    );
    if (hot.value <= coldK)
      throw new FieldFault(hotK === null ? 'enrDb' : 'hotK', 'The diode must be hotter on than off.');
    const noiseK = lnbNoiseFromYK(yDb, hot.value, coldK, analyzerK);
    if (noiseK <= 0) {
      const most = formatQuantity(toDb((hot.value + analyzerK) / (coldK + analyzerK)), 2, 'dB');
      throw new FieldFault('yDb', `Even an LNB without noise would give only ${most} at these temperatures.`);
    }
    const results = {
      lnbNoiseK: step('LNB temperature', '(T hot·r − T cold) / (1 − r) − t', noiseK, 'K', 1),
      noiseFigureDb: step('Noise figure', '10·log(1 + T LNB / 290 K)', noiseFigureDb(noiseK), 'dB', 2),
    };
    return { results, steps: [hot, ratioStep(yDb), ...Object.values(results)], notes: [] };
  },
});
