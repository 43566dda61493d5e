import { parseDurationMs } from '@shared/time/intervals';
import { expect, test } from 'vitest';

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
