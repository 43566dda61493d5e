import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { mean } from '@shared/statistics';
import { SerialPort } from 'serialport';
import { expect, onTestFinished, test } from 'vitest';
import { connectAnalyzer } from '@main/instruments/connect';
import { SCPI_PERSONALITY } from '@main/simulator/protocols/scpi-personality';
import { Interpreter } from '@main/simulator/protocols/scpi/interpreter';
import { MODELS } from '@main/simulator/protocols/scpi/models';
import { Sky } from '@main/simulator/sky/sky';
import { startSimulator } from '@main/simulator/start-simulator';
import { systemClock } from '@main/system-clock';
import { frequencyAtHz, peakIndex } from '@shared/spectrum/trace';
import { BEACON_WINDOW, connectTo } from '../../support/nra-bench';
import { needProgram } from '../../support/programs';
import { SocketClock } from '../../support/socket-clock';

const benchOf = (clock, model) => ({
  sky: new Sky(clock, 'clear-sky', 1),
  clock,
  seed: 1,
  model,
  panel: { held: false },
});
const powerMeanDb = (levels) => 10 * Math.log10(mean([...levels].map((level) => 10 ** (level / 10))));

function instrument(model = 'x-series') {
  let nowMs = 0;
  const interpreter = new Interpreter(
    MODELS[model],
    benchOf({ nowMs: () => nowMs, monotonicMs: () => nowMs }, model),
  );
  return (line) => {
    for (const run = interpreter.run(line); ;) {
      const step = run.next();
      if (step.done) return step.value;
      nowMs += step.value;
    }
  };
}

test.each([
  ':SENSe:FREQuency:CENTer 1.452GHz',
  'freq:cent 1452 mhz',
  'SENS:FREQ:SPAN 1e6;CENT +1.452E9\r',
  ':BAND 1kHz;*CLS;:FREQ:STAR 1451MHZ;STOP 1453000 KHZ',
])('the parser takes %j', (line) => {
  const say = instrument();
  expect(say(line)).toBe('');
  expect(say('FREQ:CENT?;:SYST:ERR?')).toBe('1.45200000000E+9;+0,"No error"\n');
});

test('faults are silent, and queue in order', () => {
  const say = instrument();
  expect(['FREQU:CENT?', 'FREQ:CENT 1 dBm', 'DET:TRAC RMS', 'FREQ:CENT'].map(say).join('')).toBe('');
  expect([1, 2, 3, 4, 5].map(() => parseInt(say('SYST:ERR?')))).toEqual([-113, -131, -224, -109, 0]);
});

test('each maker has its quirks', () => {
  expect(Number(instrument('fph')('FREQ:CENT 1452;CENT?'))).toBe(1452e6);
  expect(instrument('ssa3000x')('TRAC? 1')).toMatch(/\d,\n$/);
  expect(instrument('anritsu')('INIT:CONT OFF;:TRAC? 1')).toBe('#0');
  expect(instrument('fieldfox')('BAND:RES?')).toBe('');
  const rigol = instrument('dsa800');
  expect(Number(rigol('BAND:RES 2900;RES?'))).toBe(1000);
  expect([rigol('NOPE?'), rigol('*IDN?')]).toEqual(['', '']);
});

test('noise reads as theory says for each detector', () => {
  const say = instrument();
  say('INIT:CONT OFF;:FREQ:CENT 1456MHZ;SPAN 1MHZ;:BAND 1KHZ;:SWE:POIN 5001');
  const noiseDb = (settings) => mean(say(`${settings};:INIT;*WAI;:TRAC? TRACE1`).split(',').map(Number));
  const trueDb = noiseDb('DET:TRAC AVER;:AVER:TYPE RMS;:BAND:VID 10');
  // Euler's constant in dB, for the mean of the logarithm of an exponential variate.
  expect(noiseDb('AVER:TYPE LOG;:BAND:VID 10KHZ') - trueDb).toBeCloseTo(-2.507, 0.7);
  expect(noiseDb('DET:TRAC POS') - trueDb).toBeGreaterThan(3);
  expect(noiseDb('BAND:VID 10') - trueDb).toBeCloseTo(-2.507, 0.7);
});

