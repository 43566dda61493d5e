import { timeAxis } from '@renderer/charts/time-axis';
import { expect, test, vi } from 'vitest';

// The theme needs a page, and ticks need no colour.
vi.mock('@renderer/ui/theme', () => ({}));

test.each([
  ['2026-03-01T10:00:05Z', '2026-03-01T10:01:05Z', '10:00:15, 10:00:30, 10:00:45, 10:01:00'],
  ['2026-02-28T14:00:00Z', '2026-03-01T14:00:00Z', '18:00, 1 Mar, 06:00, 12:00'],
  ['2026-02-20T00:00:00Z', '2026-03-20T00:00:00Z', '23 Feb, 2 Mar, 9 Mar, 16 Mar'],
  ['2025-05-10T00:00:00Z', '2026-05-10T00:00:00Z', 'Jul, Oct, Jan 2026, Apr'],
])('from %s to %s', (from, to, expected) => {
  const { ticks, label } = timeAxis({ min: Date.parse(from), max: Date.parse(to) }, 500, 100);
  expect(ticks.map(label).join(', ')).toBe(expected);
});
