import { readField } from '@shared/calculators/calculator';
import { RAIN } from '@shared/calculators/rain';
import { linkOfPath, predictionSettingsSchema } from '@shared/propagation/path-prediction';
import {
  predictedOutage,
  rainAttenuationDb,
  rainCaveats,
  rainPath,
} from '@shared/propagation/rain-attenuation';
import { expect, test } from 'vitest';

// Two sites of the ITU-R's validation examples for P.618-13.
const london = {
  latitudeDeg: 51.5,
  heightKm: 0.031383,
  rainHeightKm: 2.452733,
  frequencyHz: 14.25e9,
  elevationDeg: 31.076991,
  tiltDeg: 0,
  rainRateMmPerH: 26.48052,
};
const tropical = {
  ...london,
  latitudeDeg: 22.9,
  heightKm: 0,
  rainHeightKm: 4.158779,
  elevationDeg: 22.278335,
  rainRateMmPerH: 50.639304,
};

test('gives the published attenuation, and the published percentage back from it', () => {
  expect(rainAttenuationDb(london, 0.01)).toBeCloseTo(6.798, 2);
  expect(rainAttenuationDb(tropical, 0.1)).toBeCloseTo(8.272, 2);
  expect(rainAttenuationDb({ ...tropical, latitudeDeg: -22.9 }, 0.1)).toBeCloseTo(8.272, 2);
  expect(predictedOutage(london, 2.185847)).toEqual({ percent: expect.closeTo(0.1, 4), beyond: null });
  expect(predictedOutage(london, 15)).toEqual({ percent: 0.001, beyond: 'better' });
  expect(predictedOutage(london, 0.05)).toEqual({ percent: 5, beyond: 'worse' });
});

test('holds at the horizon, at the zenith and without rain', () => {
  const riseKm = london.rainHeightKm - london.heightKm;
  // The tangent from a sphere of 8500 km to a shell just above it.
  expect(rainPath({ ...london, elevationDeg: 0 }).slantKm).toBeCloseTo(Math.sqrt(2 * 8500 * riseKm), 1);
  expect(rainPath({ ...london, elevationDeg: 90 }).slantKm).toBeCloseTo(riseKm, 6);
  for (const elevationDeg of [0, 3, 90])
    expect(rainAttenuationDb({ ...london, elevationDeg }, 1)).toBeGreaterThan(0);
  for (const dry of [
    { ...london, heightKm: 3 },
    { ...london, rainRateMmPerH: 0 },
  ]) {
    expect(rainAttenuationDb(dry, 0.001)).toBe(0);
    expect(rainCaveats(dry)).toEqual([expect.stringContaining('no rain fade')]);
  }
  expect(rainCaveats({ ...london, frequencyHz: 80e9 })).toEqual([expect.stringContaining('55 GHz')]);
});

test('reads values as people type them, and explains a range that is left', () => {
  const { frequencyHz, latitudeDeg, percent } = RAIN.fields;
  for (const text of ['14.25G', '14,25 GHz', '14250000000', '14250 MHz', '14.25'])
    expect(readField(frequencyHz, text)).toEqual({ value: 14.25e9 });
  for (const text of ['-33,9', '−33.9°', '33.9 s'])
    expect(readField(latitudeDeg, text)).toEqual({ value: -33.9 });
  for (const text of ['14250', '14 Hz', 'Ku', ''])
    expect(readField(frequencyHz, text).fault).toContain('1 to 1000 GHz');
  expect(readField(percent, '99.9').fault).toContain('0.001 to 5 %');
});

test('works a link out from the set-up, or says what it lacks', () => {
  const site = { latitudeDeg: 52.52, longitudeDeg: 13.405, heightM: 40 };
  const path = { satelliteLongitudeDeg: -37.5, beacon: { frequencyHz: 11.7e9 } };
  const link = (settings, where = site, through = path) =>
    linkOfPath(where, through, predictionSettingsSchema.parse(settings));
  // Published for Berlin: elevation 14.1°, skew 30.8°.
  expect(link({ polarisation: 'vertical' })).toMatchObject({
    elevationDeg: expect.closeTo(14.1, 0),
    tiltDeg: expect.closeTo(59.2, 0),
    heightKm: 0.04,
  });
  expect(link({ polarisation: 'circular', rainRateMmPerH: 0 })).toMatchObject({
    tiltDeg: 45,
    rainRateMmPerH: 0,
  });
  expect(link({}, { ...site, latitudeDeg: null }).lacking).toContain('latitude');
  expect(link({}, site, { ...path, satelliteLongitudeDeg: 170 }).lacking).toContain('below the horizon');
  expect(link({ elevationDeg: 20 }, site, { ...path, satelliteLongitudeDeg: null }).elevationDeg).toBe(20);
});