test('the driver reads the same noise from every model, whatever was left on', async () => {
  const clock = new SocketClock();
  const densitiesDb = [];
  for (const model of SCPI_PERSONALITY.models) {
    const simulator = await startSimulator({
      clock,
      protocol: 'scpi',
      model,
      port: 0,
      scenario: 'clear-sky',
      seed: 1,
    });
    onTestFinished(() => clock.run(simulator.close()));
    const startupCommands = model === 'x-series' ? ['TRAC:TYPE MAXH;:UNIT:POW DBUV;:FREQ:SPAN 0'] : [];
    const { sweep } = await connectTo(clock, simulator.url, { startupCommands });
    const { trace } = await sweep({ centerHz: 1456e6, spanHz: 6e6, rbwHz: 30e3 });
    densitiesDb.push(powerMeanDb(trace.levels) - 10 * Math.log10(1.0645 * trace.settings.rbwHz));
  }
  const skyDb =
    10 * Math.log10(new Sky(clock, 'clear-sky', 1).signalAt(clock.monotonicMs()).floorMwPerHz(1456e6));
  for (const densityDb of densitiesDb) expect(Math.abs(densityDb - skyDb)).toBeLessThan(0.3);
});

test('lxi, an outside client, identifies the simulator and finds the beacon', async (context) => {
  const lxi = needProgram(context, 'lxi');
  const simulator = await startSimulator({
    clock: systemClock,
    protocol: 'scpi',
    port: 0,
    scenario: 'clear-sky',
    seed: 1,
  });
  onTestFinished(() => simulator.close());
  const address = ['-a', '127.0.0.1', '-p', String(simulator.port)];
  const ask = async (line) => (await promisify(execFile)(lxi, ['scpi', '--raw', ...address, line])).stdout;
  expect(await ask('*IDN?')).toMatch(/^Keysight Technologies,N9030B Clearsky Simulator,/);
  const tune = ':FREQ:CENT 1452 MHz;SPAN 100 kHz;:BAND 2 kHz;:SWE:POIN 101';
  const levels = (await ask(`${tune};:INIT:CONT OFF;:INIT;*WAI;:TRAC? TRACE1`)).split(',').map(Number);
  expect(levels).toHaveLength(101);
  expect(Math.abs(peakIndex(levels) - 50)).toBeLessThanOrEqual(5);
});

test('the driver sweeps through a pty pair, and gives the front panel back', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'clearsky-scpi-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const ends = ['near', 'far'].map((name) => `pty,raw,echo=0,link=${join(folder, name)}`);
  const socat = spawn(needProgram(context, 'socat'), ['-d', '-d', ...ends]);
  onTestFinished(() => void socat.kill());
  let log = '';
  while (!log.includes('starting data transfer')) log += await once(socat.stderr, 'data');
  const far = new SerialPort({ path: join(folder, 'far'), baudRate: 9600 });
  await once(far, 'open');
  onTestFinished(() => new Promise((resolve) => far.close(() => resolve())));
  const bench = benchOf(systemClock, 'dsa800');
  SCPI_PERSONALITY.serve(far, bench);

  const url = `scpi+serial:${join(folder, 'near')}`;
  const analyzer = await connectAnalyzer(url, { clock: systemClock, startupCommands: [] });
  onTestFinished(() => analyzer.close());
  const { trace } = await analyzer.sweep(BEACON_WINDOW);
  expect(Math.abs(frequencyAtHz(trace, peakIndex(trace.levels)) - 1452e6)).toBeLessThan(5e3);
  expect(bench.panel.held).toBe(true);
  await analyzer.close();
  expect(bench.panel.held).toBe(false);
});
