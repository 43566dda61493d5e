import { expect, test } from 'vitest';
import { killRounds } from '../../support/kill-rounds';
import { temporaryFolder } from '../../support/station-bench';

test('a killed process loses at most a second of readings and no alarm that it showed', async () => {
  const found = await killRounds(temporaryFolder(), 4, 1);
  expect(found).toMatchObject({ unsound: 0, setAside: 0, eventsLost: 0 });
  expect(found.eventsShown).toBeGreaterThan(3);
  expect(found.readingsShown).toBeGreaterThan(10);
  expect(found.longestLossMs).toBeLessThan(1000);
}, 120_000);
