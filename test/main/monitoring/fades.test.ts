import { fadeHandlers } from '@main/api/fade-handlers';
import { renderMetrics } from '@main/outputs/metrics';
import { isActive } from '@shared/alarms/alarm';
import { expect, onTestFinished, test } from 'vitest';
import { startFadeStation } from '../../support/fade-station';
import { openStation } from '../../support/station-bench';

function stationIn(story, options?) {
  const bench = startFadeStation(story, options);
  onTestFinished(() => bench.stop());
  return { ...bench, commands: fadeHandlers({ station: bench.station, clock: bench.clock }) };
}

/** From 20 s: up, level and down again. */
const course = (timeS, riseS, holdS) =>
  Math.max(0, Math.min(1, (timeS - 20) / riseS, (20 + 2 * riseS + holdS - timeS) / riseS));
const withTone = (frequencyHz, levelDbm) => ({
  extra: (signal) => ({
    ...signal,
    tones: [...signal.tones, { frequencyHz, powerMw: 10 ** (levelDbm / 10) }],
  }),
});

test.each([
  ['rain', 5, (timeS) => ({ rainDb: 5 * course(timeS, 25, 10) })],
  ['obstacle', 4, (timeS) => ({ obstacleDb: 4 * course(timeS, 1, 58) })],
  ['mispointing', 3, (timeS) => ({ pointingLossDb: 3 * course(timeS, 5, 50) })],
  ['gain-drift', -2, (timeS) => ({ receiverGainDb: 2 * course(timeS, 10, 40) })],
  ['sun-transit', 6, (timeS) => ({ sunNoiseK: 358 * course(timeS, 25, 10) })],
])('%s is one event of %f dB', async (cause, peakDb, story) => {
  const bench = stationIn(story);
  await bench.runUntil(95);
  expect(bench.events()).toMatchObject([{ cause, complete: true, atLeast: false }]);
  const [event] = bench.events();
  expect(Math.abs(event.peakDb - peakDb)).toBeLessThan(0.6);
  expect((event.endMs - event.startMs) / 1000).toBeGreaterThan(45);
  expect((event.endMs - event.startMs) / 1000).toBeLessThan(63);
});

test('a drift of the gain is no fade', async () => {
  const bench = stationIn((timeS) => ({ receiverGainDb: -3 * course(timeS, 10, 100) }));
  await bench.runUntil(50);
  expect(Math.abs(bench.beacon().fade.depth.valueDb)).toBeLessThan(0.3);
  expect(bench.beacon().attenuationDb).toBeCloseTo(3, 0);
});

test('a beacon under the noise gives a true bound, never a spur or a noise peak, and is found again', async () => {
  const rainDb = (timeS) => 40 * course(timeS, 60, 60);
  // Spurs in the usual window and in the widened ones, which rain does not weaken.
  const [near, far] = [withTone(1452.03e6, -92), withTone(1452.15e6, -90)];
  const bench = stationIn((timeS) => ({ rainDb: rainDb(timeS) }), {
    extra: (signal) => far.extra(near.extra(signal)),
  });
  const seen = [];
  await bench.runUntil(215, ({ fade, tone }, timeS) => seen.push({ timeS, tone, depth: fade?.depth }));

  const deepest = seen.filter(({ timeS }) => rainDb(timeS) === 40);
  expect(deepest.filter(({ tone, depth }) => tone || !depth.atLeast || depth.valueDb < 14)).toEqual([]);
  const wrong = seen.filter(
    ({ timeS, depth }) =>
      depth &&
      (depth.atLeast ? depth.valueDb > rainDb(timeS) + 1 : Math.abs(depth.valueDb - rainDb(timeS)) > 3),
  );
  expect(wrong).toEqual([]);
  expect(Math.abs(seen.at(-1).depth.valueDb)).toBeLessThan(0.4);
  expect(bench.events()).toMatchObject([{ cause: 'rain', atLeast: true, complete: true }]);
});

