import { expect, test } from 'vitest';
import { levelOf, scopeBench } from '../../support/scope-bench';

test('the demo suggests a capture that triggers on the edge of a burst', async () => {
  const { offer, capture } = await scopeBench();
  expect(offer.unit).toBe('dBm');
  const taken = await capture();
  expect(taken).toMatchObject({ sampleRateHz: 32e6, count: 160_000, triggerAt: 16_000, gaps: [] });
  expect(taken).toMatchObject({ centerHz: offer.suggested.centerHz, simulated: true, overloaded: false });
  // −135 dBm/Hz over 32 MHz before it, and the weakest station 24 dB over that density in 3 MHz after.
  expect(Math.abs(levelOf(taken, 15_880, 15_980) - -60)).toBeLessThan(2);
  expect(levelOf(taken, 16_040, 16_140)).toBeGreaterThan(-47);
});
