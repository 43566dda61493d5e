import { copyFileSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findDamage } from '@main/history/damage/inspect';
import { History } from '@main/history/history';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { ManualClock } from '../../support/manual-clock';
import { spoil, spoilTable } from '../../support/spoil';
import { openStation, temporaryFolder } from '../../support/station-bench';

function soundFile() {
  const file = join(temporaryFolder(), 'station.sqlite');
  const history = new History(file, 'own', new ManualClock());
  history.documents.write('setup', 'mine');
  for (let timeMs = 0; timeMs < 20_000; timeMs++)
    history.log(timeMs, [{ subject: { id: 'p', name: '' }, quantity: 'fade.depth', value: 0.5 }], false);
  history.close();
  return file;
}

function reopen(file: string) {
  const history = new History(file, 'own', new ManualClock());
  onTestFinished(() => history.close());
  return {
    ...history.setAside,
    setup: history.documents.read('setup', z.string())?.value,
    problem: history.problem,
  };
}

test.each([
  ['a bad header', (file) => spoil(file, 0, 100)],
  ['a truncated file', (file) => truncateSync(file, statSync(file).size - 100_000)],
  ['corrupt readings', (file) => spoilTable(file, 'readings')],
  ['corrupt sessions', (file) => spoilTable(file, 'sessions')],
])('%s is set aside unchanged, and the set-up is salvaged', (_, damage) => {
  const file = soundFile();
  expect(findDamage(file, 0)).toBeNull();
  damage(file);
  expect(findDamage(file, 0), 'the check for large files').not.toBeNull();
  const before = readFileSync(file);
  const opened = reopen(file);
  expect(opened).toMatchObject({ setup: 'mine', setupFrom: opened.file, problem: null });
  expect(readFileSync(opened.file).equals(before)).toBe(true);
});

test('the backup gives the set-up when the file cannot, and nothing set aside is overwritten', () => {
  const file = soundFile();
  copyFileSync(file, `${file}.format-1.bak`);
  const earlier = `${file}.damaged-20260115T120000Z`;
  writeFileSync(earlier, 'earlier');
  writeFileSync(file, 'damaged '.repeat(600));
  writeFileSync(`${file}-wal`, 'its log');
  expect(reopen(file)).toMatchObject({
    file: `${earlier}-2`,
    setup: 'mine',
    setupFrom: `${file}.format-1.bak`,
  });
  expect([earlier, `${earlier}-2-wal`].map((each) => readFileSync(each, 'utf8'))).toEqual([
    'earlier',
    'its log',
  ]);
});

test.each([
  [/newer Clearsky/, 'PRAGMA user_version = 999', 0],
  [/newer Clearsky/, 'PRAGMA user_version = 999', 100_000],
  [/another program/, 'DROP TABLE documents; PRAGMA user_version = 3', 0],
])('refused, and not set aside: %s', (message, change, cutBytes) => {
  const file = soundFile();
  new Sqlite(file).exec(change).close();
  truncateSync(file, statSync(file).size - cutBytes);
  const before = readFileSync(file);
  expect(() => reopen(file)).toThrow(message);
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(readdirSync(dirname(file)).filter((name) => /damaged|bak/.test(name))).toEqual([]);
});

test('damage met while running is set aside, monitoring resumes, and an alarm says where the file is', async () => {
  const { app, clock, alarmKeys, editSetup, logged } = await openStation();
  editSetup((setup) => (setup.site.name = 'Mine'));
  await clock.advance(500);
  const { db } = app.station.history;
  const page = db.prepare(`SELECT rootpage FROM sqlite_schema WHERE name = 'readings'`).pluck().get();
  db.pragma('wal_checkpoint(TRUNCATE)');
  spoil(db.name, 4096 * (page - 1), 4096);
  db.pragma('shrink_memory');
  while (app.station.history.db === db) await clock.advance(250);
  // The alarm for the refused writes returns 3 s after they have resumed.
  await clock.advance(4000);

  expect(alarmKeys()).toEqual(['set-aside']);
  const alarm = app.state.alarms.find(({ key }) => key === 'set-aside');
  expect(statSync(/kept as (\S+)/.exec(alarm.detail)[1]).size).toBeGreaterThan(4096 * page);
  expect(app.station.setup.value.site.name).toBe('Mine');
  expect(logged('beacon.level').length).toBeGreaterThan(1);
  app.station.alarms.acknowledge([alarm.id], { by: 'Operator', note: '' });
  await clock.advance(1000);
  expect(alarmKeys()).toEqual([]);
});
