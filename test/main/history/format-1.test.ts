/**
 * demo.sqlite is 16 s of the demo as the first release (ac9e4a0) stored it: the site renamed, clear sky set
 * by hand, a carrier lost and the alarm acknowledged. export.csv is that release's export of it.
 */
import { existsSync, readFileSync } from 'node:fs';
import { commandHandlers } from '@main/api/handlers';
import { openForWriting } from '@main/history/database';
import { exportSession } from '@main/outputs/export/export-session';
import { expect, test } from 'vitest';
import { SocketClock } from '../../support/socket-clock';
import { openStation } from '../../support/station-bench';
import { contentsOf, fixtureOf, oldFolder } from '../../support/stored-formats';

const RELEASED_EXPORT = readFileSync(fixtureOf(1, 'export.csv'), 'utf8');

async function exported(folder) {
  const parts = await Array.fromAsync(
    exportSession(folder, { sessionId: 'demo-1', format: 'csv' }).content(),
  );
  return parts.join('').replaceAll('\r\n', '\n');
}

test('an export reads a file of format 1 without changing it', async () => {
  const { folder, file } = oldFolder(1);
  expect(await exported(folder)).toBe(RELEASED_EXPORT);
  expect(readFileSync(file).equals(readFileSync(fixtureOf(1, 'demo.sqlite')))).toBe(true);
  expect(existsSync(`${file}.format-1.bak`)).toBe(false);
});

test('the update keeps every row, and leaves a backup of format 1', () => {
  const { file } = oldFolder(1);
  const before = contentsOf(file);
  expect(before.tables.readings).toHaveLength(1036);
  openForWriting(file).close();
  const documents = [...before.tables.documents, { key: 'inherited-readings' }];
  expect(contentsOf(file).tables).toMatchObject({ ...before.tables, documents });
  expect(contentsOf(`${file}.format-1.bak`)).toEqual(before);
});

test('the station opens it with its set-up, plan, clear sky, alarm and readings', async () => {
  const { folder, file } = oldFolder(1);
  const stored = Object.fromEntries(
    contentsOf(file).tables.documents.map(({ key, json }) => [key, JSON.parse(json)]),
  );
  const clock = new SocketClock();
  await clock.advance(60_000);
  const { app, job } = await openStation({ clock, dataFolder: folder });
  const handlers = commandHandlers(app, {}, () => {});

  expect(app.station.setup.value.site.name).toBe('Tromsø roof');
  expect(app.station.setup.value.paths).toMatchObject(stored.setup.paths);
  expect(app.station.plans.value).toMatchObject(stored.plans);
  expect(app.state.alarms).toMatchObject([
    { key: 'carrier/news/missing', acknowledgement: { by: 'Night shift', note: 'Uplinker called' } },
  ]);
  expect(handlers['alarm.record']({ id: 1 }).steps.map(({ type }) => type)).toEqual([
    'raised',
    'acknowledged',
  ]);
  expect(Object.keys(handlers['alarm.spectra']({ id: 1 }))).toEqual(['before', 'trigger']);

  const [header, ...rows] = RELEASED_EXPORT.trim()
    .split('\n')
    .map((line) => line.split(','));
  const column = header.indexOf('Downlink beacon level (dBm)');
  const levels = rows.filter((row) => row[column]).map((row) => Number(row[column]));
  const year = handlers['history.trend']({
    subjectId: 'downlink',
    quantity: 'beacon.level',
    lastMs: 366 * 86_400e3,
    endMs: clock.nowMs() + 86_400e3,
  });
  expect(year.points).toMatchObject([
    { min: expect.closeTo(Math.min(...levels), 2), max: expect.closeTo(Math.max(...levels), 2) },
  ]);
  expect(year.gaps).toMatchObject([{ off: true }]);

  await clock.advance(3000);
  expect(job('beacon').result.clearSky).toMatchObject(stored['clear-sky/downlink/simulated']);
  expect(await exported(folder)).toBe(RELEASED_EXPORT);
});
