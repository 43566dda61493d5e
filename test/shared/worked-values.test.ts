import { noiseDensityDbmPerHz, noiseTemperatureK } from '@shared/receiver/noise';
import { toIfHz } from '@shared/setup/frequency-conversion';
import { densityPerHz, noiseBandwidthHz } from '@shared/spectrum/calibration';
import { UNKNOWN_SETTINGS } from '@shared/spectrum/trace';
import { densityIn4kHz } from '@shared/transmit/levels';
import { maskChannels } from '@shared/transmit/mask';
import { expect, test } from 'vitest';
import { calculate } from '../support/calculate';
import { modelTrace } from '../support/model-trace';

// Published worked examples. Those of density, the beacon's noise, the fade methods and intermodulation are tested with their subjects.

const near = (value, decimals) => expect.closeTo(value, decimals);
const decibels = (ratio) => 10 * Math.log10(ratio);

test('a Gaussian filter passes 1.065 RBW of noise, and a voltage average reads 1.05 dB low', () => {
  expect(noiseBandwidthHz({ ...UNKNOWN_SETTINGS, rbwHz: 1e6 })).toBeCloseTo(1.065e6, 0);
  expect(densityPerHz(-20, { ...UNKNOWN_SETTINGS, noiseBandwidthHz: 1e6, averaging: 'voltage' })).toBeCloseTo(
    -78.95,
    2,
  );
});

test('−20 dBm in 1 MHz is −43.98 dBm in 4 kHz', () => {
  expect(
    densityIn4kHz(
      modelTrace(11, () => 0.01, 500e3),
      0.01,
    ),
  ).toBeCloseTo(-43.98, 2);
});

test('an LO of 5150 MHz mirrors C band into L band', () => {
  expect([4200e6, 3400e6].map((hz) => toIfHz({ loHz: 5150e6, inverted: true }, hz))).toEqual([950e6, 1750e6]);
});

test('the side channels of a mask are 0.7 B wide', () => {
  expect(maskChannels({ centerHz: 100e6, bandwidthHz: 10e6 }).upper).toEqual({ lowHz: 105e6, highHz: 112e6 });
});

test.each([
  [6, 4.74],
  [10, 9.54],
  [20, 19.96],
])('a marker difference of %d dB is a C/N of %f dB', (markerDb, cnDb) => {
  expect(
    calculate(`ebn0 --marker-db ${markerDb} --modulation qpsk --fec 3/4 --symbol-rate 1M`),
  ).toMatchObject({
    cnDb: near(cnDb, 2),
    esN0Db: near(cnDb, 2),
    cn0DbHz: near(cnDb + 60, 2),
  });
});

test.each([
  ['qpsk', '3/4', -1.76],
  ['qpsk', '1/2', 0],
  ['bpsk', '3/4', 1.25],
  ['bpsk', '1/2', 3.01],
])('Eb/N0 of %s %s is C0/N0 + %f dB', (modulation, fec, differenceDb) => {
  const { cnDb, ebN0Db } = calculate(`ebn0 --marker-db 10 --modulation ${modulation} --fec ${fec}`);
  expect(ebN0Db - cnDb).toBeCloseTo(differenceDb, 2);
});

test('a carrier 30 dB over a 12 dBW beacon has 37.5 dBW, and 39.0 at the centre', () => {
  expect(
    calculate(
      'eirp --carrier-dbm -50 --beacon-dbm -80 --beacon-eirp-dbw 12 --beacon-offset-db 1.5 --polarisation-loss-db 3 --carrier-offset-db 1.5',
    ),
  ).toMatchObject({ siteEirpDbw: 37.5, beamCenterEirpDbw: 39 });
});

test('19 dB is 22,746 K, and k is −198.6 dBm/Hz/K', () => {
  expect(noiseTemperatureK(19)).toBeCloseTo(22_746, 0);
  expect(noiseDensityDbmPerHz(1)).toBeCloseTo(-198.6, 1);
});

test.each([
  [0, 120],
  [3, 118],
])('sky against absorber with r = 1/3 and t = %d K is %d K', (analyzerK, systemK) => {
  const { systemNoiseK } = calculate(
    `system-noise --y-db ${decibels(3)} --absorber-k 290 --lnb-k 70 --analyzer-k ${analyzerK}`,
  );
  expect(systemNoiseK).toBeCloseTo(systemK, 6);
});

test('a diode of 1000 K with r = 360/1070 shows an LNB of 70 K', () => {
  expect(calculate(`lnb-noise --y-db ${decibels(1070 / 360)} --hot-k 1000`).lnbNoiseK).toBeCloseTo(70, 6);
});

test('1.5° × 1.5° is 41.39 dBi, once the azimuth axis is corrected for elevation', () => {
  expect(calculate('gain --az-width 1.5 --el-width 1.5').gainDbi).toBeCloseTo(41.39, 2);
  expect(
    calculate('gain --az-width 3 --el-width 1.5 --elevation 60 --feed-loss-db 0.39 --system-k 151.4'),
  ).toMatchObject({
    gainDbi: near(41, 2),
    gOverTDbPerK: near(19.2, 1),
  });
  // 91,000 over 9.1 square degrees.
  expect(calculate('gain --az-width 3.5 --el-width 2.6 --drop-db 10').gainDbi).toBeCloseTo(40, 6);
});

test('the beacon has 49.6 dBHz; 1.5 dB of rain adds 85 K and leaves 17.3 dB/K and 46.2 dBHz', () => {
  expect(
    calculate(
      'downlink --eirp-dbw 12 --losses-db 4.5 --gt 19.2 --path-loss-db 205.7 --system-k 151.4 --rain-db 1.5',
    ),
  ).toMatchObject({
    cn0DbHz: near(49.6, 1),
    'Noise of the rain': near(85, 0),
    'G/T in rain': near(17.3, 1),
    rainCn0DbHz: near(46.2, 1),
  });
});

test('2 Mbit/s over 100 m at 2450 MHz needs 17.4 dBm', () => {
  const link = calculate(
    'transmit-power --ebn0-db 11.1 --bit-rate 2 Mbit/s --bandwidth 1M --nf-db 7 --distance 100 --frequency 2450M --margin-db 30',
  );
  expect(link).toMatchObject({
    'C/N needed': near(14.1, 1),
    'Thermal noise': near(-114, 1),
    'Power at the receiver': near(-92.9, 1),
    'Path loss': near(80.2, 1),
    powerDbm: near(17.4, 1),
    powerW: near(0.055, 3),
  });
});

test.each(['bpsk', 'qpsk'])('%s reaches a BER of 1e-6 at 10.53 dB', (modulation) => {
  expect(calculate(`ber --ebn0-db 10.53 --modulation ${modulation}`)).toMatchObject({
    ber: near(1e-6, 8),
    uncodedEbN0Db: near(10.53, 2),
  });
});
