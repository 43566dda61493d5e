import { occupiedBandwidthHz } from '../transmit/mask';
import { defineCalculator } from './calculator';
import { named, optional, quantity, rate, SYMBOL_RATE_FIELD } from './fields';
import { step } from './figures';
import { bitsStep, MODCOD_FIELDS, modcodOf } from './modcod-fields';

export const SYMBOL_RATE = defineCalculator({
  name: 'symbol-rate',
  title: 'Symbol rate and bandwidth',
  summary: 'symbol rate and bandwidth from a data rate, or the other way',
  fields: {
    dataRateBps: optional(rate(named('data-rate', 'Data rate', 'in place of the symbol rate'), 'bit/s')),
    symbolRateHz: optional(SYMBOL_RATE_FIELD),
    ...MODCOD_FIELDS,
    overheadPercent: {
      ...quantity(
        named('overhead', 'Overhead', 'framing, on top of the data', 'overheadPercent'),
        0,
        100,
        '%',
      ),
      fallback: 0,
    },
    rollOff: {
      ...quantity(named('roll-off', 'Roll-off', 'such as 0.35', 'rollOff'), 0, 1, ''),
      fallback: 0.2,
    },
  },
  eitherOr: [['dataRateBps', 'symbolRateHz']],
  calculate({ dataRateBps, symbolRateHz, overheadPercent, rollOff, ...mode }) {
    const bits = bitsStep(modcodOf(mode));
    const framing = 1 + overheadPercent / 100;
    const fromData = dataRateBps !== null;
    const informationBps = fromData ? dataRateBps * framing : symbolRateHz! * bits.value;
    const information = step(
      'Information rate',
      fromData ? 'R = data rate + overhead' : 'R = Rs × b',
      informationBps,
      'bit/s',
      3,
    );
    const symbols = step(
      'Symbol rate',
      fromData ? 'Rs = R / b' : 'Rs, as given',
      informationBps / bits.value,
      'sym/s',
      3,
    );
    const data = step(
      'Data rate',
      fromData ? 'as given' : 'R − overhead',
      informationBps / framing,
      'bit/s',
      3,
    );
    const bandwidth = step(
      'Occupied bandwidth',
      'Rs·(1 + roll-off)',
      occupiedBandwidthHz(symbols.value, rollOff),
      'Hz',
      3,
    );
    return {
      results: { symbolRateHz: symbols, bandwidthHz: bandwidth, dataRateBps: data },
      steps: [bits, ...(fromData ? [data, information, symbols] : [symbols, information, data]), bandwidth],
      notes: ['The width at half power equals the symbol rate. Frame headers and pilots count as overhead.'],
    };
  },
});
