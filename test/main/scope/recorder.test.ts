import { Recorder } from '@main/scope/recorder';
import { expect, test } from 'vitest';

const FORMAT = { sampleRateHz: 1e6, centerHz: 1e9, scale: 1, fullScale: 32767, notes: [] };
/** Half the power of a high sample. */
const LEVEL = 57;

/** I is low or high for so many samples in turn, and Q numbers the samples. `lossAt` begins a block. */
function record(runs: number[], trigger, { blockSamples = 7, lossAt = -1, durationS = 100e-6 } = {}) {
  const levels = runs.flatMap((length, index) => Array(length).fill(index % 2 ? 1000 : 0));
  const values = Int16Array.from(levels.flatMap((level, at) => [level, at % 50]));
  const recorder = new Recorder(FORMAT, 1, {
    durationS,
    trigger: { level: LEVEL, edge: 'rising', preTriggerPercent: 20, ...trigger },
  });
  for (let at = 0; at < levels.length && recorder.phase !== 'done'; at += blockSamples)
    recorder.add({
      format: FORMAT,
      values: values.subarray(2 * at, 2 * (at + blockSamples)),
      lostSamples: at === lossAt ? 5 : 0,
    });
  if (recorder.phase !== 'done') return null;
  const { recording } = recorder;
  const first =
    runs.length > 0 &&
    [...levels.keys()].find((at) =>
      recording.values.every((value, index) => value === values[2 * at + index]),
    );
  return { ...recording, first };
}

test.each([1, 7, 64, 5000])(
  'the samples before the edge come from the ring, in blocks of %i',
  (blockSamples) => {
    const { first, triggerAt } = record([333, 500], {}, { blockSamples });
    expect(triggerAt).toBe(20);
    expect(Math.abs(first + 20 - 333)).toBeLessThanOrEqual(1);
  },
);

test('a level that is already passed is no crossing', () => {
  expect(record([0, 900], {})).toBeNull();
  expect(Math.abs(record([0, 300, 40, 300], {}).first + 20 - 340)).toBeLessThanOrEqual(1);
});

test('a falling edge is found, and a dip of two samples is none', () => {
  expect(Math.abs(record([0, 200, 2, 200, 300], { edge: 'falling' }).first + 20 - 402)).toBeLessThanOrEqual(
    1,
  );
});

test('an edge that leaves too few samples before it is passed over', () => {
  expect(Math.abs(record([12, 100, 50, 300], {}).first + 20 - 162)).toBeLessThanOrEqual(1);
});

test('a step across lost samples is no edge, and a loss before the edge is marked', () => {
  expect(record([140, 500], {}, { lossAt: 140 })).toBeNull();
  const { gaps, first } = record([152, 500], {}, { lossAt: 140 });
  expect(gaps).toEqual([{ at: 140 - first, lostSamples: 5 }]);
});
