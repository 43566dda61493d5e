import { LinkError } from '@main/instruments/analyzer';
import { connectAnalyzer } from '@main/instruments/connect';
import { sweepWhole } from '@main/instruments/segments';
import { PERSONALITIES, startSimulator } from '@main/simulator/start-simulator';
import { measureBeacon } from '@shared/beacon/measure-beacon';
import { analyzeSpectrum } from '@shared/carriers/analyze-spectrum';
import { RunningAverage } from '@shared/spectrum/running-average';
import { stopHz } from '@shared/spectrum/trace';
import { describe, expect, onTestFinished, test } from 'vitest';
import { faultyLine } from '../../support/faulty-line';
import { BEACON_WINDOW } from '../../support/nra-bench';
import { SocketClock } from '../../support/socket-clock';

/** What every driver must do, with each instrument that the simulator can be. */
const INSTRUMENTS = Object.entries(PERSONALITIES).flatMap(([protocol, { models }]) =>
  models.map((model) => [protocol, model]),
);

async function bench(protocol, model) {
  const clock = new SocketClock();
  const simulator = await startSimulator({ clock, protocol, model, port: 0, scenario: 'clear-sky', seed: 3 });
  onTestFinished(() => clock.run(simulator.close()));
  const { faults, url } = await faultyLine(clock, simulator);
  async function connect(signal?) {
    const analyzer = await clock.run(connectAnalyzer(url, { clock, startupCommands: [], signal }));
    onTestFinished(() => clock.run(analyzer.close()));
    const sweep = (changes = {}) => clock.run(sweepWhole(analyzer, { ...BEACON_WINDOW, ...changes }));
    async function averaged(count, changes = {}) {
      let last = await sweep(changes);
      const average = new RunningAverage(last.trace.levels.length, count);
      let trace = average.add(last.trace);
      while (!average.full) trace = average.add((last = await sweep(changes)).trace);
      return { ...last, trace };
    }
    return { analyzer, sweep, averaged };
  }
  return { clock, simulator, faults, connect };
}

/** The simulated beacon has −83 dBm and 52 dBHz, within 4 kHz of 1452 MHz. */
function expectBeacon({ trace }) {
  const [tone] = measureBeacon(trace).tones;
  expect(Math.abs(tone.frequencyHz - 1452e6)).toBeLessThan(4e3);
  expect(Math.abs(tone.cn0DbHz - 52)).toBeLessThan(1.5);
  if (trace.unit === 'dBm') expect(Math.abs(tone.levelDbm + 83)).toBeLessThan(1.5);
}

describe.each(INSTRUMENTS)('%s %s', (protocol, model) => {
  // Raw samples have no frame that junk could break, and an SDR has no front panel.
  const isStream = protocol === 'rtltcp';

  test('names itself as simulated, measures the beacon, and gives the front panel back', async () => {
    const { clock, simulator, connect } = await bench(protocol, model);
    const { analyzer, averaged } = await connect();
    expect(analyzer.identity.simulated).toBe(true);
    const sweep = await averaged(8);
    expectBeacon(sweep);
    expect(sweep.trace.unit).toBe(analyzer.capabilities.calibrated ? 'dBm' : 'dB');
    expect(simulator.panel.held).toBe(!isStream);

    await clock.run(analyzer.close());
    await clock.advance(10);
    expect(simulator.panel.held).toBe(false);
    expect(clock.timerCount).toBe(0);
  });

  test('reads replies that are split anywhere, and slow', async () => {
    const { faults, connect } = await bench(protocol, model);
    Object.assign(faults, { split: true, delayMs: isStream ? 0 : 300 });
    expectBeacon(await (await connect()).averaged(8));
  });

  test('reports the settings that were really used', async () => {
    const { connect } = await bench(protocol, model);
    const sweep = await (await connect()).averaged(8, { rbwHz: 1733 });
    expect(sweep.trace.settings.rbwHz).toBe(sweep.applied.rbwHz);
    expect(sweep.adjustments.some((note) => note.includes('RBW'))).toBe(sweep.applied.rbwHz !== 1733);
    expectBeacon(sweep);
  });

  test('never hands out a trace from before the request', async () => {
    const { clock, simulator, connect } = await bench(protocol, model);
    const { sweep, averaged } = await connect();
    await averaged(2);
    await clock.advance(1000);
    simulator.dish.set({ load: 'absorber' });
    await sweep({ centerHz: 1480e6 });
    expect(measureBeacon((await sweep()).trace).tones).toEqual([]);
  });

  test('covers a transponder at the resolution asked for', async () => {
    const { connect } = await bench(protocol, model);
    const { trace } = await (
      await connect()
    ).averaged(isStream ? 1 : 4, { centerHz: 1520e6, spanHz: 44e6, rbwHz: 30e3 });
    expect(trace.stepHz).toBeLessThanOrEqual(trace.settings.rbwHz);
    expect(trace.settings.rbwHz).toBeLessThan(60e3);
    expect(Math.abs(trace.startHz - 1498e6) + Math.abs(stopHz(trace) - 1542e6)).toBeLessThan(200e3);
    const { carriers, tones } = analyzeSpectrum(trace);
    expect(carriers.map(({ centerHz }) => Math.round(centerHz / 1e6))).toEqual([1508, 1517, 1523, 1532]);
    expect(carriers.map(({ cnDb }, index) => Math.abs(cnDb - [14, 11, 9, 13][index]) < 1)).toEqual([
      true,
      true,
      true,
      true,
    ]);
    expect(tones).toEqual([]);
  });

  test.each(isStream ? ['late', 'cut'] : ['late', 'cut', 'junk'])(
    'a %s reply ends the link, and a new one works',
    async (fault) => {
      const { clock, faults, connect } = await bench(protocol, model);
      const first = await connect();
      await first.sweep();
      Object.assign(faults, fault === 'late' ? { delayMs: 600_000 } : { inTrace: fault });
      const startMs = clock.monotonicMs();
      await expect(first.averaged(4)).rejects.toBeInstanceOf(LinkError);
      expect(clock.monotonicMs() - startMs).toBeLessThan(fault === 'cut' ? 2000 : 60_000);

      faults.delayMs = 0;
      await clock.run(first.analyzer.close());
      expectBeacon(await (await connect()).averaged(8));
    },
  );

  test('refuses an instrument whose every byte is wrong', async () => {
    const { faults, connect } = await bench(protocol, model);
    faults.scramble = true;
    await expect(connect()).rejects.toBeInstanceOf(LinkError);
  });

  test('an abort ends a sweep at once, and the front panel still comes back', async () => {
    const { clock, simulator, connect } = await bench(protocol, model);
    const stopping = new AbortController();
    const { analyzer, averaged } = await connect(stopping.signal);
    const startMs = clock.monotonicMs();
    clock.after(15, () => stopping.abort());
    await expect(averaged(50)).rejects.toBeInstanceOf(LinkError);
    expect(clock.monotonicMs() - startMs).toBeLessThan(100);
    await clock.run(analyzer.close());
    await clock.advance(5000);
    expect(simulator.panel.held).toBe(false);
  });
});
