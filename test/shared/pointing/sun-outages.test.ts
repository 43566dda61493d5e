import { beamwidthDeg, sunOutages } from '@shared/pointing/sun-outages';
import { expect, test } from 'vitest';

const at = (latitudeDeg, longitudeDeg) => ({ latitudeDeg, longitudeDeg, heightKm: 0 });
const NEW_YEAR = Date.UTC(2027, 0);
const RAD = Math.PI / 180;
const deepest = (outages) => outages.toSorted((a, b) => a.missDeg - b.missDeg)[0];

/** The sun's centre from the beam, by the almanac's short formulas (0.01°) and vectors on a round Earth. */
function separationDeg({ latitudeDeg, longitudeDeg }, slotDeg, timeMs) {
  const days = (timeMs - Date.UTC(2000, 0, 1, 12)) / 86_400_000;
  const anomaly = (357.528 + 0.9856003 * days) * RAD;
  const ecliptic =
    (280.46 + 0.9856474 * days + 1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly)) * RAD;
  const sun = [
    Math.cos(ecliptic),
    Math.cos(23.436 * RAD) * Math.sin(ecliptic),
    Math.sin(23.436 * RAD) * Math.sin(ecliptic),
  ];
  const place = (km, north, east) => {
    const turn = (280.46062 + 360.98564737 * days + east) * RAD;
    return [
      Math.cos(north * RAD) * Math.cos(turn),
      Math.cos(north * RAD) * Math.sin(turn),
      Math.sin(north * RAD),
    ].map((each) => km * each);
  };
  const site = place(6371, latitudeDeg, longitudeDeg);
  const beam = place(42_164, 0, slotDeg).map((km, axis) => km - site[axis]);
  return Math.acos(beam.reduce((sum, km, axis) => sum + km * sun[axis], 0) / Math.hypot(...beam)) / RAD;
}

test('under the satellite the sun passes at apparent noon on the equinox, at 4 minutes a degree', () => {
  const { startMs, peakMs, endMs } = deepest(sunOutages(at(0, 0), 0, 1.5, NEW_YEAR));
  // The equinox is on 20 March 2027, when a sundial is 7.5 minutes slow.
  expect(Math.abs(peakMs - Date.UTC(2027, 2, 20, 12, 7, 30))).toBeLessThan(15_000);
  expect((endMs - startMs) / 60_000).toBeCloseTo(4 * (1.5 + 0.53), 0);
});

test.each([
  [at(48.2, 11.6), 7, NEW_YEAR, '2027-03'],
  [at(48.2, 11.6), -30, Date.UTC(2027, 5), '2027-10'],
  [at(-33.9, 151.2), 177, NEW_YEAR, '2027-04'],
  [at(21.3, -157.9), 172, Date.UTC(2027, 10), '2028-03'],
])(
  'from %o the sun touches the beam at each start and end, and on no day beside',
  (site, slotDeg, fromMs, month) => {
    const outages = sunOutages(site, slotDeg, 2, fromMs);
    expect(new Date(deepest(outages).peakMs).toISOString()).toContain(month);
    // The sun's declination moves 0.4° a day through a window of 2.53°.
    expect([6, 7]).toContain(outages.length);
    for (const { startMs, peakMs, endMs, missDeg } of outages) {
      for (const timeMs of [startMs, endMs])
        expect(separationDeg(site, slotDeg, timeMs)).toBeCloseTo(1.267, 1);
      expect(separationDeg(site, slotDeg, peakMs)).toBeCloseTo(missDeg, 1);
    }
    for (const timeMs of [outages[0].peakMs - 86_400_000, outages.at(-1).peakMs + 86_400_000])
      expect(separationDeg(site, slotDeg, timeMs)).toBeGreaterThan(1.22);
  },
);

test('a season under way keeps the outage in progress and drops those that are over', () => {
  const season = sunOutages(at(48.2, 11.6), 7, 2, NEW_YEAR);
  expect(sunOutages(at(48.2, 11.6), 7, 2, season[2].peakMs)).toHaveLength(season.length - 2);
  expect(sunOutages(at(48.2, 11.6), 7, 2, season[2].endMs + 1000)).toHaveLength(season.length - 3);
});

test('a satellite below the horizon has none', () =>
  expect(sunOutages(at(48, 11), 150, 2, NEW_YEAR)).toEqual([]));

test('a dish of 70 wavelengths has a beam of one degree', () =>
  expect(beamwidthDeg(1.75, 11.99e9)).toBeCloseTo(1, 2));
