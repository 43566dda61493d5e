import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { gapsIn } from '@main/history/tables/gaps';
import { History } from '@main/history/history';
import { expect, test } from 'vitest';
import { ManualClock } from '../../support/manual-clock';
import { needProgram } from '../../support/programs';
import { openStation, temporaryFolder } from '../../support/station-bench';

const fill = (db) => db.pragma('max_page_count = 1');
const free = (db) => db.pragma('max_page_count = 1000000');

test('a full disk raises an alarm, monitoring and editing go on, and logging resumes with nothing lost', async () => {
  const { app, clock, alarmKeys, logged, editSetup, job, rows } = await openStation();
  const { db } = app.station.history;
  fill(db);
  await clock.advance(5000);
  expect(alarmKeys()).toEqual(['logging']);
  editSetup((setup) => (setup.site.name = 'Renamed'));
  app.station.job(job('beacon').id).layers.saveReference();
  expect(job('beacon')).toMatchObject({ stale: false, problem: null });
  free(db);
  await clock.advance(5000);
  expect(alarmKeys()).toEqual([]);
  expect(logged('beacon.level').length).toBeGreaterThanOrEqual(9);
  const stored = rows('documents').find(({ key }) => key === 'setup');
  expect([JSON.parse(stored.json).site.name, stored.revision]).toEqual([
    'Renamed',
    app.station.setup.current.revision,
  ]);
  expect(rows('alarms')).toMatchObject([{ key: 'logging' }]);
});

test('the backlog is bounded, and what it could not hold becomes a gap', async () => {
  const clock = new ManualClock();
  const history = new History(join(temporaryFolder(), 'history.sqlite'), 'own', clock);
  const reading = { subject: { id: 'p', name: '' }, quantity: 'fade.depth', value: 1 };
  fill(history.db);
  history.later((db) => db.exec(`INSERT INTO documents VALUES ('big', 1, hex(zeroblob(9000)))`), 63_998_000);
  await clock.advance(500);
  const startMs = clock.nowMs();
  for (let second = 0; second < 15; second++) {
    history.log(clock.nowMs(), [reading], false);
    await clock.advance(1000);
  }
  free(history.db);
  await clock.advance(2000);
  expect(history.db.prepare('SELECT count(*) FROM readings').pluck().get()).toBe(10);
  expect(gapsIn(history.db, { fromMs: 0, toMs: 1e15 })).toMatchObject([
    { startMs: startMs + 10_000, endMs: startMs + 14_000 },
  ]);
  history.close();
});

test('a history opens when no file can grow, and catches up afterwards', (context) => {
  needProgram(context, 'prlimit');
  const file = join(temporaryFolder(), 'history.sqlite');
  new History(file, 'own', new ManualClock()).close();
  const script = join(import.meta.dirname, '../../support/full-disk-child.ts');
  const printed = execFileSync(process.execPath, ['--import', 'tsx', script, file], { encoding: 'utf8' });
  expect(JSON.parse(printed)).toEqual({
    whileFull: expect.stringMatching(/disk/),
    afterwards: null,
    seenByReader: { readings: 1, documents: 1, sessions: 2 },
  });
}, 30_000);

test('with a damaged history too, the station stays live and says so, and begins anew once there is room', (context) => {
  needProgram(context, 'prlimit');
  const script = join(import.meta.dirname, '../../support/damaged-full-disk-child.ts');
  const printed = execFileSync(process.execPath, ['--import', 'tsx', script, temporaryFolder()], {
    encoding: 'utf8',
  });
  const problem = expect.stringMatching(/damaged.*no room.*nothing is being logged/);
  const waiting = { site: 'Before', problem, isLive: true, alarms: ['logging'], setAside: 0 };
  expect(JSON.parse(printed)).toEqual({
    running: waiting,
    restarted: waiting,
    freed: {
      site: 'Meanwhile',
      problem: null,
      isLive: true,
      alarms: ['set-aside'],
      setAside: 1,
      signed: ['Operator'],
      hasReadings: true,
    },
  });
}, 60_000);
