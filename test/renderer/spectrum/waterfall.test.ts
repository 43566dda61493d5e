import { waterfallsOf } from '@renderer/spectrum/kept-waterfalls';
import { WaterfallHistory } from '@renderer/spectrum/waterfall-history';
import { UNKNOWN_SETTINGS, type Trace } from '@shared/spectrum/trace';
import { expect, test } from 'vitest';

const trace: Trace = {
  startHz: 1e9,
  stepHz: 1e3,
  levels: new Float32Array(8).fill(-80),
  unit: 'dBm',
  settings: UNKNOWN_SETTINGS,
  overloaded: null,
  timeMs: null,
};

// A minute in 120 rows is half a second a row.
function sweptAt(...seconds: (number | 'leave')[]) {
  const history = new WaterfallHistory(60_000);
  for (const each of seconds) {
    if (each === 'leave') history.interrupt();
    else history.add(trace, 1000 * each, 3000);
  }
  return history.gaps(history.topSlot(0));
}

test('a slow sweep stands for the time that it took', () => {
  expect(sweptAt(100, 102, 104)).toEqual([{ firstRow: 9, rows: 111 }]);
});

test('time away from the screen stays a gap, however short', () => {
  expect(sweptAt(100, 'leave', 102)).toEqual([
    { firstRow: 1, rows: 3 },
    { firstRow: 5, rows: 115 },
  ]);
});

test('a silence that nobody announced, as after sleep, stays a gap', () => {
  expect(sweptAt(100, 120)).toEqual([
    { firstRow: 1, rows: 39 },
    { firstRow: 41, rows: 79 },
  ]);
});

test('only the waterfalls of the three sweeps last shown are kept', () => {
  const [a, b] = ['a', 'b', 'c', 'a', 'd'].map(waterfallsOf);
  expect(waterfallsOf('a')).toBe(a);
  expect(waterfallsOf('b')).not.toBe(b);
});
