import { join } from 'node:path';
import { Application } from '@main/application';
import { connectAnalyzer } from '@main/instruments/connect';
import { TINYSA_PERSONALITY } from '@main/simulator/protocols/tinysa-personality';
import { systemClock as clock } from '@main/system-clock';
import { frequencyAtHz, peakIndex } from '@shared/spectrum/trace';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { BEACON_WINDOW } from '../../support/nra-bench';
import { needProgram } from '../../support/programs';
import { plugIn } from '../../support/pty';
import { temporaryFolder } from '../../support/station-bench';

beforeEach((context) => void needProgram(context, 'socat'));

test('sweeps through a pty, rubs out half a command, and resumes the unit', async () => {
  const folder = temporaryFolder();
  const { far, panel } = await plugIn(folder, TINYSA_PERSONALITY);
  far.push('zero 10');
  const analyzer = await connectAnalyzer(`tinysa:${join(folder, 'near')}`, { clock, startupCommands: [] });
  onTestFinished(() => analyzer.close());
  const { trace } = await analyzer.sweep(BEACON_WINDOW);
  const peak = peakIndex(trace.levels);
  expect(Math.abs(frequencyAtHz(trace, peak) - 1452e6)).toBeLessThan(5e3);
  expect(Math.abs(trace.levels[peak] + 83)).toBeLessThan(2.5);
  expect(panel.held).toBe(true);
  await analyzer.close();
  expect(panel.held).toBe(false);
});

test('a station reports an unplugged tinySA, and sweeps again by itself once it is back', async () => {
  const folder = temporaryFolder();
  const { unplug } = await plugIn(folder, TINYSA_PERSONALITY);
  const instrumentUrl = `tinysa:${join(folder, 'near')}`;
  const app = await Application.open({ clock, dataFolder: temporaryFolder(), instrumentUrl });
  onTestFinished(() => app.close());
  const link = () => app.station.links[0].state;
  const until = (condition) => vi.waitUntil(condition, { timeout: 15_000 });
  const gaps = () => {
    app.station.history.flush();
    return app.station.history.db.prepare('SELECT * FROM gaps').all();
  };

  await until(() => link().sweeps > 0);
  await unplug();
  await until(() => link().status === 'lost');
  expect(link().problem).toMatch(/unplugged|plugged in/);
  const { sweeps } = link();
  expect(gaps()).toMatchObject([{ end_ms: null }]);

  const { panel } = await plugIn(folder, TINYSA_PERSONALITY);
  await until(() => link().sweeps > sweeps);
  expect(link()).toMatchObject({ status: 'connected', problem: null });
  expect(gaps()).toMatchObject([{ end_ms: expect.any(Number) }]);
  await app.close();
  expect(panel.held).toBe(false);
}, 45_000);
