import { bucketTrend } from '@shared/history/bucket-trend';
import { expect, test } from 'vitest';

test('one low value among a day’s keeps its depth', () => {
  const timesMs = Float64Array.from({ length: 86_400 }, (_, second) => 1000 * second);
  const values = timesMs.map((timeMs) => (timeMs === 40e6 ? -80 : -60));
  const { points } = bucketTrend(timesMs, values, { fromMs: 0, toMs: 86_400e3 });
  expect(points).toHaveLength(900);
  expect(points.filter(({ min }) => min !== -60)).toMatchObject([{ min: -80, max: -60 }]);
});

test('order does not matter, and what is missing or outside makes no point', () => {
  const { points } = bucketTrend([9000, 1500, 1200, 3000, 4000, 99e3], [1, 2, 3, NaN, null, 4], {
    fromMs: 0,
    toMs: 60e3,
  });
  expect(points).toEqual([
    { timeMs: 1200, min: 2, max: 3 },
    { timeMs: 9000, min: 1, max: 1 },
  ]);
});
