import { Random } from '@main/simulator/random';
import { findFades } from '@shared/level-log/find-fades';
import { describe, expect, test } from 'vitest';

const HOUR_MS = 3_600_000;

/** A fade that rises and falls as a half sine. */
const rain = (fromH, toH, peakDb) => (hour) =>
  hour > fromH && hour < toH ? peakDb * Math.sin((Math.PI * (hour - fromH)) / (toH - fromH)) : 0;

/** A level that wanders by 1 dB a day, at a phase that the seed picks. */
function log({ hours = 24, stepS = 60, sigmaDb = 0.05, fades = [], seed = 1, logged = (hour) => hour >= 0 }) {
  const random = new Random(seed);
  const phase = 2 * Math.PI * random.uniform();
  const timesMs = Float64Array.from(
    { length: (hours * 3600) / stepS },
    (_, index) => 1000 * stepS * index,
  ).filter((timeMs) => logged(timeMs / HOUR_MS));
  const levelsDb = Float32Array.from(timesMs, (timeMs) => {
    const hour = timeMs / HOUR_MS;
    const fadeDb = fades.reduce((sum, fade) => sum + fade(hour), 0);
    return -60 + 0.5 * Math.sin(phase + (2 * Math.PI * hour) / 24) - fadeDb + sigmaDb * random.normal();
  });
  return { timesMs, levelsDb };
}

const eventsOf = (options, thresholdDb = undefined) => findFades(log(options), thresholdDb).findings.events;

describe.each([1, 2, 3, 4, 5, 6])('seed %i', (seed) => {
  test('wander and noise are no fade', () => {
    expect(eventsOf({ seed })).toEqual([]);
    expect(eventsOf({ seed, hours: 24 * 10 })).toEqual([]);
    expect(eventsOf({ seed, sigmaDb: 0.5 })).toEqual([]);
    expect(eventsOf({ seed, stepS: 1, sigmaDb: 0.4 })).toEqual([]);
  });

  test.each([
    ['a shower', { fades: [rain(13, 13.5, 6)] }, 13.25, 0.4],
    ['scintillation', { fades: [rain(13, 14, 6)], stepS: 1, sigmaDb: 0.25 }, 13.5, 0.5],
    ['a log of twelve minutes', { fades: [rain(0.05, 0.15, 6)], stepS: 1, hours: 0.2 }, 0.1, 0.2],
    // These hide the wander for hours, so its 1 dB is the bound.
    ['a third of the day', { fades: [rain(8, 16, 6)] }, 12, 1],
    ['hours at the start', { fades: [rain(-2, 6, 6)] }, 2, 1],
    ['hours at the end', { fades: [rain(18, 26, 6)] }, 22, 1],
  ])('%s gives one event of the true depth', (name, options, peakH, toleranceDb) => {
    const events = eventsOf({ ...options, seed });
    expect(events).toHaveLength(1);
    expect(Math.abs(events[0].peakDb - 6)).toBeLessThan(toleranceDb);
    expect(Math.abs(events[0].peakMs / HOUR_MS - peakH)).toBeLessThan(0.6);
    expect(events[0]).toMatchObject({ cutAtStart: name.endsWith('start'), cutAtEnd: name.endsWith('end') });
  });
});

test('a hole cuts an event in two', () => {
  const events = eventsOf({ fades: [rain(10, 12, 5)], logged: (hour) => hour <= 10.75 || hour >= 11.25 });
  expect(events).toMatchObject([
    { endMs: 10.75 * HOUR_MS, cutAtStart: false, cutAtEnd: true },
    { startMs: 11.25 * HOUR_MS, cutAtStart: true, cutAtEnd: false },
  ]);
});

test('a slower rate of logging is no hole', () => {
  const logged = (hour) => hour < 6 || Math.round(hour * 3600) % 60 === 0;
  expect(eventsOf({ stepS: 5, fades: [rain(10, 12, 5)], logged })).toHaveLength(1);
});

test('a chosen threshold leaves shallower fades out', () => {
  const fades = [rain(3, 4, 2), rain(10, 11, 5)];
  expect([eventsOf({ fades }).length, eventsOf({ fades }, 3).length]).toEqual([2, 1]);
});
