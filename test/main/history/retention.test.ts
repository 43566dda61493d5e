import { statSync } from 'node:fs';
import { join } from 'node:path';
import { openForWriting } from '@main/history/database';
import { History } from '@main/history/history';
import { MIGRATIONS } from '@main/history/migrations';
import { pruneStretch } from '@main/history/retention/prune-stretch';
import { prunedIn } from '@main/history/retention/pruned';
import { fileUse } from '@main/history/retention/give-back';
import { trendOf } from '@main/history/trends/trend-points';
import { levelOff } from '@shared/history/retention';
import { DAY_MS } from '@shared/time/durations';
import { expect, onTestFinished, test } from 'vitest';
import { ManualClock } from '../../support/manual-clock';
import { openStation, temporaryFolder } from '../../support/station-bench';

const MINUTE = 60_000;
const NOW = Date.UTC(2026, 0, 15, 12);
const daysAgo = (days: number) => NOW - days * DAY_MS;
const FOR_EVER = { spectra: null, readings: null, minutes: null };
const subject = { id: 'path', name: 'Path' };

function open(file = join(temporaryFolder(), 'history.sqlite')) {
  const clock = new ManualClock(NOW);
  const history = new History(file, 'own', clock);
  onTestFinished(() => history.close());
  const { db, storage } = history;
  const session = (fromMs, toMs, name = '') =>
    db
      .prepare(
        `INSERT INTO sessions (site_name, start_ms, end_ms, simulated, name, is_run) VALUES ('', ?, ?, 0, ?, ?)`,
      )
      .run(fromMs, toMs, name, Number(name === ''));
  const count = (table, fromMs = 0, toMs = Infinity) =>
    db.prepare(`SELECT count(*) FROM ${table} WHERE time_ms >= ? AND time_ms < ?`).pluck().get(fromMs, toMs);
  return {
    ...{ clock, history, db, storage, file, session, count },
    /** Half an hour: a reading a second that counts the seconds, and a 4 kB spectrum every 10 s. */
    run(fromMs) {
      session(fromMs, fromMs + 30 * MINUTE);
      db.exec(`INSERT OR IGNORE INTO spectrum_layouts VALUES (1, '{}')`);
      const spectrum = db.prepare(`INSERT INTO spectra VALUES (NULL, 'job', ?, 1, zeroblob(4000), NULL)`);
      for (let second = 0; second < 1800; second++) {
        history.log(fromMs + 1000 * second, [{ subject, quantity: 'fade.depth', value: second }], false);
        if (second % 10 === 0) history.later(() => spectrum.run(fromMs + 1000 * second));
      }
      history.flush();
    },
    async keep(days, limitGb = null, waitMs = 5000) {
      storage.save({ ...storage.report().retention, value: { days: { ...FOR_EVER, ...days }, limitGb } });
      await clock.advance(waitMs);
      expect(storage.problem).toBeNull();
    },
    trend: (fromMs, toMs) => trendOf(db, 1, 'fade.depth', { fromMs, toMs }),
  };
}

test('each kind has its own age, and short trends fall back to what is left', async () => {
  const { run, keep, count, trend, db } = open();
  for (const days of [20, 10, 5, 1]) run(daysAgo(days));
  await keep({ spectra: 2, readings: 7, minutes: 15 });
  expect([count('spectra'), count('readings')]).toEqual([180, 3600]);
  const [quarters, minutes, singles] = [20, 10, 5].map((days) =>
    trend(daysAgo(days), daysAgo(days) + 30 * MINUTE),
  );
  expect([quarters.bucketMs, minutes.bucketMs, singles.bucketMs]).toEqual([15 * MINUTE, MINUTE, 2000]);
  expect(quarters.points[0]).toMatchObject({ min: 0, max: 899, mean: 449.5 });
  expect(minutes.points[1]).toMatchObject({ min: 60, max: 119, mean: 89.5 });
  const kindsGone = (days) =>
    prunedIn(db, { fromMs: daysAgo(days), toMs: daysAgo(days) + MINUTE }).map(({ kind }) => kind);
  expect([kindsGone(20).length, kindsGone(5), kindsGone(1)]).toEqual([3, ['spectra'], []]);
});

test('a named session and the spectra around an alarm are spared', async () => {
  const { run, keep, count, session, db } = open();
  const [named, alarmed] = [daysAgo(20), daysAgo(10)];
  for (const fromMs of [named, alarmed]) run(fromMs);
  session(named + 10 * MINUTE, named + 20 * MINUTE - 1, 'Cup final');
  db.prepare(`INSERT INTO alarms VALUES (1, '', '', '', ?, ?, 0, '{}', '')`).run(
    alarmed + 10 * MINUTE,
    alarmed + 12 * MINUTE,
  );
  await keep({ spectra: 1, readings: 1, minutes: 1 });
  expect([count('readings'), count('readings', named + 10 * MINUTE, named + 20 * MINUTE)]).toEqual([
    600, 600,
  ]);
  expect(count('spectra', 0, alarmed)).toBe(60);
  expect([
    count('spectra', alarmed),
    count('spectra', alarmed + 5 * MINUTE, alarmed + 17 * MINUTE + 1),
  ]).toEqual([73, 73]);
});

