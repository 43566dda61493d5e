import { cascadeSharesK, lossStage, noiseDensityDbmPerHz, noiseTemperatureK } from '../receiver/noise';
import { toDb } from '../units/decibels';
import { defineCalculator } from './calculator';
import { LNB_NOISE_FIELD, named, optional, quantity } from './fields';
import { step } from './figures';

const GOOD_BELOW_DB = 0.2;

export const CASCADE = defineCalculator({
  name: 'cascade',
  title: 'Noise cascade',
  summary: 'the noise of LNB, cable, coupler and analyzer, with the analyzer’s share',
  fields: {
    antennaK: quantity(
      named('antenna-k', 'Antenna temperature', 'sky, ground and feed', 'antennaK'),
      1,
      100_000,
      'K',
    ),
    lnbGainDb: quantity(named('lnb-gain-db', 'LNB gain', 'usually 50 to 65 dB'), 0, 100, 'dB'),
    lnbK: optional(LNB_NOISE_FIELD),
    lnbFigureDb: optional(
      quantity(named('lnb-nf-db', 'LNB noise figure', 'in place of its temperature'), 0, 20, 'dB'),
    ),
    cableDb: {
      ...quantity(named('cable-db', 'Cable loss', 'from the LNB to the coupler'), 0, 80, 'dB'),
      fallback: 0,
    },
    couplerDb: {
      ...quantity(named('coupler-db', 'Coupler loss', 'toward the analyzer'), 0, 80, 'dB'),
      fallback: 0,
    },
    analyzerDb: {
      ...quantity(
        named('analyzer-nf-db', 'Analyzer noise figure', 'with its attenuator as set'),
        0,
        80,
        'dB',
      ),
      fallback: 19,
    },
  },
  eitherOr: [['lnbK', 'lnbFigureDb']],
  calculate({ antennaK, lnbK, lnbFigureDb, lnbGainDb, cableDb, couplerDb, analyzerDb }) {
    const ownK = noiseTemperatureK(analyzerDb);
    const [lnb = 0, cable = 0, coupler = 0, analyzer = 0] = cascadeSharesK([
      { noiseK: lnbK ?? noiseTemperatureK(lnbFigureDb!), gainDb: lnbGainDb },
      lossStage(cableDb),
      lossStage(couplerDb),
      { noiseK: ownK, gainDb: 0 },
    ]);
    const aheadK = antennaK + lnb + cable + coupler;
    const totalK = aheadK + analyzer;
    const floor = noiseDensityDbmPerHz(totalK) + lnbGainDb - cableDb - couplerDb;
    const results = {
      systemNoiseK: step('System temperature', 'T = antenna + LNB + cable + coupler', aheadK, 'K', 1),
      analyzerShareK: step(
        'Analyzer’s share',
        't = its temperature / the gain ahead of it',
        analyzer,
        'K',
        2,
      ),
      analyzerAddsDb: step('Analyzer adds', '10·log((T + t) / T)', toDb(totalK / aheadK), 'dB', 2),
      n0DbmPerHz: step('Floor on the analyzer', 'k·(T + t) × the gain ahead of it', floor, 'dBm/Hz', 1),
    };
    const { systemNoiseK, ...rest } = results;
    return {
      results,
      steps: [
        step('LNB', lnbK === null ? '(10^(NF/10) − 1) × 290 K' : 'as given', lnb, 'K', 1),
        step('Cable', '(10^(loss/10) − 1) × 290 K / the gain ahead of it', cable, 'K', 3),
        step('Coupler', 'likewise', coupler, 'K', 3),
        systemNoiseK,
        step('Analyzer’s temperature', '(10^(NF/10) − 1) × 290 K', ownK, 'K', 0),
        ...Object.values(rest),
      ],
      notes: [
        'Shares are referred to the LNB’s input.',
        results.analyzerAddsDb.value < GOOD_BELOW_DB
          ? `The analyzer adds under ${GOOD_BELOW_DB} dB, which is good.`
          : `The analyzer adds ${GOOD_BELOW_DB} dB or more, and C/N reads that much low. Use less loss or attenuation ahead of it, or a line amplifier.`,
      ],
    };
  },
});
