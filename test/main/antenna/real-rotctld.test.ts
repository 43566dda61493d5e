import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { RotctldClient } from '@main/antenna/rotctld-client';
import { Application } from '@main/application';
import { PEAKED_DISH } from '@main/simulator/sky/dish';
import { startSimulator } from '@main/simulator/start-simulator';
import { demoSetup } from '@main/starting-setups';
import { systemClock as clock } from '@main/system-clock';
import { every } from '@shared/time/clock';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runMotion } from '../../support/antenna-work';
import { needProgram } from '../../support/programs';
import { temporaryFolder } from '../../support/station-bench';

const until = (condition) => vi.waitUntil(condition, { timeout: 10_000, interval: 20 });

async function startRotctld(context) {
  const program = needProgram(context, 'rotctld');
  const finder = createServer().listen(0, '127.0.0.1');
  await once(finder, 'listening');
  const address = { host: '127.0.0.1', port: finder.address().port };
  await once(finder.close(), 'close');
  const child = spawn(program, ['-m', '1', '-T', address.host, '-t', String(address.port)], {
    stdio: 'ignore',
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const client = await until(() => RotctldClient.connect(address, clock).catch(() => null));
  onTestFinished(() => client.close());
  return { address, client };
}

test('the client reads, moves and stops Hamlib’s dummy rotator', async (context) => {
  const { client } = await startRotctld(context);
  expect(await client.limits()).toEqual({
    azimuth: { minDeg: -180, maxDeg: 450 },
    elevation: { minDeg: 0, maxDeg: 90 },
  });
  await expect(client.moveTo({ azimuth: 500, elevation: 20 })).rejects.toThrow('bad parameter');
  await client.moveTo({ azimuth: -90.5, elevation: 0 });
  await until(async () => (await client.position()).azimuth < -0.5);
  await client.stop();
  const stopped = await client.position();
  await new Promise((resolve) => clock.after(200, resolve));
  expect(await client.position()).toEqual(stopped);
});

test('an automatic cut through Hamlib’s dummy rotator measures the beam', async (context) => {
  const { address, client } = await startRotctld(context);
  const simulator = await startSimulator({ clock, port: 0, scenario: 'clear-sky', seed: 1 });
  onTestFinished(() => simulator.close());
  const app = await Application.open({ clock, dataFolder: temporaryFolder(), instrumentUrl: simulator.url });
  onTestFinished(() => app.close());
  app.saveSetup({ ...app.station.setup.current, value: demoSetup(null, simulator.url) });
  // The dummy's azimuth of 0° is the satellite's, and its elevation of 0° makes axis angles sky angles.
  const turnDish = () =>
    simulator.dish.set({
      elevationDeg: PEAKED_DISH.elevationDeg + (app.antenna.state.position?.azimuth ?? 0),
    });
  onTestFinished(every(clock, 10, turnDish));
  await until(() => app.state.jobs.some(({ result }) => result?.kind === 'beacon'));

  const settings = (minDeg) => ({
    address,
    limits: { azimuth: { minDeg, maxDeg: 10 }, elevation: { minDeg: 0, maxDeg: 10 } },
    toleranceDeg: 0.1,
  });
  await expect(app.antenna.saveRotator(settings(-200))).rejects.toThrow('outside the rotator’s own limits');
  await app.antenna.saveRotator(settings(-10));
  expect(await runMotion(app, 'azimuth', { reachDeg: 1.2, stepDeg: 0.4 })).toMatchObject({ kind: 'done' });
  const { points, beamwidths } = app.antenna.patterns.of('downlink').report().azimuth;
  expect(points.map(({ angleDeg }) => angleDeg)).toEqual([-1.2, -0.8, -0.4, 0, 0.4, 0.8, 1.2]);
  expect(Math.abs(beamwidths[3].widthDeg - 1.59)).toBeLessThan(0.12);
  expect(await client.position()).toEqual({ azimuth: 0, elevation: 0 });
});
