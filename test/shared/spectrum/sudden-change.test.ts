import { powersOf } from '@shared/spectrum/running-average';
import { SuddenChange } from '@shared/spectrum/sudden-change';
import { expect, test } from 'vitest';
import { Random, synthesize } from '../../support/synthetic-trace';

const CARRIER = { centerHz: 1020e6, symbolRateHz: 3e6, rollOff: 0.2, cnDb: 12 };
const random = new Random(3);
const sweep = (averages, carriers = [CARRIER], tones = []) =>
  powersOf(
    synthesize(
      { startHz: 1000e6, stepHz: 50e3, points: 2001, rbwHz: 100e3, averages, carriers, tones },
      random,
    ),
  );

function afterCalm(looks, sweeps) {
  const change = new SuddenChange();
  const seen = Array.from({ length: sweeps }, () => change.isIn(sweep(looks), sweep(8 * looks), 8));
  return { change, seen };
}

test.each([1, 8])('noise alone is no change, at %i looks a sweep', (looks) => {
  expect(afterCalm(looks, 60).seen.filter(Boolean)).toEqual([]);
});

test.each([
  ['a lost carrier', [], []],
  ['a shifted carrier', [{ ...CARRIER, centerHz: 1020.5e6 }], []],
  ['a new tone', [CARRIER], [{ frequencyHz: 1060e6, snDb: 15 }]],
])('%s is seen in one sweep', (_, carriers, tones) => {
  expect(afterCalm(8, 5).change.isIn(sweep(8, carriers, tones), sweep(64), 8)).toBe(true);
});
