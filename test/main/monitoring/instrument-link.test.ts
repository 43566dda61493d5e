import { listSessions } from '@main/history/tables/sessions';
import { LinkError } from '@main/instruments/analyzer';
import { setClearSky } from '@main/monitoring/fade/clear-sky-commands';
import { trends } from '@main/monitoring/trend-query';
import { withInstrument } from '@main/starting-setups';
import { pause } from '@main/system-clock';
import { emptyPlan, newCarrier } from '@shared/plan/plan';
import { expect, onTestFinished, test } from 'vitest';
import { ANY_CAPABILITIES } from '../../support/any-analyzer';
import { ManualClock } from '../../support/manual-clock';
import { startOwnStation } from '../../support/own-station';
import { Random, synthesize } from '../../support/synthetic-trace';

function stationOn(connect, clock) {
  const setup = withInstrument(null, 'nra://127.0.0.1');
  Object.assign(setup.paths[0], { id: 'rx', beacon: { frequencyHz: 1452e6, searchSpanHz: 100e3 } });
  const { station, stop } = startOwnStation({ clock, connect, setup });
  onTestFinished(() => stop(1000));
  return station;
}

test('the wait between attempts doubles up to 5 s, and the attempts never end', async () => {
  const clock = new ManualClock();
  const attemptsMs = [];
  stationOn(async () => {
    attemptsMs.push(clock.monotonicMs());
    throw new LinkError('Refused.');
  }, clock);
  await clock.advance(600_000);
  const waitsMs = attemptsMs.slice(1).map((timeMs, index) => timeMs - attemptsMs[index]);
  expect(waitsMs.slice(0, 7)).toEqual([250, 500, 1000, 2000, 4000, 5000, 5000]);
  expect(attemptsMs.at(-1)).toBeGreaterThanOrEqual(595_000);
});

test('a simulator’s readings and clear sky are not those of the real analyzer that takes its address', async () => {
  const clock = new ManualClock();
  const random = new Random(1);
  let plugged = { simulated: true, snDb: 30 };
  const station = stationOn(async () => {
    const connected = plugged;
    const sweep = async (request) => {
      await pause(clock, 100);
      if (plugged !== connected) throw new LinkError('Closed.');
      const grid = {
        startHz: request.centerHz - request.spanHz / 2,
        stepHz: request.spanHz / 100,
        points: 101,
        rbwHz: request.spanHz / 50,
      };
      const trace = synthesize(
        { ...grid, averages: 32, tones: [{ frequencyHz: 1452e6, snDb: connected.snDb }] },
        random,
      );
      return { trace, applied: { ...request, rbwHz: grid.rbwHz }, adjustments: [] };
    };
    return {
      identity: { simulated: connected.simulated },
      capabilities: ANY_CAPABILITIES,
      warnings: [],
      sweep,
      close: async () => undefined,
    };
  }, clock);
  await clock.advance(5000);
  setClearSky(station, 'rx', clock.nowMs());
  plugged = { simulated: false, snDb: 20 };
  await clock.advance(5000);

  expect(station.state.simulated).toBe(false);
  expect(station.job('rx/beacon').state.result).toMatchObject({
    clearSky: { origin: 'learned' },
    attenuationDb: expect.closeTo(0, 0),
  });
  const [{ points }] = trends(
    station,
    { subjectId: 'rx', quantities: ['beacon.cn0'], lastMs: 60_000 },
    clock.nowMs(),
  );
  expect(points.length).toBeGreaterThan(3);
  // 20 dB in a noise bandwidth of 33.3 dBHz.
  expect(points.filter(({ max }) => Math.abs(max - 53.3) > 1)).toEqual([]);
});

/** An analyzer that sees one tone, wherever `world` has it at the time. */
function toneAnalyzer(clock, world) {
  const random = new Random(2);
  const sweep = async (request) => {
    await pause(clock, 100);
    if (world.cut) {
      world.cut = false;
      throw new LinkError('Closed.');
    }
    const rbwHz = request.spanHz / 50;
    const grid = { startHz: request.centerHz - request.spanHz / 2, stepHz: rbwHz / 2, points: 101, rbwHz };
    const trace = synthesize(
      { ...grid, averages: 32, tones: [{ frequencyHz: world.toneHz, snDb: 25 }] },
      random,
    );
    return { trace, applied: { ...request, rbwHz }, adjustments: [] };
  };
  return async () => ({
    identity: { simulated: false },
    capabilities: ANY_CAPABILITIES,
    warnings: [],
    sweep,
    close: async () => undefined,
  });
}

test('a beacon that has drifted out of its nominal window is found again when it jumps back', async () => {
  const [clock, world] = [new ManualClock(), { toneHz: 1452e6 }];
  const station = stationOn(toneAnalyzer(clock, world), clock);
  for (const offsetHz of [30e3, 60e3, 90e3, 0]) {
    world.toneHz = 1452e6 + offsetHz;
    await clock.advance(8000);
    expect(station.job('rx/beacon').state.result.offsetHz / 1e3).toBeCloseTo(offsetHz / 1e3, 0);
  }
});

test('breaks that are each too short for an alarm raise one together', async () => {
  const [clock, world] = [new ManualClock(), { toneHz: 1452e6, cut: false }];
  const station = stationOn(toneAnalyzer(clock, world), clock);
  for (let cut = 0; cut < 5; cut++) {
    await clock.advance(1500);
    world.cut = true;
  }
  expect(station.state.alarms.map(({ key }) => key)).toEqual(['unsteady']);
});

test('a plan learned from the simulator is not held against measured data', async () => {
  const clock = new ManualClock();
  const station = stationOn(toneAnalyzer(clock, { toneHz: 1452e6 }), clock);
  const carriers = [newCarrier('A', { centerHz: 1800e6, symbolRateHz: 100e6, rollOff: 0.2 })];
  station.plans.replace({ rx: { ...emptyPlan(), carriers, fromSimulator: true } });
  await clock.advance(8000);
  expect(station.state.alarms.map(({ detail }) => detail)).toEqual([
    'The plan was learned from the simulator.',
  ]);
});

test('a step of the clock begins a new session and leaves the old one as it was', async () => {
  const clock = new ManualClock();
  const { history } = stationOn(toneAnalyzer(clock, { toneHz: 1452e6 }), clock);
  for (const stepMs of [3e11, -3e11, 0]) {
    await clock.advance(3000);
    clock.step(stepMs);
  }
  expect(listSessions(history.db, 'own').map(({ startMs, endMs }) => endMs - startMs)).toEqual([
    2900, 2900, 3000,
  ]);
});
