import { attenuationByCn0Drop, attenuationByNoise } from '@shared/fade/attenuation';
import { causeOf } from '@shared/fade/cause';
import { fadeSettingsSchema } from '@shared/fade/settings';
import { UplinkAdviser } from '@shared/fade/uplink-advice';
import { expect, test } from 'vitest';

test('the worked values of the noise-rise and C/N0 methods', () => {
  const byNoise = attenuationByNoise(10 * Math.log10(22.942 / 10.554), { systemNoiseK: 118, mediumK: 290 });
  expect(byNoise).toEqual({ valueDb: expect.closeTo(2.82, 2), atLeast: false });
  expect(attenuationByCn0Drop(3.43, { systemNoiseK: 151.4, mediumK: 290 })).toBeCloseTo(1.5, 2);
});

test('the noise method says when it saturates', () => {
  for (const riseDb of [5.2, 9])
    expect(attenuationByNoise(riseDb, { systemNoiseK: 120, mediumK: 290 }).atLeast).toBe(true);
});

// 3 dB of rain adds 145 K, which is 3.44 dB at 120 K.
test.each([
  [3, 3.44, 'rain'],
  [3, 0, 'mispointing'],
  [3, -3, 'gain-drift'],
  [-2, 2, 'gain-drift'],
  [0, 4, 'sun-transit'],
  [3, 9, 'unclear'],
  [4, -1.6, 'unclear'],
  [3, null, 'unclear'],
])('a fall of %f dB with a noise rise of %s dB is %s', (fallDb, noiseRiseDb, cause) => {
  expect(causeOf({ fallDb, noiseRiseDb, atLeast: false }, { systemNoiseK: 120, mediumK: 290 })).toBe(cause);
});

function adviser(changes = {}) {
  const { advice: settings } = fadeSettingsSchema.parse({ advice: changes });
  const subject = new UplinkAdviser();
  return (
    seconds,
    attenuationDb,
    { cause = 'rain', powerDbm = -20, headroomDb = 20, frequencyHz = 14e9 } = {},
  ) => {
    const uplink = {
      name: 'Up',
      frequencyHz,
      powerDbm,
      headroom: { valueDb: headroomDb, atLeast: false, limitedBy: 'mask' },
    };
    return Array.from({ length: seconds }, () =>
      subject.advise({ frequencyHz: 12e9, attenuationDb, cause }, uplink, 1000, settings),
    ).at(-1);
  };
}

test('advice is the fade times the squared frequency ratio, within its slew and range', () => {
  const after = adviser({ slewDbPerS: 1, rangeDb: 8 });
  expect(after(2, 3).valueDb).toBeCloseTo(2);
  expect(after(10, 3)).toMatchObject({ valueDb: expect.closeTo(4.083, 2), state: 'following' });
  expect(after(10, 9)).toMatchObject({ valueDb: 8, state: 'at-limit' });
  expect(after(10, 0).valueDb).toBe(0);
});

test('advice holds while the beacon is lost, for as long as is set', () => {
  const after = adviser({ ratio: 2, holdS: 60 });
  after(20, 3);
  expect(after(60, null)).toMatchObject({ valueDb: 6, state: 'held' });
  expect(after(20, null)).toMatchObject({ valueDb: 0, state: 'hold-ended' });
});

test('no power is advised for a dish that is mispointed or blocked, nor with no ratio', () => {
  for (const cause of ['mispointing', 'obstacle'])
    expect(adviser()(20, 5, { cause })).toMatchObject({ valueDb: 0, state: 'not-rain' });
  expect(adviser()(1, 5, { frequencyHz: null })).toBeNull();
});

test('power that was added on the advice is not held against the headroom twice', () => {
  const after = adviser({ ratio: 1 });
  after(1, 0, { headroomDb: 5 });
  expect(after(20, 4, { headroomDb: 1, powerDbm: -16 }).exceedsHeadroom).toBe(false);
  expect(after(20, 6, { headroomDb: 1, powerDbm: -16 }).exceedsHeadroom).toBe(true);
});
