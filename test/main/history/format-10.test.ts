/**
 * demo.sqlite is 33 s of the demo as format 10 stores it: a named session with a marker, a line-up, a kept capture,
 * an imported level log and an acknowledged obstacle of 4.5 dB. export.csv is that version's export of the beacon.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { commandHandlers } from '@main/api/handlers';
import { openForWriting } from '@main/history/database';
import { MIGRATIONS } from '@main/history/migrations';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { SocketClock } from '../../support/socket-clock';
import { openStation } from '../../support/station-bench';
import { contentsOf, fixtureOf, oldFolder } from '../../support/stored-formats';

test('the newest format has a fixture', () => {
  expect(readdirSync(fixtureOf(MIGRATIONS.length, '.'))).toContain('demo.sqlite');
});

test('opening keeps every row', () => {
  const { file } = oldFolder(10);
  const { version, tables } = contentsOf(file);
  expect([version, tables.readings.length]).toEqual([10, 2000]);
  openForWriting(file).close();
  expect(contentsOf(file).tables).toMatchObject(tables);
});

test('the station opens it with its session, fade, spectra, capture, line-up and level log', async () => {
  const period = {
    fromMs: Date.parse('2026-12-19T20:15:00Z'),
    toMs: Date.parse('2026-12-19T20:17:00Z'),
  };
  const clock = new SocketClock(period.toMs);
  const { app } = await openStation({ clock, dataFolder: oldFolder(10).folder });
  const handlers = commandHandlers(app, {}, () => {});

  expect(handlers['session.open']({ id: 'demo-1', within: null })).toMatchObject({
    session: { name: 'Cup final', operator: 'Truck 2', booking: 'B-1042', notes: 'Küche, "B"' },
    markers: [{ text: 'Crane in the beam' }],
  });
  expect(handlers['fade.events']({ pathId: 'downlink', ...period })).toMatchObject([
    { cause: 'obstacle', peakDb: expect.closeTo(4.5, 0) },
  ]);
  expect(app.state.alarms[0].acknowledgement).toMatchObject({ by: 'Night shift', note: 'Site called' });
  expect(handlers['lineUp.list']({ offset: 0 }).lineUps).toMatchObject([
    { booking: { reference: 'B-1042' } },
  ]);
  // 100 µs at 32 MS/s.
  expect(handlers['scope.kept']({ archiveId: null, ...period })).toMatchObject([
    { note: 'A burst', count: 3200 },
  ]);
  const [log] = handlers['levelLog.list']({});
  expect(handlers['levelLog.open'](log).report.events).toMatchObject([{ peakDb: expect.closeTo(5, 0) }]);

  const duringFade = {
    archiveId: null,
    timeMs: Date.parse('2026-12-19T20:16:10Z'),
    jobId: 'downlink/beacon',
  };
  const { trace } = handlers['replay.at'](duringFade).jobs.find(({ job }) => job.id === duringFade.jobId);
  // Hundredths of a dB, about the demo’s beacon of −83 dBm.
  expect(Math.abs(Math.max(...trace.levels) / 100 - (-83 - 4.5))).toBeLessThan(1.5);

  const exported = parse(readFileSync(fixtureOf(10, 'export.csv')), { bom: true, from: 2 });
  const levels = exported.filter(([, level]) => level).map(([, level]) => Number(level));
  const { points } = handlers['history.trend']({
    ...{ subjectId: 'downlink', quantity: 'beacon.level' },
    ...{ lastMs: 366 * 86_400e3, endMs: period.toMs + 86_400e3 },
  });
  expect(points).toMatchObject([
    { min: expect.closeTo(Math.min(...levels), 2), max: expect.closeTo(Math.max(...levels), 2) },
  ]);
});