test('a session named during a pass is spared from then on', async () => {
  const { run, keep, count, session, clock } = open();
  for (const days of [20, 10]) run(daysAgo(days));
  await keep({ spectra: 1, readings: 1 }, null, 30);
  expect(count('spectra')).toBeLessThan(360);
  session(daysAgo(10), daysAgo(9), 'Late');
  await clock.advance(5000);
  expect([count('spectra'), count('readings')]).toEqual([180, 1800]);
});

test('the size limit takes the oldest spectra first, and the file shrinks', async () => {
  const { run, keep, count, db, file } = open();
  for (let days = 21; days > 1; days--) run(daysAgo(days));
  const fileBytes = () => (db.pragma('wal_checkpoint(TRUNCATE)'), statSync(file).size);
  expect(fileBytes()).toBeGreaterThan(15e6);
  await keep({}, 0.01);
  expect(fileUse(db).usedBytes).toBeGreaterThan(9e6);
  expect(fileUse(db).usedBytes).toBeLessThan(10e6);
  expect(fileBytes()).toBeLessThan(11.2e6);
  expect([count('spectra', 0, daysAgo(15)), count('spectra', daysAgo(10)), count('readings')]).toEqual([
    0, 1620, 36_000,
  ]);
});

test('with only protected data over the limit, an alarm is raised and nothing goes', async () => {
  const { app, clock, alarmKeys } = await openStation();
  const { db, storage } = app.station.history;
  db.exec(`INSERT INTO spectrum_layouts VALUES (999, '{}');
    INSERT INTO spectra VALUES (NULL, 'old', ${daysAgo(25)}, 999, zeroblob(11000000), NULL);
    INSERT INTO sessions (site_name, start_ms, end_ms, simulated, name) VALUES ('', ${daysAgo(26)}, ${daysAgo(24)}, 0, 'Kept')`);
  const { retention } = storage.report();
  storage.save({ ...retention, value: { ...retention.value, limitGb: 0.01 } });
  await clock.advance(2000);
  expect(alarmKeys()).toEqual(['over-limit']);
  expect(db.prepare(`SELECT 1 FROM spectra WHERE job_id = 'old'`).get()).toBeDefined();
  expect(() => storage.save(retention)).toThrow(/changed elsewhere/);
});

test('a clock far in the future ages nothing', async () => {
  const { run, keep, count, clock } = open();
  for (const days of [10, 1]) run(daysAgo(days));
  clock.step(3650 * DAY_MS);
  await keep({ spectra: 5, readings: 5, minutes: 5 });
  expect([count('spectra'), count('readings')]).toEqual([180, 1800]);
});

test('readings of the released version stay until a retention is saved', async () => {
  const file = join(temporaryFolder(), 'history.sqlite');
  openForWriting(file, MIGRATIONS.slice(0, 1))
    .exec(
      `INSERT INTO series VALUES (1, 'path', 'fade.depth', 0, 'Path');
       INSERT INTO sessions VALUES (1, '', ${daysAgo(500)}, ${daysAgo(1)}, 0);
       INSERT INTO readings VALUES (1, ${daysAgo(500)}, 1), (1, ${daysAgo(200)}, 2)`,
    )
    .close();
  const { run, clock, storage, count } = open(file);
  run(daysAgo(100));
  await clock.advance(30_000);
  expect([count('readings'), storage.report().inheritedUntilMs]).toEqual([2, daysAgo(200)]);
  storage.save(storage.report().retention);
  await clock.advance(1000);
  expect([count('readings'), storage.report().inheritedUntilMs]).toEqual([0, null]);
});

test('a deleted stretch leaves every tier true to the readings beside it', async () => {
  const { run, history, count, trend } = open();
  const startMs = daysAgo(1);
  run(startMs);
  await pruneStretch(history, { fromMs: startMs + 100_000, toMs: startMs + 1_789_000 });
  expect([count('readings'), count('spectra')]).toEqual([110, 11]);
  for (const days of [0.5, 20, 300]) {
    const { points } = trend(startMs - days * DAY_MS, startMs + days * DAY_MS);
    if (days === 0.5) expect(points.map(({ max }) => max).slice(-2)).toEqual([99, 1799]);
    if (days === 300) expect(points[0].mean).toBeCloseTo((100 * 49.5 + 10 * 1794.5) / 110, 9);
  }
  expect(trend(startMs + 100_000, startMs + 1_789_000).points).toEqual([]);
});

test('the growth that is reported is the growth of the file', async () => {
  const { history, clock, db, storage } = open();
  const readings = Array.from({ length: 100 }, (_, id) => ({
    subject: { id: `${id}`, name: '' },
    quantity: 'fade.depth',
    value: 0.1,
  }));
  const beforeBytes = fileUse(db).usedBytes;
  for (let second = 0; second < 1200; second++) {
    history.log(clock.nowMs(), readings, false);
    await clock.advance(1000);
  }
  storage.report();
  await clock.advance(100);
  const { use, usedBytes } = storage.report();
  const perDay = ((usedBytes - beforeBytes) * 86_400) / 1200;
  expect((use.bytesPerDay.readings + use.bytesPerDay.minutes) / perDay).toBeCloseTo(1, 1);
  expect(Object.values(use.bytes).reduce((sum, each) => sum + each) / usedBytes).toBeCloseTo(1, 1);
  expect(
    levelOff(use, { days: { spectra: 1, readings: 10, minutes: 10 }, limitGb: null }).bytes / perDay / 10,
  ).toBeCloseTo(1, 1);
  expect(levelOff(use, { days: FOR_EVER, limitGb: 2 })).toEqual({ bytes: 2e9, byLimit: true });
});
