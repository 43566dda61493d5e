import { join } from 'node:path';
import { openForWriting } from '@main/history/database';
import { History } from '@main/history/history';
import { MIGRATIONS } from '@main/history/migrations';
import { isAveragedAsPower } from '@main/history/tables/roll-ups';
import { findSeriesId } from '@main/history/tables/series';
import { trendGaps } from '@main/history/trends/trend-gaps';
import { trendOf } from '@main/history/trends/trend-points';
import { QUANTITIES } from '@shared/history/quantities';
import { expect, onTestFinished, test } from 'vitest';
import { ManualClock } from '../../support/manual-clock';
import { temporaryFolder } from '../../support/station-bench';

const [MINUTE, HOUR, DAY] = [60e3, 3600e3, 86_400e3];
const START = Date.UTC(2025, 0, 1);
const YEAR = { fromMs: START - DAY, toMs: START + 365 * DAY };
const subject = { id: 'path', name: 'Path' };

function open(file = join(temporaryFolder(), 'history.sqlite')) {
  const history = new History(file, 'own', new ManualClock());
  const { db } = history;
  onTestFinished(() => void db.close());
  const log = (timeMs, value, quantity = 'beacon.level') =>
    history.log(timeMs, [{ subject, quantity, value }], false);
  const trend = (period, quantity = 'beacon.level') =>
    trendOf(db, findSeriesId(db, 'path', quantity, false), quantity, period);
  return { file, history, db, log, trend };
}

/** Compares with the readings themselves, gathered the plain way. */
function expectTrueToReadings({ db, trend }, period) {
  const { bucketMs, points } = trend(period);
  const expected = db
    .prepare(
      `SELECT min(time_ms) AS timeMs, min(value) AS min, max(value) AS max, 10 * log10(avg(pow(10, value / 10))) AS mean
       FROM readings WHERE time_ms BETWEEN @fromMs AND @toMs GROUP BY time_ms / ${bucketMs} ORDER BY 1`,
    )
    .all(period);
  expect(expected.length).toBeGreaterThan(0);
  expect(points.length).toBeLessThanOrEqual(901);
  expect(points).toEqual(expected.map((point) => ({ ...point, mean: expect.closeTo(point.mean, 8) })));
}

const wavy = (index) => -60 + 5 * Math.sin(index * index);
const SPANS = [MINUTE, HOUR, 5 * HOUR, 2 * DAY, 12 * DAY, 120 * DAY, 366 * DAY];

test('every span agrees with the readings, up to its very ends', () => {
  const bench = open();
  for (let index = 0; index < 12_000; index++) {
    bench.log(START + 23_017 * index, wavy(index));
    if (index % 700 === 0) bench.history.flush();
  }
  bench.history.flush();
  const edgeMs = START + 23_017 * 7001;
  for (const spanMs of SPANS) {
    expectTrueToReadings(bench, { fromMs: edgeMs - spanMs, toMs: edgeMs });
    expectTrueToReadings(bench, { fromMs: edgeMs, toMs: edgeMs + spanMs });
  }
});

test('a one-second fade keeps its depth in a year, also once the readings are gone', () => {
  const { history, db, log, trend } = open();
  for (let second = 0; second < 600; second++) log(START + 1000 * second, second === 311 ? -83.5 : -60);
  history.flush();
  db.exec('DELETE FROM readings');
  expect(trend(YEAR).points).toMatchObject([{ min: -83.5, max: -60 }]);
});

test('levels are averaged as power, and attenuation in decibels', () => {
  const { history, log, trend } = open();
  for (const quantity of ['beacon.level', 'fade.depth'])
    [0, 10].forEach((db) => log(START + db, db, quantity));
  history.flush();
  // 1 mW and 10 mW make 5.5 mW.
  expect(trend(YEAR).points[0].mean).toBeCloseTo(7.404, 3);
  expect(trend(YEAR, 'fade.depth').points[0].mean).toBe(5);
});

test('a rollback, a crash and a clock set back leave no reading out and count none twice', () => {
  const first = open();
  const logMinutes = (bench, fromMs, offsetDb) => {
    for (let index = 0; index < 200; index++) bench.log(fromMs + 1000 * index, wavy(index) + offsetDb);
  };
  logMinutes(first, START, 0);
  let refusing = true;
  first.history.later(() => {
    if (refusing) throw new Error('disk full');
  });
  first.history.flush();
  expect(first.history.problem).toBe('disk full');
  refusing = false;
  logMinutes(first, START + 200e3, 7);
  first.history.flush();
  logMinutes(first, START + 400e3, -30);
  first.db.close();

  const second = open(first.file);
  logMinutes(second, START + 300e3, -9);
  logMinutes(second, START + 500, 3);
  second.history.flush();
  for (const spanMs of SPANS) expectTrueToReadings(second, { fromMs: START, toMs: START + spanMs });
});

test('readings of format 1 are rolled up, each quantity as a new reading would be', () => {
  const file = join(temporaryFolder(), 'history.sqlite');
  const old = openForWriting(file, MIGRATIONS.slice(0, 1));
  old.exec(
    `INSERT INTO series VALUES (1, 'path', 'beacon.level', 0, 'Path'), (2, 'path', 'band.power', 0, 'Path')`,
  );
  const insert = old.prepare('INSERT INTO readings VALUES (1, ?, ?)');
  old.transaction(() => {
    for (let index = 0; index < 5000; index++) insert.run(START + 17_001 * index, wavy(index));
  })();
  old.close();
  const bench = open(file);
  bench.log(START + 17_001 * 4999 + 1, -70);
  bench.history.flush();
  for (const spanMs of SPANS) expectTrueToReadings(bench, { fromMs: START + 1, toMs: START + spanMs });

  const listed = Object.keys(QUANTITIES).filter((quantity) => MIGRATIONS[1].includes(`'${quantity}'`));
  expect(listed.filter(isAveragedAsPower)).toHaveLength(15);
});

test('thousands of link gaps come as a few hundred, with all their time, and a long one stays whole', () => {
  const { db } = open();
  const insert = db.prepare(`INSERT INTO gaps VALUES (NULL, ?, '', '', 0, ?, ?)`);
  db.transaction(() => {
    for (let hour = 0; hour < 5000; hour++) insert.run('a', START + hour * HOUR, START + hour * HOUR + 5000);
  })();
  insert.run('a', START + 300 * DAY, null);
  insert.run('b', START + 250 * DAY, START + 260 * DAY);
  const gaps = trendGaps(db, 'a', YEAR, START + 310 * DAY);
  expect(gaps.length).toBeLessThan(300);
  expect(gaps.pop()).toEqual({ startMs: START + 300 * DAY, endMs: START + 310 * DAY });
  expect(gaps.reduce((sum, gap) => sum + (gap.missingMs ?? gap.endMs - gap.startMs), 0)).toBe(5000 * 5000);
});

test('the time between sessions is a gap, unless another session covers it', () => {
  const { db } = open();
  db.exec('DELETE FROM sessions');
  const insert = db.prepare(
    `INSERT INTO sessions (site_name, start_ms, end_ms, simulated) VALUES ('', ?, ?, 0)`,
  );
  for (const [from, to] of [
    [0, 10],
    [2, 3],
    [5, 6],
    [20, 30],
  ])
    insert.run(START + from * DAY, START + to * DAY);
  expect(trendGaps(db, null, YEAR, YEAR.toMs)).toEqual([
    { startMs: START + 10 * DAY, endMs: START + 20 * DAY, off: true },
  ]);
});
