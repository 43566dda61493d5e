import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application } from '@main/application';
import { Viewer } from '@main/api/viewer';
import { setClearSky } from '@main/monitoring/fade/clear-sky-commands';
import { exportSession } from '@main/outputs/export/export-session';
import { startSimulator } from '@main/simulator/start-simulator';
import { OWNER } from '@shared/api/access';
import { decodeResponse, encodeFrame } from '@shared/api/frames';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { openStation } from '../../support/station-bench';

const mean = (rows) => rows.reduce((sum, row) => sum + row.value, 0) / rows.length;

test('logs the beacon each second, at 52 dBHz over −135 dBm/Hz', async () => {
  const { clock, logged } = await openStation();
  await clock.advance(15_000);
  const seconds = logged('beacon.level').map((row) => Math.floor(row.timeMs / 1000));
  expect(seconds.length).toBeGreaterThanOrEqual(13);
  expect(seconds).toEqual(seconds.map((_, index) => seconds[0] + index));
  expect(mean(logged('beacon.level'))).toBeCloseTo(-83, 0);
  expect(mean(logged('beacon.n0'))).toBeCloseTo(-135, 0);
});

test('measures 7 dB of rain, and the noise it adds, against clear sky', async () => {
  const { app, clock, job } = await openStation();
  await clock.advance(5000);
  setClearSky(app.station, 'downlink', clock.nowMs());
  app.setScenario('passing-rain');
  await clock.advance(46_000);
  expect(Math.abs(job('beacon').result.attenuationDb - 7)).toBeLessThan(0.7);
  expect(job('beacon').result.noiseRiseDb).toBeCloseTo(
    10 * Math.log10(1 + (290 * (1 - 10 ** -0.7)) / 120),
    0,
  );
});

test('a restart keeps history, set-up, reference and the mask alarm, which then clears', async () => {
  const first = await openStation();
  const { clock, dataFolder } = first;
  first.editSetup((setup) => (setup.site.name = 'Raisting'));
  first.app.setScenario('overdriven-amplifier');
  await clock.advance(6000);
  setClearSky(first.app.station, 'downlink', clock.nowMs());
  expect(first.alarmKeys()).toEqual(['mask/uplink/news']);
  const before = first.logged('beacon.level');
  await first.close();

  const second = await openStation({ clock, dataFolder });
  expect(second.alarmKeys()).toEqual(['mask/uplink/news']);
  expect(second.logged('beacon.level')).toEqual(before);
  expect(second.app.station.setup.value.site.name).toBe('Raisting');
  await clock.advance(7000);
  expect(second.job('beacon').result.attenuationDb).toBeCloseTo(0, 0);
  expect(second.alarmKeys()).toEqual([]);
  expect(second.rows('alarms')).toMatchObject([{ returned_ms: expect.any(Number) }]);
});

test('an hour’s dropout is stale data and one gap, and the link comes back', async () => {
  const { app, clock, job, rows, alarmKeys, logged } = await openStation();
  await clock.advance(3000);
  app.setScenario('analyzer-dropout');
  const count = logged('beacon.level').length;
  await clock.advance(3600_000);
  expect(job('beacon').stale).toBe(true);
  expect(alarmKeys()).toEqual(['lost']);
  expect(logged('beacon.level')).toHaveLength(count);
  expect(rows('gaps')).toMatchObject([{ end_ms: null }]);
  expect(() => setClearSky(app.station, 'downlink', clock.nowMs())).toThrow(/stale/);
  app.setScenario('clear-sky');
  await clock.advance(8000);
  expect(job('beacon').stale).toBe(false);
  expect(alarmKeys()).toEqual([]);
  expect(rows('gaps')).toMatchObject([{ end_ms: expect.any(Number) }]);
});

test('a level offset applies without a restart, and voids the reference', async () => {
  const { app, clock, job, editSetup } = await openStation();
  await clock.advance(3000);
  setClearSky(app.station, 'downlink', clock.nowMs());
  editSetup((setup) => (setup.paths[0].levelOffsetDb = 10));
  await clock.advance(3000);
  expect(Math.abs(job('beacon').result.tone.levelDbm + 73)).toBeLessThan(1);
  expect(job('beacon').result).toMatchObject({ attenuationDb: null, changedSinceClearSky: ['level offset'] });
});

