import { pathLossDb, wavelengthM } from '../link/budget';
import { noiseDensityDbmPerHz, REFERENCE_K } from '../receiver/noise';
import { fromDb, toDb } from '../units/decibels';
import { parseQuantity } from '../units/parse';
import { defineCalculator, FieldFault } from './calculator';
import { BIT_RATE_FIELD, named, quantity, radioFrequency, rangeOf, rate } from './fields';
import { step } from './figures';

const NEAR_FIELD_WAVELENGTHS = 2;

function parseDistanceM(text: string): number | null {
  const kilometres = /km\s*$/i.test(text) ? parseQuantity(text, 'km') : null;
  return kilometres === null ? parseQuantity(text, 'm') : 1000 * kilometres;
}

export const TRANSMIT_POWER = defineCalculator({
  name: 'transmit-power',
  title: 'Required transmit power',
  summary: 'the power that a link through free space needs for an Eb/N0',
  fields: {
    ebN0Db: quantity(
      named('ebn0-db', 'Eb/N0 needed', 'for the error rate wanted', 'neededEbN0Db'),
      -10,
      60,
      'dB',
    ),
    bitRateBps: BIT_RATE_FIELD,
    bandwidthHz: rate(named('bandwidth', 'Bandwidth', 'of the channel', 'bandwidthHz'), 'Hz'),
    noiseFigureDb: quantity(named('nf-db', 'Noise figure', 'of the receiver'), 0, 60, 'dB'),
    distanceM: {
      ...named('distance', 'Distance', 'such as 100 m or 38000 km'),
      unit: 'm',
      parse: parseDistanceM,
      range: rangeOf(0.01, 1e12, 'Enter a distance from 0.01 m to 1e9 km, such as 100 m or 38000 km.'),
    },
    frequencyHz: radioFrequency(named('frequency', 'Frequency', 'such as 2450M')),
    transmitGainDbi: {
      ...quantity(named('tx-gain-dbi', 'Transmit gain', 'less the feed’s loss'), -30, 90, 'dBi'),
      fallback: 0,
    },
    receiveGainDbi: {
      ...quantity(named('rx-gain-dbi', 'Receive gain', 'less the feed’s loss'), -30, 90, 'dBi'),
      fallback: 0,
    },
    marginDb: { ...quantity(named('margin-db', 'Margin', 'for fades'), 0, 100, 'dB'), fallback: 0 },
  },
  calculate({ ebN0Db, bitRateBps, bandwidthHz, noiseFigureDb, distanceM, frequencyHz, marginDb, ...gains }) {
    if (distanceM < NEAR_FIELD_WAVELENGTHS * wavelengthM(frequencyHz))
      throw new FieldFault('distanceM', 'Within two wavelengths the free-space loss does not hold.');
    const cn = step('C/N needed', 'Eb/N0 + 10·log(R / B)', ebN0Db + toDb(bitRateBps / bandwidthHz), 'dB', 1);
    const thermal = step(
      'Thermal noise',
      'kTB at 290 K',
      noiseDensityDbmPerHz(REFERENCE_K) + toDb(bandwidthHz),
      'dBm',
      1,
    );
    const received = step(
      'Power at the receiver',
      'C = kTB + noise figure + C/N',
      thermal.value + noiseFigureDb + cn.value,
      'dBm',
      1,
    );
    const path = step('Path loss', '20·log(4πd/λ)', pathLossDb(distanceM, frequencyHz), 'dB', 1);
    const dbm = received.value + path.value + marginDb - gains.transmitGainDbi - gains.receiveGainDbi;
    const watts = fromDb(dbm - 30);
    const results = {
      powerDbm: step('Transmit power', 'P = C + path loss + margin − gains', dbm, 'dBm', 1),
      powerW: {
        ...step('In watts', '10^(P/10) / 1000', watts, 'W', watts < 10 ? 3 : 1),
        scientific: watts < 0.01 || watts > 1e6,
      },
    };
    return { results, steps: [cn, thermal, received, path, ...Object.values(results)], notes: [] };
  },
});
