import { windowOf, zoomed } from '@renderer/charts/time-window';
import { expect, test } from 'vitest';

const hour = { fromMs: 1e12, toMs: 1e12 + 3600e3 };

test('zooming keeps the time under the pointer in place', () => {
  expect(zoomed(hour, 1e12 + 900e3, 0.5)).toEqual({ fromMs: 1e12 + 450e3, toMs: 1e12 + 2250e3 });
});

test('zooming stops at a minute and at 366 days', () => {
  expect(zoomed(hour, hour.fromMs, 1e-6).toMs).toBe(1e12 + 60e3);
  expect(zoomed(hour, hour.fromMs, 1e6).toMs).toBe(1e12 + 366 * 86_400e3);
});

test('a window that reaches the present follows it', () => {
  expect(windowOf(hour, hour.toMs - 1)).toEqual({ lastMs: 3600e3, endMs: null });
  expect(windowOf(hour, hour.toMs + 1)).toEqual({ lastMs: 3600e3, endMs: hour.toMs });
});
