import { receiverHandlers } from '@main/api/receiver-handlers';
import { readRecord } from '@main/receiver/receiver-store';
import { YFactorWork } from '@main/receiver/y-factor-work';
import { startSimulator } from '@main/simulator/start-simulator';
import { demoSetup } from '@main/starting-setups';
import { yInputsSchema } from '@shared/receiver/measurement';
import { expect, onTestFinished, test } from 'vitest';
import { SocketClock } from '../../support/socket-clock';
import { openStation } from '../../support/station-bench';

const pathId = 'downlink';
// The simulated analyzer lies 20 dB under a sky of 120 K.
const INPUTS = { lnbK: 70, hotK: 1000, analyzerK: 1.2, diameterM: 1.2, efficiencyPercent: 60 };

function operate({ app, clock }, dish = app.dish) {
  const call = (name, input = {}) => receiverHandlers(app)[`receiver.${name}`]({ pathId, ...input });
  const start = (method) => call('start', { method, centerHz: 11_454e6 });
  const read = (step, load) => (dish.set({ load }), clock.run(call('read', { step })));
  const save = (inputs = {}) => call('save', { inputs: yInputsSchema.parse({ ...INPUTS, ...inputs }) });
  async function measure(method, cold, hot) {
    start(method);
    await read('cold', cold);
    await read('hot', hot);
  }
  return { call, start, read, save, measure };
}

async function openDemo() {
  const bench = await openStation();
  await bench.clock.advance(1000);
  return { ...bench, ...operate(bench) };
}

test('the demo gives 70 K and 120 K, sets Ts, logs no fade and keeps the results', async () => {
  const { app, clock, dataFolder, close, measure, save, rows, alarmKeys } = await openDemo();
  await measure('lnb', 'diode-off', 'diode-on');
  expect(save().fadeSystemNoiseK).toBeNull();
  await measure('system', 'sky', 'absorber');
  const { fadeSystemNoiseK } = save({ lnbK: null });
  expect(app.dish.state.load).toBe('sky');
  await clock.advance(4000);
  app.station.history.flush();
  expect([...rows('fade_events'), ...alarmKeys()]).toEqual([]);
  await close();

  const again = await openStation({ clock, dataFolder });
  const { lnb, system } = operate(again).call('status').record;
  for (const [{ value, sigma }, truth, mostSigma] of [
    [lnb.noiseK, 70, 12],
    [system.noiseK, 120, 5],
    // 41.0 dBi over 120 K.
    [system.gOverTDbPerK, 20.16, 0.4],
  ]) {
    expect(sigma).toBeLessThan(mostSigma);
    expect(Math.abs(value - truth)).toBeLessThan(2 * sigma);
  }
  expect(fadeSystemNoiseK).toBeCloseTo(system.noiseK.value + 1.2, 0);
  expect(again.app.station.fadeSettings.value[pathId].systemNoiseK).toBe(fadeSystemNoiseK);
});

test('a forgotten absorber and one that comes late are explained, and nothing is saved', async () => {
  const { app, clock, measure, read, save, call } = await openDemo();
  await measure('system', 'sky', 'sky');
  expect(save).toThrow('must read clearly higher');
  clock.after(1000, () => app.dish.set({ load: 'absorber' }));
  await expect(read('hot', 'sky')).rejects.toThrow('during the reading');
  expect(call('status')).toMatchObject({ holding: true, record: { system: null } });
});

test('an overloaded analyzer gives no reading', async () => {
  const { editSetup, start, read } = await openDemo();
  editSetup((setup) => (setup.paths[0].view.referenceLevelDbm = -30));
  start('lnb');
  await expect(read('hot', 'diode-on')).rejects.toThrow('overloaded');
});

test('an abandoned measurement gives back the analyzer and the sky, and keeps its readings', async () => {
  const { app, clock, job } = await openDemo();
  let skippedMs = 0;
  const work = new YFactorWork(
    app.station,
    { ...clock, monotonicMs: () => clock.monotonicMs() + skippedMs },
    app.dish,
  );
  work.start(pathId, 'system', 11_454e6);
  app.dish.set({ load: 'absorber' });
  await clock.run(work.read(pathId, 'hot'));
  skippedMs = 80_000;
  await clock.advance(3000);
  expect([app.dish.state.load, job('beacon').stale]).toEqual(['absorber', true]);
  skippedMs = 90_000;
  await clock.advance(4000);
  expect([app.dish.state.load, job('beacon').stale]).toEqual(['sky', false]);
  expect(Object.keys(work.status(pathId).run.readings)).toEqual(['hot']);
});

test('a simulator on the user’s own station sets no Ts and leaves no measured result', async () => {
  const clock = new SocketClock();
  const simulator = await startSimulator({ clock, port: 0, scenario: 'clear-sky', seed: 2 });
  onTestFinished(() => simulator.close());
  const bench = await openStation({ clock, instrumentUrl: simulator.url });
  bench.editSetup(
    (setup) =>
      (setup.paths = [{ ...demoSetup(null, simulator.url).paths[0], instrumentId: setup.instruments[0].id }]),
  );
  await clock.advance(1000);
  const { measure, save } = operate(bench, simulator.dish);
  await measure('system', 'sky', 'absorber');
  expect(save().fadeSystemNoiseK).toBeNull();
  const { fadeSettings, history } = bench.app.station;
  expect(fadeSettings.value).toEqual({});
  expect(
    [true, false].map((simulated) => readRecord(history.documents, pathId, simulated).system !== null),
  ).toEqual([true, false]);
});
