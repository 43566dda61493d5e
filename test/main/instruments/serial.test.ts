import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SerialPort } from 'serialport';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { type Analyzer, LinkError } from '@main/instruments/analyzer';
import { connectAnalyzer } from '@main/instruments/connect';
import { listSerialPorts } from '@main/instruments/transports/serial';
import { NRA_PERSONALITY } from '@main/simulator/nra-personality';
import { Sky } from '@main/simulator/sky';
import { systemClock as clock } from '@main/system-clock';
import { frequencyAtHz, peakIndex } from '@shared/spectrum/trace';
import { BEACON_WINDOW } from '../../support/nra-bench';

const hasSocat = spawnSync('socat', ['-V']).status === 0;

function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'clearsky-serial-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Puts a simulated NRA at the far end of a pty pair, whose near end is `folder/near`. */
async function plugIn(folder: string): Promise<{ socat: ChildProcess; far: SerialPort }> {
  const ends = ['near', 'far'].map((name) => `pty,raw,echo=0,link=${join(folder, name)}`);
  const socat = spawn('socat', ['-d', '-d', ...ends], { stdio: ['ignore', 'ignore', 'pipe'] });
  onTestFinished(() => void socat.kill());
  let log = '';
  await new Promise<void>((resolve, reject) => {
    socat.stderr.on('data', (chunk) => (log += chunk).includes('starting data transfer') && resolve());
    socat.on('exit', () => reject(new Error(log)));
  });
  const far = new SerialPort({ path: join(folder, 'far'), baudRate: 115_200 });
  await once(far, 'open');
  const unplug = (): Promise<void> => new Promise((resolve) => far.close(() => resolve()));
  far.on('error', unplug);
  onTestFinished(unplug);
  NRA_PERSONALITY.serve(far, {
    sky: new Sky(clock, 'clear-sky', 1),
    clock,
    seed: 1,
    model: 'nra',
    panel: { held: false },
  });
  return { socat, far };
}

async function connect(folder: string): Promise<Analyzer> {
  const analyzer = await connectAnalyzer(`nra+serial:${join(folder, 'near')}`, {
    clock,
    startupCommands: [],
  });
  onTestFinished(() => analyzer.close());
  return analyzer;
}

describe('through a pty pair', () => {
  beforeEach((context) => context.skip(!hasSocat, 'socat is not installed'));

  test('sweeps the beacon and a full trace', async () => {
    const folder = scratchFolder();
    await plugIn(folder);
    const analyzer = await connect(folder);
    const { trace } = await analyzer.sweep(BEACON_WINDOW);
    expect(Math.abs(frequencyAtHz(trace, peakIndex(trace.levels)!) - 1452e6)).toBeLessThan(5e3);
    const wide = await analyzer.sweep({ ...BEACON_WINDOW, spanHz: 1200e6, rbwHz: 100e3 });
    expect(wide.trace.levels).toHaveLength(25_517);
  });

  test('reports a busy port, and frees it on closing', async () => {
    const folder = scratchFolder();
    await plugIn(folder);
    const first = await connect(folder);
    await expect(connect(folder)).rejects.toThrow(/is busy/);
    await first.close();
    expect((await connect(folder)).identity.simulated).toBe(true);
  });

  test('gets past half a command left on the line', async () => {
    const folder = scratchFolder();
    const { far } = await plugIn(folder);
    far.push('SPECTRUM_CON');
    expect((await connect(folder)).identity.simulated).toBe(true);
  });

  test('fails when the device vanishes, and connects again when it is back', async () => {
    const folder = scratchFolder();
    const { socat } = await plugIn(folder);
    const analyzer = await connect(folder);
    const slowSweep = analyzer.sweep({ ...BEACON_WINDOW, vbwHz: 1 });
    socat.kill();
    await Promise.all([once(socat, 'exit'), expect(slowSweep).rejects.toThrow(/unplugged/)]);
    await expect(slowSweep).rejects.toBeInstanceOf(LinkError);
    await analyzer.close();
    await expect(connect(folder)).rejects.toThrow(/does not exist/);

    await plugIn(folder);
    expect((await (await connect(folder)).sweep(BEACON_WINDOW)).trace.levels).toHaveLength(101);
  });
});

test('lists ports where udevadm is missing', async () => {
  vi.stubEnv('PATH', scratchFolder());
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(listSerialPorts()).resolves.toBeInstanceOf(Array);
});
