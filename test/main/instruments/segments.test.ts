import { RefusalError } from '@main/instruments/analyzer';
import { segmentOfPoints, sweepWhole } from '@main/instruments/segments';
import { frequencyAtHz } from '@shared/spectrum/trace';
import { expect, test } from 'vitest';
import { ANY_CAPABILITIES } from '../../support/any-analyzer';
import { BEACON_WINDOW } from '../../support/nra-bench';

/** Has 101 points, reads each frequency as that many MHz, and stops at 1500 MHz whether or not it says so. */
function rulerAnalyzer(range) {
  return {
    capabilities: { ...ANY_CAPABILITIES, range },
    segmentFor: (request) => segmentOfPoints(request, request.rbwHz, 101),
    async sweep(request) {
      const [startHz, stepHz] = [request.centerHz - request.spanHz / 2, request.spanHz / 100];
      if (startHz + request.spanHz > 1500.001e6) throw new RefusalError('Out of range.');
      const levels = Float32Array.from({ length: 101 }, (_, index) => (startHz + index * stepHz) / 1e6);
      return { applied: request, adjustments: [], trace: { startHz, stepHz, levels, overloaded: false } };
    },
  };
}
const band = (lowHz, highHz, rbwHz = 1e6) => ({
  ...BEACON_WINDOW,
  centerHz: (lowHz + highHz) / 2,
  spanHz: highHz - lowHz,
  rbwHz,
});

test('segments join with every point at its own frequency', async () => {
  const { trace, segments, adjustments } = await sweepWhole(rulerAnalyzer(null), band(1000e6, 1170e6));
  expect([segments, trace.levels.length, adjustments]).toEqual([4, 341, []]);
  expect([...trace.levels]).toEqual([...trace.levels].map((_, index) => frequencyAtHz(trace, index) / 1e6));
});

test('what lies beyond the analyzer is left out and named', async () => {
  const known = await sweepWhole(rulerAnalyzer({ lowHz: 0, highHz: 1500e6 }), band(1400e6, 1600e6));
  expect([known.trace.levels.at(-1), known.adjustments.join()]).toEqual([
    1500,
    expect.stringContaining('span to 100 MHz'),
  ]);
  const unknown = await sweepWhole(rulerAnalyzer(null), band(1400e6, 1600e6));
  expect([unknown.trace.levels[0], unknown.trace.levels.at(-1), unknown.adjustments]).toEqual([
    1400,
    NaN,
    ['Part of the span is missing. Out of range.'],
  ]);
  await expect(sweepWhole(rulerAnalyzer(null), band(1600e6, 1800e6))).rejects.toThrow('Out of range');
});

test('the RBW is widened, and that is said, rather than sweep for ever', async () => {
  const { segments, adjustments } = await sweepWhole(rulerAnalyzer(null), band(1000e6, 1400e6, 100));
  expect(segments).toBeLessThanOrEqual(1000);
  expect(adjustments.join()).toContain('instead of 100 Hz');
});
