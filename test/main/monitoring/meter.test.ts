import { meterHandlers } from '@main/api/meter-handlers';
import { PEAKED_DISH } from '@main/simulator/sky/dish';
import { expect, test } from 'vitest';
import { openStation } from '../../support/station-bench';

const BEACON = { kind: 'beacon' };

async function meterOn(target) {
  const bench = await openStation({ demo: true });
  await bench.clock.advance(1500);
  const lease = bench.app.station.meter.hold('downlink', target, 'a test');
  const after = async (ms) => (await bench.clock.advance(ms), bench.app.station.meter.result('downlink'));
  return { ...bench, lease, after, commands: meterHandlers(bench.app) };
}

// A 1.2 m dish with a parabolic taper is 72.8 λ/D = 1.59° wide at half power.
test.each([
  ['the beacon', BEACON],
  ['a carrier', { kind: 'carrier', name: 'TV', centerHz: 11_480e6, symbolRateHz: 30e6 }],
  ['a carrier between two others', { kind: 'carrier', name: 'News', centerHz: 11_517e6, symbolRateHz: 5e6 }],
])('%s is 3 dB below its best half a beamwidth off, and gone far off', async (_, target) => {
  const { app, after } = await meterOn(target);
  await after(1500);
  app.dish.turn({ azimuthDeg: 0, elevationDeg: 0.795, skewDeg: 0 });
  const { reading, bestDbm } = await after(500);
  expect(Math.abs(bestDbm - reading.levelDbm - 3)).toBeLessThan(0.5);
  app.dish.turn({ azimuthDeg: 0, elevationDeg: 20, skewDeg: 0 });
  expect((await after(500)).reading).toMatchObject({ levelDbm: null, belowDbm: expect.any(Number) });
});

test('isolation is cot² of the skew error, and a null under the noise is a bound that still meets 30 dB', async () => {
  const { app, after, commands } = await meterOn(BEACON);
  await after(1500);
  commands['meter.setCoPol']({ take: true });
  app.dish.set({ port: 'cross', skewDeg: PEAKED_DISH.skewDeg + 10 });
  expect((await after(1000)).nulling.isolation).toEqual({ valueDb: expect.closeTo(15.2, 0), atLeast: false });

  app.dish.set({ skewDeg: PEAKED_DISH.skewDeg });
  const { isolation, proven } = (await after(6000)).nulling;
  expect(proven).toBeNull();
  expect(isolation.atLeast).toBe(true);
  expect(isolation.valueDb).toBeGreaterThan(30);
  expect(isolation.valueDb).toBeLessThan(40);

  app.dish.set({ skewDeg: PEAKED_DISH.skewDeg + 5 });
  expect((await after(300)).nulling.isolation.valueDb).toBeLessThan(24);

  // The null that counts is where the feed was left: cot² 5° is 21.2 dB. A hand at the feed is none.
  await after(2000);
  app.dish.set({ load: 'absorber' });
  expect((await after(2000)).nulling.isolation).toBeNull();
  app.dish.set({ load: 'sky', port: 'co' });
  expect((await after(1500)).nulling.proven).toEqual({ valueDb: expect.closeTo(21.2, 0), atLeast: false });
});

test('a level is a peak only once it has been seen to fall on both sides', async () => {
  const { app, after } = await meterOn(BEACON);
  const at = (offDeg) => (app.dish.set({ elevationDeg: PEAKED_DISH.elevationDeg + offDeg }), after(1200));
  const verdicts = [];
  for (const offDeg of [1.2, 1.2, 0, -0.8, 0]) verdicts.push((await at(offDeg)).wentThroughPeak);
  expect(verdicts).toEqual([false, false, false, true, true]);
});

test('other monitoring pauses and says so, leaves a gap, and comes back by itself', async () => {
  const { app, clock, lease, after, job, rows, logged, commands } = await meterOn(BEACON);
  const before = logged('beacon.level').length;
  await after(5000);
  expect(job('wide')).toMatchObject({ paused: true, stale: true });
  expect(app.state.links[0].pausedFor).toBe('a test');
  expect(logged('beacon.level')).toHaveLength(before);
  expect(() => commands['meter.stop']({})).toThrow('in use for a test');

  lease.release();
  await clock.advance(4000);
  expect(app.state.jobs.filter((each) => each.stale || each.paused)).toEqual([]);
  expect(rows('gaps')).toMatchObject([
    { cause: 'Monitoring was paused for a test.', end_ms: expect.any(Number) },
  ]);
  expect(app.state.alarms).toEqual([]);
});

test('a measurement takes only sweeps from after it was asked for, and fails when the analyzer does', async () => {
  const { app, clock, lease, after } = await meterOn({ kind: 'noise', centerHz: 11_440e6, spanHz: 1e6 });
  const sky = (await after(500)).reading.n0DbmPerHz;
  app.dish.set({ load: 'absorber' });
  // 360 K against 120 K, each with the analyzer's 1.2 K.
  expect((await clock.run(lease.measure(500))).n0DbmPerHz - sky).toBeCloseTo(4.74, 0);
  app.setScenario('analyzer-dropout');
  await expect(clock.run(lease.measure(500))).rejects.toThrow();
});
