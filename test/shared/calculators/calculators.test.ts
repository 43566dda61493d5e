import { CALCULATORS } from '@shared/calculators/calculators';
import { DOWNLINK } from '@shared/calculators/downlink';
import { fillingsFor } from '@shared/calculators/known-values';
import { BER_CURVES } from '@shared/link/bit-errors';
import { expect, test } from 'vitest';
import { attempt, calculate } from '../../support/calculate';

const near = (value, decimals = 2) => expect.closeTo(value, decimals);

test.each([
  // 1 µW against 100 nW in the bit rate, with the noise given in three ways.
  ['bench-ebn0 --signal-dbm -30 --bit-rate 2M --noise-dbm -40', { ebN0Db: near(10) }],
  ['bench-ebn0 --signal-dbm -30 --bit-rate 2M --noise-dbm -50 --noise-bandwidth 200k', { ebN0Db: near(10) }],
  ['bench-ebn0 --signal-dbm -30 --bit-rate 1 Mbps --n0 -100', { ebN0Db: near(10) }],
  // The usual DVB-S transponder carries 38.015 Mbit/s.
  [
    'symbol-rate --symbol-rate 27,5 --modulation QPSK --fec 3/4 --standard dvb-s --roll-off 0.35',
    { dataRateBps: near(38.015e6, -3), bandwidthHz: 37.125e6 },
  ],
  [
    'symbol-rate --data-rate 6M --overhead 25 --modulation qpsk --fec 0,75',
    { symbolRateHz: near(5e6), bandwidthHz: 6e6 },
  ],
  // 22,746 K behind 30 dB net is 22.7 K; 20 dB of loss is 28,710 K behind 50 dB.
  [
    'cascade --antenna-k 50 --lnb-k 70 --lnb-gain-db 50 --cable-db 10 --coupler-db 10',
    { systemNoiseK: near(120.29), analyzerShareK: near(22.75), analyzerAddsDb: near(0.75) },
  ],
  // An ENR of 15 dB is 9461 K; against 290 K, a noise figure of 1 dB gives Y = 1 + 10^1.4.
  ['lnb-noise --y-db 14.1695 --enr-db 15', { noiseFigureDb: near(1) }],
  // 92.45 + 20·log(12 GHz) + 20·log(36,000 km).
  [
    'downlink --eirp-dbw 50 --range-km 36000 --frequency 12 --gain-dbi 40 --system-k 100 --symbol-rate 10M --needed-esn0-db 10',
    { 'Path loss': near(205.16), marginDb: near(13.44), rainMarginDb: null },
  ],
  [
    'ebn0 --marker-db 10 --modulation 8-psk --fec 3 / 4 --standard DVBS2',
    { marginDb: near(9.54 - 7.91 - 1), cn0DbHz: null },
  ],
  // No curve is made up for APSK, but its threshold of 10.21 dB at 3 bits is known.
  [
    'ber --ebn0-db 8 --modulation 16apsk --fec 3/4 --standard dvb-s2',
    { ber: null, thresholdEbN0Db: near(6.44) },
  ],
  // Each coded bit has half the energy: Q(√2).
  [
    'ber --ebn0-db 3.0103 --modulation qpsk --fec 1/2',
    { channelBer: near(0.07865, 4), ber: near(0.02275, 4) },
  ],
])('%s', (line, expected) => expect(calculate(line)).toMatchObject(expected));

test.each([
  ['8PSK', 14],
  ['16PSK', 18.4],
  ['16QAM', 14.4],
  ['64QAM', 18.8],
  ['256QAM', 23.5],
])('%s needs the textbook %f dB for 1e-6', (modulation, ebN0Db) => {
  expect(
    Math.abs(calculate(`ber --ebn0-db 0 --modulation ${modulation}`).uncodedEbN0Db - ebN0Db),
  ).toBeLessThan(0.1);
});

test('without a signal, half the bits of a square constellation are wrong', () => {
  for (const curve of BER_CURVES.filter(({ name }) => /QAM|QPSK/.test(name)))
    expect(curve.berAt(-100)).toBeCloseTo(0.5, 3);
});

test.each([
  ['system-noise --y-db 0 --absorber-k 290 --lnb-k 70', 'yDb', 'must read higher'],
  ['system-noise --y-db -3 --absorber-k 290 --lnb-k 70', 'yDb', 'must read higher'],
  ['system-noise --y-db 5 --absorber-k 20 --lnb-k 70', 'absorberK', '70 to 400 K'],
  ['system-noise --y-db 5 --absorber-k 290 --lnb-k 70 --analyzer-k 500', 'analyzerK', 'more than all'],
  ['lnb-noise --y-db 6 --hot-k 1000', 'yDb', '5.38 dB'],
  ['lnb-noise --y-db 3 --hot-k 200', 'hotK', 'hotter'],
  ['lnb-noise --y-db 3 --hot-k 1000 --enr-db 5', 'enrDb', 'not both'],
  ['look-angles --lat 95 --lon 0 --sat-lon 0', 'latitudeDeg', '-90 to 90'],
  ['ebn0 --marker-db 0 --modulation qpsk --fec 3/4', 'markerDb', 'above the noise'],
  ['ebn0 --marker-db 9 --modulation qpsk --fec 4/3', 'fec', 'at most 1'],
  ['ebn0 --marker-db 9 --modulation 7psk --fec 3/4', 'modulation', '8PSK'],
  ['ebn0 --marker-db 9 --modulation 8psk --fec 7/8 --standard dvb-s2', 'fec', 'No threshold'],
  ['downlink --eirp-dbw 50 --path-loss-db 205 --gt 20 --rain-db 3', 'systemNoiseK', 'rain'],
])('%s is explained at %s', (line, input, words) => {
  expect(attempt(line)).toMatchObject({
    calculation: null,
    faults: { [input]: expect.stringContaining(words) },
  });
});

test('no calculator has two fields under one flag', () => {
  for (const { fields } of CALCULATORS) {
    const flags = [...Object.values(fields).map(({ flag }) => flag), 'steps', 'json'];
    expect(new Set(flags).size).toBe(flags.length);
  }
});

test('a typed G/T keeps the saved gain out', () => {
  const known = { gainDbi: { value: 41.034, source: 'Saved', live: false } };
  expect(fillingsFor(DOWNLINK, known, {}).gainDbi.text).toBe('41.03 dBi');
  expect(fillingsFor(DOWNLINK, known, { givenGOverT: '19' })).toEqual({});
});
