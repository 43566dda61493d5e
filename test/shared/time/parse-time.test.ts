import { parseDurationMs, parseUtcTime } from '@shared/time/parse-time';
import { expect, test } from 'vitest';

const NEAR_MS = Date.parse('2026-01-15T20:00:00Z');

test.each([
  ['2026-01-14T14:30:05.250Z', '2026-01-14T14:30:05.250Z'],
  [' 2026-01-14 14:30 UTC', '2026-01-14T14:30Z'],
  ['2026-01-14T14:30:05+02:00', '2026-01-14T12:30:05Z'],
  ['2026-01-14 14:30 -0330', '2026-01-14T18:00Z'],
  ['20260114T143005Z', '2026-01-14T14:30:05Z'],
  ['14.1.2026 14:30:05,5', '2026-01-14T14:30:05.500Z'],
  ['14 Jan 2026 2:30 pm', '2026-01-14T14:30Z'],
  ['14 Jan 2026', '2026-01-14T00:00Z'],
  ['Jan 14, 2026', '2026-01-14T00:00Z'],
  ['14.01.2026', '2026-01-14T00:00Z'],
  ['00:10', '2026-01-15T00:10Z'],
  ['23:59:59', '2026-01-15T23:59:59Z'],
])('%s is %s', (typed, iso) => expect(parseUtcTime(typed, NEAR_MS, 'from')).toBe(Date.parse(iso)));

test('a date alone ends with its day', () =>
  expect(parseUtcTime('2026-01-14', NEAR_MS, 'to')).toBe(Date.parse('2026-01-14T23:59:59.999Z')));

test.each(['', 'soon', '2026-02-30', '3/4/2026', '25:00', '14:30:61', '1969-01-01'])(
  '“%s” is no time',
  (typed) => expect(parseUtcTime(typed, NEAR_MS, 'from')).toBeNull(),
);

test('durations', () =>
  expect(['10', '10 s', '1,5min', '2H', '1 day', '5 ms', ''].map(parseDurationMs)).toEqual([
    10e3,
    10e3,
    90e3,
    7200e3,
    86_400e3,
    null,
    null,
  ]));
