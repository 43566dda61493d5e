import { Random } from '@main/simulator/random';
import { gainFromBeamwidthsDbi } from '@shared/antenna/gain';
import { reportCut, reportPattern } from '@shared/antenna/pattern-report';
import { searchPeak } from '@shared/antenna/peak-search';
import { travelOf } from '@shared/antenna/rotator';
import { mean } from '@shared/statistics';
import { expect, test } from 'vitest';

// A uniform line source, sin(u)/u: 3 dB down at u = 1.389, 10 dB at 2.319, first sidelobe −13.26 dB at 4.493.
const sincDb = (u) => (u === 0 ? 0 : 20 * Math.log10(Math.abs(Math.sin(u) / u)));
const gaussianDb = (widthDeg) => (offDeg) => -12 * (offDeg / widthDeg) ** 2;

function cutOf(levelAt, { from = -6, to = 6, step = 0.1, center = 0, ...rest } = {}) {
  const points = Array.from(
    { length: Math.floor((to - from) / step) + 1 },
    (_, index) => from + index * step,
  ).map((offDeg) => ({
    angleDeg: (center + offDeg + 360) % 360,
    levelDb: levelAt(offDeg),
    kind: 'given',
  }));
  return {
    source: 'typed',
    timeMs: 0,
    frequencyHz: 12e9,
    elevationDeg: 0,
    noiseFloorDb: null,
    points,
    ...rest,
  };
}

test('1.5° by 1.5° gives 41.39 dBi, less the feed loss', () => {
  expect(gainFromBeamwidthsDbi(1.5, 1.5, 3, 0)).toBeCloseTo(41.39, 2);
  expect(gainFromBeamwidthsDbi(3, 3, 10, 0.4)).toBeCloseTo(39.65, 2);
});

test.each([0.02, 0.3, 0.6, 0.9])('steps of %f give the widths wherever they fall, through north', (step) => {
  for (const phase of [0, 0.25, 0.5, 0.8]) {
    const { beamwidths } = reportCut(
      'azimuth',
      cutOf(sincDb, { from: -6 + phase * step, step, center: 359.5 }),
    );
    expect(Math.abs(beamwidths[3].widthDeg / 2.778 - 1)).toBeLessThan(0.015);
    expect(Math.abs(beamwidths[10].widthDeg / 4.638 - 1)).toBeLessThan(0.015);
  }
});

test('noise does not bias the widths, and their uncertainty covers it', () => {
  const random = new Random(1);
  const runs = Array.from(
    { length: 100 },
    () =>
      reportCut(
        'elevation',
        cutOf((u) => sincDb(u) + 0.5 * random.normal(), { step: 0.05 }),
      ).beamwidths,
  );
  expect(Math.abs(mean(runs.map((each) => each[3].widthDeg)) / 2.778 - 1)).toBeLessThan(0.008);
  expect(Math.abs(mean(runs.map((each) => each[10].widthDeg)) / 4.638 - 1)).toBeLessThan(0.004);
  expect(
    runs.filter((each) => Math.abs(each[3].widthDeg - 2.778) < 2 * each[3].sigmaDeg).length,
  ).toBeGreaterThan(90);
});

test('the first sidelobes are found', () => {
  const { sidelobes } = reportCut('elevation', cutOf(sincDb, { center: 30, from: -9, to: 9 })).beam;
  expect(sidelobes.map(({ angleDeg }) => angleDeg)).toEqual([
    expect.closeTo(25.51, 1),
    expect.closeTo(34.49, 1),
  ]);
  for (const { levelDb } of sidelobes) expect(levelDb).toBeCloseTo(-13.26, 1);
});

test('a neighbouring satellite is no sidelobe', () => {
  const both = (offDeg) => Math.max(gaussianDb(1.5)(offDeg), gaussianDb(1.5)(offDeg - 3.5) - 2, -30);
  const { azimuth, warnings } = reportPattern({
    azimuth: cutOf(both, { center: 100 }),
    elevation: null,
    feedLossDb: 0,
  });
  expect(azimuth.beam.sidelobes).toEqual([]);
  expect(azimuth.beamwidths[3].widthDeg).toBeCloseTo(1.5, 2);
  expect(warnings).toEqual([expect.stringMatching(/near 103.\d°.*another satellite/)]);
});

test('a noise floor is taken out, and what is under it is a bound', () => {
  const noisy = (offDeg) => 10 * Math.log10(10 ** (gaussianDb(1.5)(offDeg) / 10) + 10 ** -1.3);
  const { beamwidths, net, beam } = reportCut('elevation', cutOf(noisy, { noiseFloorDb: -13 }));
  expect(beamwidths[10].widthDeg).toBeCloseTo(1.5 * Math.sqrt(10 / 3), 2);
  expect(net[0]).toMatchObject({ kind: 'bound', levelDb: -13 });
  expect(beam.sidelobes).toEqual([]);
});

test('10 dB is not reached by a short cut, nor by bounds', () => {
  expect(reportCut('elevation', cutOf(gaussianDb(1.5), { to: 1.2 })).beamwidths).toMatchObject({
    3: { widthDeg: expect.closeTo(1.5, 2) },
    10: null,
  });
  const cut = cutOf(gaussianDb(1.5));
  for (const point of cut.points)
    if (point.levelDb < -7) Object.assign(point, { kind: 'bound', levelDb: -11 });
  expect(reportCut('elevation', cut).beamwidths[10]).toBeNull();
  expect(
    reportCut(
      'elevation',
      cutOf(() => -50),
    ).beam,
  ).toBeNull();
});

test('azimuth angles count by the cosine of the elevation, which must be known', () => {
  const pattern = (elevationDeg, lossDb = 0) =>
    reportPattern({
      azimuth: cutOf(gaussianDb(3), { elevationDeg }),
      elevation: cutOf((offDeg) => gaussianDb(1.5)(offDeg) - lossDb),
      feedLossDb: 0,
    });
  expect(pattern(60)).toMatchObject({ gain: { byDropDbi: { 3: expect.closeTo(41.39, 1) } }, warnings: [] });
  expect(pattern(60).gain.sigmaDb).toBeGreaterThan(0.5);
  expect(pattern(null)).toMatchObject({ gain: null, warnings: [expect.stringContaining('elevation')] });
  expect(pattern(60, 1.2).warnings).toEqual([expect.stringContaining('elevation cut peaks 1.2 dB lower')]);
});

test('peaking gives up on a peak beyond its range, and on a level that does not change', async () => {
  const start = { azimuth: 180, elevation: 30 };
  const travel = travelOf({ task: 'peak', reachDeg: 1, stepDeg: 1 }, start);
  const levelAt = async ({ azimuth }) => {
    expect(azimuth).toBeLessThanOrEqual(travel.azimuth.maxDeg);
    return gaussianDb(2)(azimuth - 182);
  };
  await expect(searchPeak(start, travel, levelAt)).rejects.toThrow('end of the confirmed azimuth range');
  await expect(searchPeak(start, travel, async () => -80)).rejects.toThrow('hardly changes');
});
