// Gain and peaking on the simulated dish, through the analyzer's driver, the meter and the rotator's client.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application } from '@main/application';
import { couplingTo, DISH_GAIN_DBI, PEAKED_DISH } from '@main/simulator/sky/dish';
import { startSimulatedRotator } from '@main/simulator/protocols/rotator-personality';
import { startSimulator } from '@main/simulator/start-simulator';
import { SATELLITE_LONGITUDE_DEG } from '@main/simulator/sky/station-plan';
import { demoSetup } from '@main/starting-setups';
import { toRadians } from '@shared/units/angles';
import { toDb } from '@shared/units/decibels';
import { runMotion } from '../support/antenna-work';
import { ManualClock } from '../support/manual-clock';
import { report } from './report';

const RUNS = 8;
const LIMITS = { azimuth: { minDeg: 90, maxDeg: 270 }, elevation: { minDeg: 10, maxDeg: 80 } };

/** Peaks the dish from 1° off, then cuts both axes from wherever that left it. */
async function measure(seed: number) {
  const clock = new ManualClock();
  // Short steps, so that the sockets keep up with the time.
  const run = async (work) => {
    let done = false;
    const finish = () => (done = true);
    work.then(finish, finish);
    while (!done) await clock.advance(4);
    return work;
  };
  const dataFolder = mkdtempSync(join(tmpdir(), 'clearsky-bench-'));
  const simulator = await startSimulator({ clock, port: 0, scenario: 'clear-sky', seed });
  const { host, port, close } = await startSimulatedRotator(simulator.dish, clock);
  const app = await Application.open({ clock, dataFolder, instrumentUrl: simulator.url });
  const setup = demoSetup(null, simulator.url);
  app.saveSetup({
    ...app.station.setup.current,
    value: { ...setup, paths: setup.paths.filter(({ id }) => id === 'downlink') },
  });
  await run(new Promise((resolve) => clock.after(1500, resolve)));
  await run(app.antenna.saveRotator({ address: { host, port }, limits: LIMITS, toleranceDeg: 0.1 }));

  const bearing = (2 * Math.PI * (seed - 0.7)) / RUNS;
  simulator.dish.set({
    azimuthDeg: PEAKED_DISH.azimuthDeg + Math.cos(bearing) / Math.cos(toRadians(PEAKED_DISH.elevationDeg)),
    elevationDeg: PEAKED_DISH.elevationDeg + Math.sin(bearing),
  });
  const move = async (task, sizes) => {
    const { kind, text } = await run(runMotion(app, task, sizes));
    if (kind !== 'done') throw new Error(`Seed ${seed}, ${task}: ${text}`);
  };
  await move('peak', { reachDeg: 2.16 });
  const peakingLossDb = -toDb(couplingTo(SATELLITE_LONGITUDE_DEG, simulator.dish.state));
  for (const axis of ['azimuth', 'elevation']) await move(axis, { reachDeg: 1.8, stepDeg: 0.15 });
  const gainErrorDb = app.antenna.patterns.of('downlink').report().gain.gainDbi - DISH_GAIN_DBI;

  await run(app.close());
  await Promise.all([close(), simulator.close()]);
  rmSync(dataFolder, { recursive: true });
  console.log(
    `         seed ${seed}: gain error ${gainErrorDb.toFixed(3)} dB, peaking loss ${peakingLossDb.toFixed(3)} dB`,
  );
  return { peakingLossDb, gainErrorDb };
}

const runs = [];
for (let seed = 1; seed <= RUNS; seed++) runs.push(await measure(seed));
report('Worst gain error, dB', Math.max(...runs.map(({ gainErrorDb }) => Math.abs(gainErrorDb))), {
  atMost: 0.3,
});
report(
  'Worst loss after peaking from 1° off, dB',
  Math.max(...runs.map(({ peakingLossDb }) => peakingLossDb)),
  { atMost: 0.1 },
);
