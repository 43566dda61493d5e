import { measureBeacon } from '@shared/beacon/measure-beacon';
import { expect, test } from 'vitest';
import { modelTrace } from '../../support/model-trace';

/** A Gaussian filter two points wide. */
const response = (offsetPoints) => 2 ** -(offsetPoints ** 2);

function uniform(seed) {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** The mean of `looks` detections of a tone in complex Gaussian noise of 1 mW. */
function detect(random, looks, toneMw = 0) {
  let sum = 0;
  for (let look = 0; look < looks; look++) {
    const noiseMw = -Math.log(random());
    sum += toneMw + noiseMw + 2 * Math.sqrt(toneMw * noiseMw) * Math.cos(2 * Math.PI * random());
  }
  return sum / looks;
}

test.each([
  [12.7, 0.23],
  [16.7, 0.09],
  [19.7, 0.05],
  [9.2, 0.49],
  [13.2, 0.2],
  [16.2, 0.1],
])('at an S/N of %f dB, takes out %f dB of noise', (snDb, correctionDb) => {
  const trace = modelTrace(101, (index) => 1 + 10 ** (snDb / 10) * response(index - 50));
  expect(trace.levels[50] - measureBeacon(trace).tones[0].levelDbm).toBeCloseTo(correctionDb, 2);
});

test.each([0, 40.4, 100])('finds a beacon at point %f', (at) => {
  const [tone] = measureBeacon(modelTrace(101, (index) => 1 + 100 * response(index - at))).tones;
  expect(tone.levelDbm).toBeCloseTo(20, 2);
  expect(tone.frequencyHz).toBeCloseTo(1000 * at, 0);
});

test('level and N0 have no bias', () => {
  const random = uniform(7);
  const readings = Array.from({ length: 400 }, () =>
    measureBeacon(modelTrace(101, (index) => detect(random, 8, 50 * response(index - 50.3)))),
  );
  const mean = (of) => readings.reduce((sum, reading) => sum + of(reading), 0) / readings.length;
  expect(mean((reading) => reading.tones[0].levelDbm)).toBeCloseTo(16.99, 1);
  expect(mean((reading) => reading.n0DbmPerHz)).toBeCloseTo(-33.01, 1);
});

test.each([1, 4, 32])('noise of %i looks is never a beacon', (looks) => {
  const random = uniform(looks);
  const tones = Array.from(
    { length: 2000 },
    () => measureBeacon(modelTrace(101, () => detect(random, looks))).tones[0],
  );
  expect(tones.filter(Boolean)).toEqual([]);
});

/** A carrier's raised-cosine skirt, from its foot to 15 dB above the noise. */
const skirt = (index, foot, width) =>
  15 * (1 - Math.cos(Math.PI * Math.min(1, Math.max(0, (index - foot) / width))));

test.each([
  ['a third', 65, 10],
  ['two thirds', 32, 10],
  ['a slow skirt over half', 45, 120],
])('a carrier over %s of the window is no tone and stays out of N0', (_, foot, width) => {
  const random = uniform(3);
  const readings = Array.from({ length: 100 }, () =>
    measureBeacon(
      modelTrace(
        101,
        (index) => (1 + skirt(index, foot, width)) * detect(random, 32) + 20 * response(index - 20),
      ),
    ),
  );
  const n0DbmPerHz = readings.reduce((sum, reading) => sum + reading.n0DbmPerHz, 0) / readings.length;
  expect(Math.abs(n0DbmPerHz + 33.01)).toBeLessThan(0.1);
  expect(readings.flatMap(({ tones }) => tones.map((tone) => Math.round(tone.frequencyHz / 1000)))).toEqual(
    Array(100).fill(20),
  );
});

test('a known transponder’s pedestal stays out of N0, however low, and one that fills the window is named', () => {
  const random = uniform(4);
  const trace = modelTrace(
    101,
    (index) => (index > 40 ? 1.1 : 1) * detect(random, 400) + 20 * response(index - 30),
  );
  const beside = measureBeacon(trace, { occupied: [{ lowHz: 40e3, highHz: 1e6 }] });
  expect(beside.n0DbmPerHz).toBeCloseTo(-33.01, 1);
  expect(beside.n0InTransponder).toBe(false);
  expect(measureBeacon(trace, { occupied: [{ lowHz: 0, highHz: 1e6 }] }).n0InTransponder).toBe(true);
});

test('a line that is wider than a fine RBW is measured by its power', () => {
  // 1000 mW spread as a Gaussian of 400 Hz sigma, seen in a noise bandwidth of 213 Hz.
  const lineMw = (hz) => ((1000 * 213) / (400 * Math.sqrt(2 * Math.PI))) * Math.exp(-0.5 * (hz / 400) ** 2);
  const model = modelTrace(301, (index) => 1 + lineMw(100 * (index - 150)));
  const trace = { ...model, stepHz: 100, settings: { ...model.settings, rbwHz: 200, noiseBandwidthHz: 213 } };
  expect(measureBeacon(trace).tones[0].levelDbm).toBeCloseTo(30, 1);
});