test('a dead analyzer delays no other, and the demo’s data stays out of the own station', async () => {
  const { app, clock, editSetup, logged, job } = await openStation();
  await clock.advance(2000);
  const { paths } = app.station.setup.value;
  await clock.run(app.switchTo('own'));
  expect(logged('beacon.level')).toEqual([]);

  const start = (scenario) => startSimulator({ clock, port: 0, scenario, seed: 2 });
  const simulators = { live: await start('clear-sky'), dead: await start('analyzer-dropout') };
  onTestFinished(async () => void (await Promise.all(Object.values(simulators).map((each) => each.close()))));
  editSetup((setup) => {
    setup.instruments = Object.entries(simulators).map(([id, { url }]) => {
      return { id, name: id, url, startupCommands: [], enabled: true };
    });
    setup.paths = paths.map((path, index) => ({ ...path, instrumentId: index === 0 ? 'live' : 'dead' }));
  });
  await clock.advance(15_000);
  expect(app.state.links.map((link) => link.status)).toEqual(['connected', 'lost']);
  expect(job('transmit').result).toBeNull();
  expect(logged('beacon.level').filter((row) => row.simulated === 1).length).toBeGreaterThanOrEqual(13);
  expect(logged('beacon.level').filter((row) => row.simulated === 0)).toEqual([]);
});

test('a second station is refused, while an export works', async () => {
  const { clock, dataFolder } = await openStation();
  await clock.advance(3000);
  await expect(Application.open({ clock, dataFolder })).rejects.toThrow(/Another Clearsky station/);
  const parts = await Array.fromAsync(exportSession(dataFolder, { format: 'csv' }).content());
  expect(parts.join('')).toMatch(/beacon level \(dBm\)[^]*\n2026-01-15T12:00:01.000Z,.*simulated/);
});

test('a damaged demo file does not block the own station’s export', async () => {
  const { app, clock, dataFolder } = await openStation();
  await clock.run(app.switchTo('own'));
  writeFileSync(join(dataFolder, 'demo.sqlite'), 'damaged '.repeat(600));
  expect(exportSession(dataFolder, { sessionId: '1', format: 'csv' }).session.simulated).toBe(false);
});

test('readings wait while the history is locked, and none is lost', async () => {
  const { app, clock, alarmKeys, logged } = await openStation();
  const other = new Sqlite(app.station.history.db.name);
  other.exec('BEGIN IMMEDIATE');
  await clock.advance(3000);
  expect(alarmKeys()).toEqual(['logging']);
  other.close();
  await clock.advance(5000);
  expect(alarmKeys()).toEqual([]);
  expect(logged('beacon.level').length).toBeGreaterThanOrEqual(7);
});

test('a slow viewer gets the newest trace, and bad requests get an answer', async () => {
  const { app, clock } = await openStation();
  await clock.advance(2000);
  const got = [];
  const viewer = new Viewer(app, { send: (frame) => got.push(decodeResponse(frame)) }, {}, OWNER);
  const call = (id, command, input) => viewer.receive(encodeFrame({ type: 'call', id, command, input }));
  const topic = 'job:downlink/beacon:live';
  call(1, 'viewer.watch', { parts: [{ jobId: 'downlink/beacon', part: 'live' }], focusJobId: null });
  call(2, 'constructor', {});
  call(3, 'demo.setScenario', { scenario: 'hail' });
  expect(viewer.receive(Uint8Array.of(1, 2))).toBe(false);
  await clock.advance(5000);
  viewer.receive(encodeFrame({ type: 'ack', topic }));
  const traces = got.filter((each) => each.topic === topic);
  expect(traces).toHaveLength(2);
  expect(clock.nowMs() - traces[1].trace.timeMs).toBeLessThan(1000);
  expect(got.filter((each) => each.type === 'error').map((each) => each.id)).toEqual([2, 3]);
});
