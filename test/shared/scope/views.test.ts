import type { SampleFacts, Samples } from '@shared/scope/samples';
import { CELL, CELL_LENGTH } from '@shared/scope/views/cells';
import { EnvelopeReader } from '@shared/scope/views/envelope';
import { extentOf } from '@shared/scope/views/extent';
import { rawPoints } from '@shared/scope/views/raw-points';
import { selectionSpectrum } from '@shared/scope/views/selection-spectrum';
import { formatSeconds, parseSeconds } from '@shared/scope/views/time-units';
import { Timeline } from '@shared/scope/views/timeline';
import { describe, expect, test } from 'vitest';

function recording(count: number, valueAt: (sample: number) => number[], facts: Partial<SampleFacts> = {}) {
  const samples: Samples & { samplesRead: number } = {
    ...{ sampleRateHz: 1024_000, count, centerHz: null, unit: 'dBFS', isReal: false, gaps: [] },
    ...{ startMs: null, simulated: false, ...facts, samplesRead: 0 },
    read(from, length) {
      if (from < 0 || from + length > count) throw new RangeError('Read beyond the recording');
      samples.samplesRead += length;
      const iq = new Float32Array(2 * length);
      for (let at = 0; at < length; at++) iq.set(valueAt(from + at), 2 * at);
      return iq;
    },
  };
  return samples;
}

const field = (cells: Float32Array, offset: number) => [
  ...cells.filter((_, at) => at % CELL_LENGTH === offset),
];
const tone = (cyclesPerSample: number, amplitude: number) => (sample: number) =>
  [Math.cos, Math.sin].map((part) => amplitude * part(2 * Math.PI * cyclesPerSample * sample));
const GAPS = [
  { at: 100, lostSamples: 50 },
  { at: 200, lostSamples: null },
];

describe('the timeline', () => {
  const timeline = new Timeline(recording(300, () => [0, 0], { gaps: GAPS }));

  test('leaves room for samples that are known to be lost, and puts no cursor among them', () => {
    expect([99, 100, 200].map((sample) => timeline.positionOf(sample))).toEqual([99, 150, 250]);
    expect([-5, 120, 130, 250, 999].map((position) => timeline.sampleAt(position))).toEqual([
      0, 99, 100, 200, 299,
    ]);
  });

  test('zooms about an anchor, within the recording and down to a few samples', () => {
    expect(timeline.zoom({ min: 0, max: 200 }, 50, 0.5)).toEqual({ min: 25, max: 125 });
    expect(timeline.zoom({ min: 0, max: 200 }, 50, 1e-9)).toEqual({ min: 48, max: 56 });
    expect(timeline.zoom({ min: 100, max: 200 }, 150, 100)).toEqual({ min: 0, max: 349 });
  });
});

describe('the envelope', () => {
  test.each([100_002, 30_000, 2000, 50])('keeps a spike of one sample in a span of %i', (width) => {
    const samples = recording(100_003, (sample) => (sample === 100_001 ? [3, -4] : [0.1, 0]));
    const { runs, samplesPerPoint } = new EnvelopeReader(samples).read(
      { min: 100_002 - width, max: 100_002 },
      100,
    );
    const { cells, positions } = runs[0]!;
    const point = field(cells, CELL.maxPower).indexOf(25);
    expect(Math.abs(positions[point]! - 100_001)).toBeLessThanOrEqual(samplesPerPoint / 2);
    expect([field(cells, CELL.maxI)[point], field(cells, CELL.minQ)[point]]).toEqual([3, -4]);
    const inPoint = 100_003 % samplesPerPoint || samplesPerPoint;
    expect(field(cells, CELL.meanPower)[point]).toBeCloseTo((25 + 0.01 * (inPoint - 1)) / inPoint, 4);
  });

  test('reads the recording once, and then only what a close view shows', () => {
    const samples = recording(100_000, tone(0.01, 1));
    const reader = new EnvelopeReader(samples);
    reader.read({ min: 0, max: 99_999 }, 1000);
    expect(samples.samplesRead).toBe(100_000);
    reader.read({ min: 500, max: 600 }, 1000);
    expect(samples.samplesRead).toBeLessThan(100_110);
  });

  test.each([2, 40, 1000])('never mixes the two sides of a gap, at %i points', (points) => {
    const samples = recording(300, (sample) => [1 + Math.floor(sample / 100), 0], { gaps: GAPS });
    const { runs } = new EnvelopeReader(samples).read({ min: 0, max: 349 }, points);
    expect(runs.map(({ cells }) => [...new Set(field(cells, CELL.meanPower))])).toEqual([[1], [4], [9]]);
    expect(runs[1]!.positions[0]).toBeGreaterThanOrEqual(150);
  });

  test('gives axes to a recording of nothing but zeros', () => {
    const extent = extentOf(new EnvelopeReader(recording(10, () => [0, 0])).read({ min: 0, max: 9 }, 100));
    expect(Object.values(extent).every(Number.isFinite)).toBe(true);
  });
});

describe('the spectrum of a selection', () => {
  function peakOf(samples: Samples, from: number, to: number) {
    const { levels, startHz, stepHz } = selectionSpectrum(samples, { from, to })!;
    const level = Math.max(...levels);
    return { frequencyHz: startHz + stepHz * levels.indexOf(level), level: Number(level.toFixed(1)) };
  }

  test('reads a tone at its frequency and power, and nothing from outside the selection', () => {
    const samples = recording(4000, (sample) => (sample < 2000 ? tone(0.25, 1) : tone(-0.125, 0.1))(sample));
    expect(peakOf(samples, 2000, 4000)).toEqual({ frequencyHz: -128_000, level: -20 });
  });

  test('gives a real sine its whole power, half the square of its amplitude', () => {
    const samples = recording(4000, (sample) => [tone(0.125, 1)(sample)[0]!, 0], { isReal: true });
    expect(peakOf(samples, 0, 4000)).toEqual({ frequencyHz: 128_000, level: -3 });
  });

  test('does not smear the jump at a gap over the band', () => {
    const gaps = [{ at: 2000, lostSamples: null }];
    const samples = recording(4000, (sample) => [sample < 2000 ? 1 : -1, 0], { gaps });
    expect(selectionSpectrum(samples, { from: 0, to: 4000 })!.levels[0]).toBeLessThan(-80);
    expect(selectionSpectrum(samples, { from: 1980, to: 2020 })).toBeNull();
  });
});

test('raw points of a long selection come from all of it, at a mean power of 1', () => {
  const points = rawPoints(
    recording(1e9, (sample) => (sample < 5e8 ? [5, 0] : [0, 5])),
    { from: 0, to: 1e9 },
  );
  expect([...points.slice(0, 2), ...points.slice(-2)]).toEqual([1, 0, 0, 1]);
});

test('times are shown and typed in their own units', () => {
  expect([31.25e-9, 0.5e-3, 0.1, 120].map((timeS) => formatSeconds(timeS))).toEqual([
    '31.25 ns',
    '500 µs',
    '100 ms',
    '120 s',
  ]);
  expect(formatSeconds(-1.23456e-3, 1e-6)).toBe('−1.235 ms');
  expect(['500 us', '1,5ms', '2 S', '5', 'soon'].map(parseSeconds)).toEqual([5e-4, 1.5e-3, 2, 5e-3, null]);
});
