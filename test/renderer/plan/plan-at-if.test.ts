import { convertToRf, isPlannedAtIf } from '@renderer/plan/plan-at-if';
import { emptyPlan, newCarrier } from '@shared/plan/plan';
import type { ReceivePath } from '@shared/setup/setup';
import { expect, test } from 'vitest';

const pathWith = (loHz: number, inverted: boolean, centerHz: number) =>
  ({ loHz, inverted, view: { centerHz, spanHz: 500e6 } }) as ReceivePath;
const planAt = (centerHz: number) => ({
  ...emptyPlan(),
  carriers: [newCarrier('News', { centerHz, symbolRateHz: 5e6, rollOff: 0.2 })],
  tones: [{ id: 'pilot', name: 'Pilot', centerHz: centerHz + 10e6 }],
});

test.each([
  { path: pathWith(10_000e6, false, 11_500e6), carrierHz: 11_480e6, toneHz: 11_490e6 },
  { path: pathWith(5150e6, true, 3700e6), carrierHz: 3670e6, toneHz: 3660e6 },
])('a plan at IF is recognised and moved to $carrierHz Hz', ({ path, carrierHz, toneHz }) => {
  const plan = planAt(1480e6);
  expect(isPlannedAtIf(plan, path)).toBe(true);
  convertToRf(plan, path);
  expect([plan.carriers[0]!.centerHz, plan.tones[0]!.centerHz]).toEqual([carrierHz, toneHz]);
  expect(isPlannedAtIf(plan, path)).toBe(false);
});

test('a plan that is merely outside the band, or has no LO, is not taken for IF', () => {
  expect(isPlannedAtIf(planAt(12_500e6), pathWith(10_000e6, false, 11_500e6))).toBe(false);
  expect(isPlannedAtIf(planAt(1000e6), pathWith(0, false, 1500e6))).toBe(false);
});
