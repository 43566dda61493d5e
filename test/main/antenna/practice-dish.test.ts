import { readAntennaGain } from '@main/antenna/antenna-store';
import { couplingTo, DISH_GAIN_DBI, PEAKED_DISH } from '@main/simulator/sky/dish';
import { SATELLITE_LONGITUDE_DEG } from '@main/simulator/sky/station-plan';
import { mayCall } from '@shared/api/access';
import { COMMAND_INPUTS } from '@shared/api/commands';
import { expect, test } from 'vitest';
import { CONFIRMED, outcomeOf, runMotion, startMotion } from '../../support/antenna-work';
import { openStation } from '../../support/station-bench';

async function openDemo() {
  const bench = await openStation();
  await bench.clock.advance(1000);
  return { ...bench, report: () => bench.app.antenna.patterns.of('downlink').report() };
}

test('two automatic cuts give the gain within 0.3 dB, and it outlasts a restart', async () => {
  const { app, clock, close, dataFolder, report } = await openDemo();
  for (const axis of ['azimuth', 'elevation'])
    expect(await clock.run(runMotion(app, axis, { reachDeg: 1.8, stepDeg: 0.3 }))).toMatchObject({
      kind: 'done',
    });
  const { gain, warnings } = report();
  expect(Math.abs(gain.gainDbi - DISH_GAIN_DBI)).toBeLessThan(0.3);
  expect(warnings).toEqual([]);
  expect(app.dish.state.azimuthDeg).toBeCloseTo(PEAKED_DISH.azimuthDeg, 1);

  await close();
  const { documents } = (await openStation({ clock, dataFolder })).app.station.history;
  expect(readAntennaGain(documents, 'downlink', true)).toMatchObject({
    gainDbi: gain.gainDbi,
    frequencyHz: 11.452e9,
  });
  expect(readAntennaGain(documents, 'downlink', false)).toBeNull();
});

test('a followed cut puts each level at its own angle', async () => {
  const { app, clock, report } = await openDemo();
  const turnTo = (offDeg) => app.dish.set({ elevationDeg: PEAKED_DISH.elevationDeg + offDeg });
  turnTo(-2);
  await clock.run(app.antenna.follow('downlink', 'elevation'));
  await clock.advance(500);
  for (let step = 0; step <= 400; step++) {
    turnTo(-2 + step / 100);
    await clock.advance(10);
  }
  await clock.run(app.antenna.finishFollowing());
  const { beam, beamwidths } = report().elevation;
  // At 1°/s, a poll's worth of lag would shift the peak by 0.1°.
  expect(Math.abs(beam.peak.angleDeg - PEAKED_DISH.elevationDeg)).toBeLessThan(0.04);
  expect(beamwidths[3].widthDeg).toBeCloseTo(1.59, 1);
});

test('typed angles take their levels from the meter', async () => {
  const { app, clock, report } = await openDemo();
  for (const offDeg of [0, 0.795]) {
    app.dish.set({ elevationDeg: PEAKED_DISH.elevationDeg + offDeg });
    await clock.run(app.antenna.addPoint('downlink', 'elevation', offDeg, null));
  }
  app.dish.set({ load: 'absorber' });
  await clock.run(app.antenna.addPoint('downlink', 'elevation', 9, null));
  const [top, flank, lost] = report().elevation.points;
  expect(top.levelDb - flank.levelDb).toBeCloseTo(3, 0);
  expect(lost.kind).toBe('bound');
});

test('peaking comes within 0.1 dB from 1° off, and gives up without a signal', async () => {
  const { app, clock } = await openDemo();
  app.dish.set({ azimuthDeg: PEAKED_DISH.azimuthDeg + 0.9, elevationDeg: PEAKED_DISH.elevationDeg - 0.68 });
  expect(await clock.run(runMotion(app, 'peak'))).toMatchObject({ kind: 'done' });
  expect(10 * Math.log10(couplingTo(SATELLITE_LONGITUDE_DEG, app.dish.state))).toBeGreaterThan(-0.1);
  app.dish.set({ load: 'absorber' });
  expect(await clock.run(runMotion(app, 'peak'))).toMatchObject({
    kind: 'fault',
    text: expect.stringContaining('no signal'),
  });
});

test('nothing moves without the confirmations, outside the limits or from another place', async () => {
  const { app, clock, editSetup } = await openDemo();
  await clock.advance(1500);
  const motion = { task: 'azimuth', reachDeg: 2, stepDeg: 0.2 };
  const { travel, transmitWarning } = await clock.run(app.antenna.plan('downlink', motion));
  const order = { pathId: 'downlink', motion, travel, ...CONFIRMED };
  const start = (changes) => clock.run((async () => app.antenna.start({ ...order, ...changes }))());
  expect(transmitWarning).toContain('carrier on air');
  expect(COMMAND_INPUTS['rotator.start'].safeParse({ ...order, peopleClear: false }).success).toBe(false);
  await expect(start({ despiteTransmitWarning: false })).rejects.toThrow('Switch the transmitter off');
  await expect(start({ travel: { ...travel, azimuth: { minDeg: 90, maxDeg: 270 } } })).rejects.toThrow(
    'outside the travel limits',
  );
  await expect(start({ motion: { ...motion, reachDeg: 5 } })).rejects.toThrow(
    'since the range was confirmed',
  );
  await expect(clock.run(startMotion(app, 'elevation', { reachDeg: 20 }))).rejects.toThrow(
    'outside the travel limits',
  );
  await clock.advance(500);
  expect(app.dish.state).toEqual(PEAKED_DISH);
  expect([mayCall('viewer', 'rotator.start'), mayCall('viewer', 'rotator.stop')]).toEqual([false, true]);

  app.dish.set({ transmitter: 'off' });
  editSetup((setup) => (setup.paths = setup.paths.filter(({ name }) => name !== 'Hub')));
  await clock.advance(6000);
  expect((await clock.run(app.antenna.plan('downlink', motion))).transmitWarning).toBeNull();
});

test.each([
  ['Stop', (app) => app.antenna.stop(), 'Stop was pressed'],
  ['a lost analyzer', async (app) => app.setScenario('analyzer-dropout'), 'analyzer'],
  ['closing', (app) => app.close(), 'station closed'],
  ['switching', (app) => app.switchTo('own'), 'station closed'],
])('%s halts the dish in the middle of a move', async (_, interrupt, reason) => {
  const { app, clock } = await openDemo();
  const { dish, antenna } = app;
  await clock.run(startMotion(app, 'elevation', { reachDeg: 10 }));
  await clock.advance(2500);
  const { elevationDeg } = dish.state;
  expect(PEAKED_DISH.elevationDeg - elevationDeg).toBeGreaterThan(1);
  await clock.run(interrupt(app));
  const { text } = await clock.run(outcomeOf({ antenna, clock }));
  await clock.advance(1000);
  expect(text).toMatch(new RegExp(`${reason}.*The antenna has stopped`));
  expect(Math.abs(dish.state.elevationDeg - elevationDeg)).toBeLessThan(0.25);
});

test('an overloaded analyzer ends a cut before the dish has moved', async () => {
  const { app, clock, editSetup } = await openDemo();
  editSetup(({ paths }) => (paths[0].view.referenceLevelDbm = -100));
  expect(await clock.run(runMotion(app, 'azimuth'))).toMatchObject({
    kind: 'fault',
    text: expect.stringContaining('overloaded'),
  });
  expect(app.dish.state).toEqual(PEAKED_DISH);
});
