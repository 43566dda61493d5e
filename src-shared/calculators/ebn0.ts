import { cnFromMarkerDb } from '../link/budget';
import { toDb } from '../units/decibels';
import { parseFrequencyHz } from '../units/parse';
import { defineCalculator, FieldFault } from './calculator';
import { BIT_RATE_FIELD, named, optional, quantity, rangeOf, rate, SYMBOL_RATE_FIELD } from './fields';
import { step, stepsOf } from './figures';
import {
  ALLOWANCE_FIELD,
  bitsStep,
  MODCOD_FIELDS,
  modcodOf,
  neededEsN0Db,
  thresholdFormula,
} from './modcod-fields';

const TOUCHY_BELOW_DB = 3;

export const EB_N0 = defineCalculator({
  name: 'ebn0',
  title: 'C/N and Eb/N0',
  summary: 'C/N, Es/N0, C/N0 and Eb/N0 from a marker difference',
  fields: {
    markerDb: {
      ...quantity(
        named('marker-db', 'Marker difference', 'the flat top over the floor', 'markerDb'),
        0,
        100,
        'dB',
      ),
      range: rangeOf(
        0.001,
        100,
        'Enter more than 0 and at most 100 dB: a carrier’s top lies above the noise.',
      ),
    },
    symbolRateHz: optional(SYMBOL_RATE_FIELD),
    ...MODCOD_FIELDS,
    allowanceDb: ALLOWANCE_FIELD,
  },
  calculate({ markerDb, symbolRateHz, allowanceDb, ...mode }) {
    const modcod = modcodOf(mode);
    const cn = cnFromMarkerDb(markerDb);
    const needed = neededEsN0Db(modcod, allowanceDb);
    const results = {
      cnDb: step('C/N', '10·log(10^(A/10) − 1), A the marker difference', cn, 'dB', 2),
      esN0Db: step('Es/N0', 'equals C/N on the flat top', cn, 'dB', 2),
      cn0DbHz:
        symbolRateHz === null ? null : step('C/N0', 'Es/N0 + 10·log Rs', cn + toDb(symbolRateHz), 'dBHz', 2),
      ebN0Db: step('Eb/N0', 'Es/N0 − 10·log b', cn - toDb(modcod.informationBitsPerSymbol), 'dB', 2),
      marginDb: needed === null ? null : step('Margin', 'Es/N0 − Es/N0 needed', cn - needed, 'dB', 2),
    };
    const neededStep =
      needed === null ? null : step('Es/N0 needed', thresholdFormula(modcod), needed, 'dB', 2);
    const { cnDb, esN0Db, cn0DbHz, ebN0Db, marginDb } = results;
    return {
      results,
      steps: stepsOf(cnDb, esN0Db, cn0DbHz, bitsStep(modcod), ebN0Db, neededStep, marginDb),
      notes:
        markerDb < TOUCHY_BELOW_DB
          ? ['This near the floor, 0.1 dB on a marker moves C/N by 0.2 dB or more.']
          : [],
    };
  },
});

export const BENCH_EB_N0 = defineCalculator({
  name: 'bench-ebn0',
  title: 'Bench Eb/N0',
  summary: 'Eb/N0 from the signal’s power and the noise with the source off',
  fields: {
    signalDbm: quantity(
      named('signal-dbm', 'Signal power', 'all of it, without the noise', 'powerDbm'),
      -250,
      150,
      'dBm',
    ),
    bitRateBps: BIT_RATE_FIELD,
    noiseDbm: optional(quantity(named('noise-dbm', 'Noise power', 'with the source off'), -250, 150, 'dBm')),
    noiseBandwidthHz: optional({
      ...rate(named('noise-bandwidth', 'Noise read in', 'the bit rate, if left out'), 'Hz'),
      // A bare 1 is more likely one hertz here than one megahertz.
      parse: (text: string) => parseFrequencyHz(text),
    }),
    n0DbmPerHz: optional(
      quantity(named('n0', 'Noise density', 'in place of the noise power', 'n0DbmPerHz'), -250, 50, 'dBm/Hz'),
    ),
  },
  eitherOr: [['noiseDbm', 'n0DbmPerHz']],
  calculate({ signalDbm, bitRateBps, noiseDbm, noiseBandwidthHz, n0DbmPerHz }) {
    if (noiseDbm === null && noiseBandwidthHz !== null)
      throw new FieldFault('noiseBandwidthHz', 'This goes with a noise power. A density needs no bandwidth.');
    const n0 = n0DbmPerHz ?? noiseDbm! - toDb(noiseBandwidthHz ?? bitRateBps);
    const noise = step('Noise in the bit rate', 'N = N0 + 10·log R', n0 + toDb(bitRateBps), 'dBm', 2);
    const ebN0Db = step('Eb/N0', 'signal power − N', signalDbm - noise.value, 'dB', 2);
    const density = step(
      'Noise density',
      noiseDbm === null ? 'N0, as given' : 'N0 = noise power − 10·log B',
      n0,
      'dBm/Hz',
      2,
    );
    return { results: { ebN0Db }, steps: [density, noise, ebN0Db], notes: [] };
  },
});
