import { commonFaults } from '@renderer/spectrum/common-faults';
import { expect, test } from 'vitest';

test('a fault of three carriers is said once, and one of fewer is left to their labels', () => {
  const carriers = [['Level'], ['Low margin', 'Level'], ['Low margin', 'Level'], ['Missing'], []];
  expect([...commonFaults(carriers.map((faults) => ({ faults })))]).toEqual([['Level', 3]]);
});
