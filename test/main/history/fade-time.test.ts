import { statisticsHandlers } from '@main/api/statistics-handlers';
import { openForWriting } from '@main/history/database';
import { countFadeTime, fadeTimeIn, lastCountedSimulated } from '@main/history/tables/fade-time';
import { depthExceeded, fadeStatistics, outageMs } from '@shared/fade/exceedance';
import { expect, test } from 'vitest';
import { openStation } from '../../support/station-bench';

const DAY_MS = 86_400_000;
const nowMs = Date.UTC(2026, 5, 15, 12);

function record() {
  const db = openForWriting(':memory:');
  return {
    db,
    count: (seconds, depthDb, more = {}, simulated = false) =>
      countFadeTime(db, 'ku', simulated, {
        timeMs: nowMs,
        durationMs: 1000 * seconds,
        depthDb,
        atLeast: false,
        cause: null,
        ...more,
      }),
    read: (days = null, simulated = false) =>
      fadeStatistics(fadeTimeIn(db, 'ku', simulated, { days, nowMs })),
  };
}

test('depths that are exponentially distributed give the exponential’s percentiles', () => {
  const { count, read } = record();
  const readings = 20_000;
  for (let index = 0; index < readings; index++) count(1, -2 * Math.log((index + 0.5) / readings));
  const { rain } = read();
  for (const percent of [10, 1, 0.1]) {
    const errorDb = depthExceeded(rain, percent).depthDb + 2 * Math.log(percent / 100);
    expect(Math.abs(errorDb)).toBeLessThan(0.1);
  }
  expect(outageMs(rain, 3) / rain.totalMs).toBeCloseTo(Math.exp(-1.5), 3);
  expect(depthExceeded(rain, 0.01)).toBeNull();
});

test('a lost beacon is an outage at any margin, and other causes stay out of the rain', () => {
  const { count, read } = record();
  count(9000, -0.2);
  count(800, 3, { cause: 'unclear' });
  count(200, 12, { cause: 'rain', atLeast: true });
  count(500, 6, { cause: 'obstacle' });
  count(300, 4, { cause: 'gain-drift' });
  count(1, NaN);
  const { rain, allLosses, otherCauses } = read();
  expect([rain.totalMs, allLosses.totalMs]).toEqual([10_000e3, 10_800e3]);
  expect([2.9, 3, 12, 50].map((marginDb) => outageMs(rain, marginDb))).toEqual([1000e3, 200e3, 200e3, 200e3]);
  expect(outageMs(allLosses, 3)).toBe(700e3);
  expect(depthExceeded(rain, 1)).toEqual({ depthDb: 12, atLeast: true });
  expect(depthExceeded(rain, 5)).toEqual({ depthDb: 3, atLeast: false });
  expect(otherCauses).toEqual([
    { cause: 'obstacle', durationMs: 500e3 },
    { cause: 'gain-drift', durationMs: 300e3 },
  ]);
});

test('periods are whole UTC days, and simulated time is kept apart', () => {
  const { db, count, read } = record();
  for (const daysAgo of [0, 6, 7, 400]) count(1, 0, { timeMs: nowMs - daysAgo * DAY_MS });
  expect(lastCountedSimulated(db, 'ku')).toBe(false);
  count(60, 9, { timeMs: nowMs + 1000 }, true);
  expect(lastCountedSimulated(db, 'ku')).toBe(true);
  expect([1, 7, 365, null].map((days) => read(days).rain.totalMs)).toEqual([1000, 2000, 3000, 4000]);
  expect(read(null, true).rain.totalMs).toBe(60_000);
});

test('a path’s settings are kept, and an edit of an older copy is refused', async () => {
  const handlers = statisticsHandlers((await openStation()).app);
  const blank = handlers['statistics.settings']({ pathId: 'downlink' });
  const edit = { ...blank, pathId: 'downlink', value: { ...blank.value, rainRateMmPerH: 42 } };
  handlers['statistics.saveSettings'](edit);
  expect(handlers['statistics.settings']({ pathId: 'downlink' }).value.rainRateMmPerH).toBe(42);
  expect(() => handlers['statistics.saveSettings'](edit)).toThrow('changed elsewhere');
  expect(() => handlers['statistics.measured']({ pathId: 'uplink', days: 1 })).toThrow(
    'no such receive path',
  );
});
