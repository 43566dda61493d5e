import { gainFromBeamwidthsDbi } from '../antenna/gain';
import { gOverTDbPerK } from '../receiver/noise';
import { toRadians } from '../units/angles';
import { parseQuantity } from '../units/parse';
import { defineCalculator } from './calculator';
import { angle, choice, named, optional, quantity, SYSTEM_NOISE_FIELD } from './fields';
import { step, stepsOf } from './figures';

export const GAIN = defineCalculator({
  name: 'gain',
  title: 'Gain and G/T',
  summary: 'an antenna’s gain from its beamwidths, and its G/T',
  fields: {
    azimuthDeg: angle(named('az-width', 'Azimuth beamwidth', 'as turned on the azimuth axis'), 0.01, 90),
    elevationWidthDeg: angle(named('el-width', 'Elevation beamwidth', 'the full width'), 0.01, 90),
    drop: {
      ...choice(named('drop-db', 'Widths read at', '3 or 10 dB below the peak'), ['3 dB', '10 dB']),
      parse: (text: string) => ({ 3: '3 dB', 10: '10 dB' })[Math.abs(parseQuantity(text, 'dB') ?? 0)] ?? null,
      fallback: '3 dB',
    },
    elevationDeg: {
      ...angle(named('elevation', 'Elevation', '0 if the width is on the sky', 'elevationDeg'), 0, 89),
      fallback: 0,
    },
    feedLossDb: {
      ...quantity(named('feed-loss-db', 'Feed loss', 'up to the LNB'), 0, 10, 'dB'),
      fallback: 0,
    },
    systemNoiseK: optional(SYSTEM_NOISE_FIELD),
  },
  calculate({ azimuthDeg, elevationWidthDeg, drop, elevationDeg, feedLossDb, systemNoiseK }) {
    const dropDb = drop === '3 dB' ? 3 : 10;
    const onSkyDeg = azimuthDeg * Math.cos(toRadians(elevationDeg));
    const gain = gainFromBeamwidthsDbi(onSkyDeg, elevationWidthDeg, dropDb, feedLossDb);
    const results = {
      gainDbi: step(
        'Gain',
        `G = 10·log(${dropDb === 3 ? '31,000' : '91,000'} / (az × el)) − feed loss`,
        gain,
        'dBi',
        2,
      ),
      gOverTDbPerK:
        systemNoiseK === null
          ? null
          : step('G/T', 'G − 10·log Tsys', gOverTDbPerK(gain, systemNoiseK), 'dB/K', 2),
    };
    return {
      results,
      steps: stepsOf(
        step('Azimuth width on the sky', 'az = width × cos(elevation)', onSkyDeg, '°', 3),
        ...Object.values(results),
      ),
      notes: ['Take the noise out of the levels before reading the widths.'],
    };
  },
});