test.each([150e3, -700e3])(
  'the search widens until it finds a beacon that has jumped by %i Hz',
  async (jumpHz) => {
    const bench = stationIn((timeS) => ({ loJumpHz: timeS > 20 ? jumpHz : 0 }));
    await bench.runUntil(45);
    expect(Math.abs(bench.beacon().offsetHz - jumpHz)).toBeLessThan(4000);
    expect(Math.abs(bench.beacon().fade.depth.valueDb)).toBeLessThan(0.4);
  },
);

test('a beacon is followed while it drifts right out of its window, in a fade', async () => {
  const bench = stationIn((timeS) => ({ loJumpHz: 100 * timeS, rainDb: 8 * course(timeS, 30, 1000) }));
  let lost = 0;
  await bench.runUntil(700, ({ tone }) => (lost += Number(!tone)));
  expect(lost).toBe(0);
  expect(bench.beacon().offsetHz).toBeGreaterThan(65e3);
  expect(Math.abs(bench.beacon().attenuationDb - 8)).toBeLessThan(0.6);
});

test('clear sky is picked from a level stretch of the trend, and from no other', async () => {
  const { commands, startMs, ...bench } = stationIn((timeS) => ({ rainDb: 6 * course(timeS, 10, 100) }));
  const pick = (fromS, toS) =>
    commands['beacon.pickClearSky']({
      pathId: 'rx',
      fromMs: startMs + 1000 * fromS,
      toMs: startMs + 1000 * toS,
    });
  await bench.runUntil(45);
  commands['beacon.setClearSky']({ pathId: 'rx' });
  await bench.runUntil(47);
  expect(Math.abs(bench.beacon().attenuationDb)).toBeLessThan(0.5);

  expect(() => pick(10, 40)).toThrow(/not clear sky/);
  expect(() => pick(100, 200)).toThrow(/fewer than 5/);
  pick(1, 19);
  await bench.runUntil(49);
  expect(bench.beacon().clearSky).toMatchObject({ origin: 'trend', levelDbm: expect.closeTo(-85, 0) });
  expect(Math.abs(bench.beacon().attenuationDb - 6)).toBeLessThan(0.5);
});

test('each satellite keeps its reference, and a change of settings is named', async () => {
  const { commands, station, startMs, ...bench } = stationIn(() => ({}));
  const change = async (edit) => {
    const setup = structuredClone(station.setup.value);
    edit(setup.paths[0]);
    station.setup.replace(setup);
    await bench.runUntil(bench.clock.monotonicMs() / 1000 + 8);
    return bench.beacon();
  };
  await bench.runUntil(8);
  commands['beacon.setClearSky']({ pathId: 'rx', levels: { levelDbm: -84.5, n0DbmPerHz: -135 } });
  expect((await change((path) => (path.satellite = 'Two'))).clearSky.origin).toBe('learned');
  expect((await change((path) => (path.levelOffsetDb = 5))).clearSky.learning.begunAfter).toEqual([
    'level offset',
  ]);
  const back = await change((path) => Object.assign(path, { satellite: 'ONE', levelOffsetDb: 0 }));
  expect(back.clearSky).toMatchObject({ origin: 'manual', levelDbm: -84.5 });

  const attenuated = await change((path) => (path.view.referenceLevelDbm = 10));
  expect(attenuated).toMatchObject({
    analyzerChanges: ['reference level'],
    noiseRiseDb: null,
    attenuationDb: expect.closeTo(0.5, 0),
  });
  expect(() =>
    commands['beacon.pickClearSky']({ pathId: 'rx', fromMs: startMs, toMs: startMs + 8000 }),
  ).toThrow(/changed at/);
});

