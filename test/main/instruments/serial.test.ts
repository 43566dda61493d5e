import { join } from 'node:path';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { type Analyzer, LinkError } from '@main/instruments/analyzer';
import { connectAnalyzer } from '@main/instruments/connect';
import { listSerialPorts } from '@main/instruments/transports/serial';
import { NRA_PERSONALITY } from '@main/simulator/protocols/nra-personality';
import { systemClock as clock } from '@main/system-clock';
import { frequencyAtHz, peakIndex } from '@shared/spectrum/trace';
import { BEACON_WINDOW } from '../../support/nra-bench';
import { needProgram } from '../../support/programs';
import { plugIn } from '../../support/pty';
import { temporaryFolder } from '../../support/station-bench';

async function connect(folder: string): Promise<Analyzer> {
  const analyzer = await connectAnalyzer(`nra+serial:${join(folder, 'near')}`, {
    clock,
    startupCommands: [],
  });
  onTestFinished(() => analyzer.close());
  return analyzer;
}

describe('through a pty pair', () => {
  beforeEach((context) => void needProgram(context, 'socat'));

  test('sweeps the beacon and a full trace', async () => {
    const folder = temporaryFolder();
    await plugIn(folder, NRA_PERSONALITY);
    const analyzer = await connect(folder);
    const { trace } = await analyzer.sweep(BEACON_WINDOW);
    expect(Math.abs(frequencyAtHz(trace, peakIndex(trace.levels)!) - 1452e6)).toBeLessThan(5e3);
    const wide = await analyzer.sweep({ ...BEACON_WINDOW, spanHz: 1200e6, rbwHz: 100e3 });
    expect(wide.trace.levels).toHaveLength(25_517);
  });

  test('reports a busy port, and frees it on closing', async () => {
    const folder = temporaryFolder();
    await plugIn(folder, NRA_PERSONALITY);
    const first = await connect(folder);
    await expect(connect(folder)).rejects.toThrow(/is busy/);
    await first.close();
    expect((await connect(folder)).identity.simulated).toBe(true);
  });

  test('gets past half a command left on the line', async () => {
    const folder = temporaryFolder();
    const { far } = await plugIn(folder, NRA_PERSONALITY);
    far.push('SPECTRUM_CON');
    expect((await connect(folder)).identity.simulated).toBe(true);
  });

  test('fails when the device vanishes, and connects again when it is back', async () => {
    const folder = temporaryFolder();
    const { unplug } = await plugIn(folder, NRA_PERSONALITY);
    const analyzer = await connect(folder);
    const slowSweep = analyzer.sweep({ ...BEACON_WINDOW, vbwHz: 1 });
    await Promise.all([unplug(), expect(slowSweep).rejects.toThrow(/unplugged/)]);
    await expect(slowSweep).rejects.toBeInstanceOf(LinkError);
    await analyzer.close();
    await expect(connect(folder)).rejects.toThrow(/does not exist/);

    await plugIn(folder, NRA_PERSONALITY);
    expect((await (await connect(folder)).sweep(BEACON_WINDOW)).trace.levels).toHaveLength(101);
  });
});

test('lists ports where udevadm is missing', async () => {
  vi.stubEnv('PATH', temporaryFolder());
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(listSerialPorts()).resolves.toBeInstanceOf(Array);
});
