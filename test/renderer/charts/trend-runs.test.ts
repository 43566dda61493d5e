import { holesIn, unbrokenStretches } from '@renderer/charts/trend-runs';
import { expect, test } from 'vitest';

const lengths = (seconds, gaps = []) =>
  unbrokenStretches({
    bucketMs: 1000,
    gaps,
    points: seconds.map((s) => ({ timeMs: 1000 * s, min: 0, max: 0 })),
  }).map((stretch) => stretch.length);

test('the line breaks where nothing was logged', () => {
  expect(lengths([1, 2, 3, 4, 60, 61, 62])).toEqual([4, 3]);
});

test('the line breaks at a recorded gap, however short', () => {
  expect(lengths([1, 2, 3, 4, 5, 6], [{ startMs: 3100, endMs: 3900 }])).toEqual([3, 3]);
});

test('a slow analyzer’s readings are still joined', () => {
  expect(lengths([0, 10, 20, 30, 40, 50, 60])).toEqual([7]);
});

const hourly = (hours, gaps) => ({
  bucketMs: 3600e3,
  gaps,
  points: hours.map((h) => ({ timeMs: 3600e3 * h, min: 0, max: 0 })),
});

test('gaps of seconds do not crumble a long trend', () => {
  const gaps = [0, 1, 2].map((hour) => ({ startMs: 3600e3 * hour + 10, endMs: 3600e3 * hour + 5000 }));
  expect(unbrokenStretches(hourly([0, 1, 2, 3], gaps))).toHaveLength(1);
});

test('a silence is a hole unless a recorded gap explains it', () => {
  const trend = hourly([0, 1, 2, 10, 11, 12, 20], [{ startMs: 13 * 3600e3, endMs: 20 * 3600e3 }]);
  expect(holesIn(trend)).toEqual([{ startMs: 2 * 3600e3, endMs: 10 * 3600e3 }]);
});