test('rain in the demo is one alarm that holds its carriers, with advice in the log and the metrics', async () => {
  const { app, clock, job, logged } = await openStation({ demo: true });
  await clock.advance(10_000);
  app.setScenario('passing-rain');
  await clock.advance(45_000);

  const active = app.state.alarms.filter(isActive);
  expect(active.map(({ title }) => title)).toEqual(['Downlink: rain fade']);
  expect(active[0].members.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['fade', 'carrier-margin']),
  );
  // 7 dB times (14.25 / 11.452)² is past the range of 10 dB.
  expect(job('beacon').result.advice).toMatchObject({
    valueDb: 10,
    state: 'at-limit',
    exceedsHeadroom: true,
  });
  expect(logged('fade.uplink-advice').at(-1).value).toBe(10);
  expect((await renderMetrics(app.station, app.outputs.status, 0)).text).toMatch(
    /^clearsky_fade_uplink_advice_db\{.*\} 10$/m,
  );
});

test('a spur that was taken for the beacon gives way once the dish is pointed', async () => {
  const story = (timeS) => ({ pointingLossDb: timeS < 20 ? 60 : 0, rainDb: 6 * course(timeS - 70, 20, 100) });
  const bench = stationIn(story, withTone(1452.03e6, -95));
  await bench.runUntil(125);
  expect(bench.beacon().fade).toMatchObject({ cause: 'rain', depth: { valueDb: expect.closeTo(6, 0) } });
});

test('a beacon that comes back stronger, and elsewhere, is found', async () => {
  const bench = stationIn((timeS) => ({
    pointingLossDb: timeS < 20 ? 8 : timeS < 40 ? 60 : 0,
    loJumpHz: timeS < 30 ? 0 : 15e3,
  }));
  await bench.runUntil(55);
  expect(bench.beacon().tone.cn0DbHz).toBeCloseTo(50, 0);
});

test.each([-3, 3])('rain on top of %i dB of gain drift is rain, of its own depth', async (gainDb) => {
  const bench = stationIn((timeS) => ({
    receiverGainDb: gainDb * course(timeS, 10, 500),
    rainDb: 4 * course(timeS - 40, 25, 100),
  }));
  await bench.runUntil(110);
  expect(bench.beacon().fade).toMatchObject({ cause: 'rain', depth: { valueDb: expect.closeTo(4, 0) } });
  expect(bench.events().map(({ cause }) => cause)).toEqual(['gain-drift', 'rain']);
});

test.each([
  ['a sudden obstacle', 0, (timeS) => ({ obstacleDb: 10 * course(timeS, 0.5, 100) })],
  [
    'mispointing in rain',
    2,
    (timeS) => ({ rainDb: 2 * course(timeS, 15, 100), pointingLossDb: 8 * course(timeS - 30, 1, 100) }),
  ],
])('no power is advised for %s', async (_, rainDb, story) => {
  const bench = stationIn(story);
  bench.station.fadeSettings.replace({ rx: { advice: { ratio: 1 } } });
  let mostDb = 0;
  await bench.runUntil(80, ({ advice }) => (mostDb = Math.max(mostDb, advice?.valueDb ?? 0)));
  expect(mostDb).toBeLessThan(rainDb + 1.2);
});

test('an overloaded analyzer gives no depth, and a change of its settings in rain keeps the learned level', async () => {
  const bench = stationIn((timeS) => ({
    rainDb: 6 * course(timeS, 20, 100),
    receiverGainDb: timeS > 50 && timeS < 60 ? 40 : 0,
  }));
  await bench.runUntil(58);
  expect(bench.beacon()).toMatchObject({ fade: null, advice: null, attenuationDb: null });
  await bench.runUntil(62);
  const setup = structuredClone(bench.station.setup.value);
  setup.paths[0].view.referenceLevelDbm = -5;
  bench.station.setup.replace(setup);
  await bench.runUntil(80);
  expect(bench.beacon()).toMatchObject({
    analyzerChanges: ['reference level'],
    attenuationDb: expect.closeTo(6, 0),
  });
});
