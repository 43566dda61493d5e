import { emptyPlan } from '@shared/plan/plan';
import { fadeSystemNoiseK, yInputsSchema } from '@shared/receiver/measurement';
import { steadyReading } from '@shared/receiver/noise-reading';
import { quietFrequencyHz } from '@shared/receiver/quiet-frequency';
import { workOutY } from '@shared/receiver/work-out';
import { expect, test } from 'vitest';

const reading = (totalK, timeMs = 0) => ({ n0DbmPerHz: 10 * Math.log10(totalK) - 150, sigmaDb: 0, timeMs });

function workOut(method, totalsK, inputs = {}, record = {}) {
  const readings = Object.fromEntries(
    Object.entries(totalsK).map(([step, totalK]) => [step, reading(...[totalK].flat())]),
  );
  return workOutY(
    { method, centerHz: 12e9, readings },
    yInputsSchema.parse({ lnbK: 70, hotK: 1000, ...inputs }),
    {
      ...{ lnb: null, patternGain: null },
      ...record,
    },
  );
}

test.each([
  ['system', { cold: 150, hot: 390 }, 120],
  ['lnb', { cold: 390, hot: 1100 }, 70],
])('30 K of analyzer comes out of the %s, whether typed or read unpowered', (method, totalsK, trueK) => {
  for (const result of [
    workOut(method, totalsK, { analyzerK: 30 }),
    workOut(method, { ...totalsK, unpowered: 30 }),
  ]) {
    expect(result.noiseK.value).toBeCloseTo(trueK, 6);
    expect(result.analyzerK).toBeCloseTo(30, 6);
  }
});

test('the fade methods get all that the analyzer reads on the sky', () => {
  expect(fadeSystemNoiseK(workOut('system', { cold: 150, hot: 390 }, { analyzerK: 30 }))).toBe(150);
});

test('uncertainties are carried through to G/T', () => {
  const result = workOut('system', { cold: 120, hot: 360 }, { gainBy: 'typed', gainDbi: 41 });
  // A third of 3 K and of 15 K, and 0.1 dB of 120 K, each a limit.
  const sigmaK = Math.hypot(1, 5, 2.76) / Math.sqrt(3);
  expect(result.noiseK.sigma).toBeCloseTo(sigmaK, 1);
  expect(result.gOverTDbPerK.value).toBeCloseTo(20.21, 2);
  expect(result.gOverTDbPerK.sigma).toBeCloseTo(Math.hypot(0.5 / Math.sqrt(3), (4.343 * sigmaK) / 120), 2);
});

test('a saved LNB temperature is used, and a pattern’s gain is scaled to the frequency', () => {
  const record = {
    lnb: { noiseK: { value: 100, sigma: 1 } },
    patternGain: { gainDbi: 41, sigmaDb: 0.3, frequencyHz: 11e9 },
  };
  const result = workOut('system', { cold: 120, hot: 360 }, { lnbK: null, gainBy: 'measured' }, record);
  expect(result.noiseK.value).toBeCloseTo(130, 6);
  expect(result.gainDbi.value).toBeCloseTo(41.76, 2);
});

test.each([
  ['system', { cold: 120, hot: 120 }, 'Y-factor is 0.00 dB'],
  ['lnb', { cold: 1070, hot: 360 }, 'Y-factor is −4.73 dB'],
  ['system', { cold: 120, hot: 360, coldAgain: 135 }, 'differ by 0.51 dB'],
  ['system', { cold: 120, hot: [360, 11 * 60_000] }, '10 minutes apart'],
  ['system', { cold: 120, hot: 360, unpowered: 119 }, 'supply was off'],
  ['system', { cold: 30, hot: 360 }, 'less than the LNB alone'],
  ['lnb', { cold: 200, hot: 1000 }, 'less than no noise'],
])('%s readings of %j are explained', (method, totalsK, words) =>
  expect(() => workOut(method, totalsK)).toThrow(words),
);

test('a reading must be steady', () => {
  const levels = (change) =>
    Array.from({ length: 8 }, (_, index) => -135 + 0.05 * (-1) ** index + change(index));
  expect(
    steadyReading(
      levels(() => 0),
      0,
    ).sigmaDb,
  ).toBeCloseTo(0.05 / Math.sqrt(7), 6);
  expect(() =>
    steadyReading(
      levels((index) => 0.1 * index),
      0,
    ),
  ).toThrow('rose by');
  expect(() =>
    steadyReading(
      levels((index) => (index === 4 ? 2 : 0)),
      0,
    ),
  ).toThrow('jumped');
});

test('the noise is read on the free side of the beacon', () => {
  const plan = { ...emptyPlan(), transponders: [{ name: 'TP', centerHz: 11_470e6, bandwidthHz: 36e6 }] };
  expect(quietFrequencyHz({ loHz: 10e9, inverted: false, beacon: { frequencyHz: 11_451e6 } }, plan)).toBe(
    11_449e6,
  );
});
