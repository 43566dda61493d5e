import { compareSpectra } from '@shared/identify/compare';
import { identify } from '@shared/identify/identify';
import { expect, test } from 'vitest';
import { anyReceiver, onAnotherDay, satellite, sweep } from '../../support/synthetic-satellites';

const saved = (name, trace, note = '') => ({ entry: { satellite: name, note }, trace });
const LIBRARY = [0, 1, 2, 3, 4].map((seed) => saved(`Sat ${seed}`, sweep(satellite(seed), { seed })));

test('it finds the LO error, gain, tilt and fade that were put in, across grids and RBWs', () => {
  const faults = { shiftMhz: -3.2, gainDb: 9, tiltDb: -4, fadeDb: 4, rippleDb: 0.3 };
  const { satellite: name, candidates } = identify(
    sweep(satellite(2), { ...faults, seed: 9, rbwMhz: 0.1, points: 9601 }),
    LIBRARY,
  );
  const { shiftHz, gainDb, tiltDb, cnChangeDb } = candidates[0].comparison.differences;
  expect(name).toBe('Sat 2');
  expect(shiftHz / 1e6).toBeCloseTo(-3.2, 1);
  for (const error of [gainDb - 9, tiltDb + 4, cnChangeDb + 4]) expect(Math.abs(error)).toBeLessThan(0.7);
});

test('it names saved satellites on other days, and never a stranger on the same raster', () => {
  const named = (index, day) =>
    identify(sweep(onAnotherDay(satellite(index), day, 0.15), anyReceiver(day)), LIBRARY).satellite;
  const days = Array.from({ length: 30 }, (_, day) => 500 + day);
  const known = days.map((day) => named(day % 5, day)?.endsWith(String(day % 5)));
  expect(known).not.toContain(false);
  expect(known.filter(Boolean).length).toBeGreaterThanOrEqual(27);
  expect(days.map((day) => named(day, day)).filter(Boolean)).toEqual([]);
});

test.each([
  ['one noisy sweep', { looks: 1 }],
  ['the same slow ripple', { rippleDb: 1.5, ripplePeriodMhz: 60, looks: 1000 }],
  ['the same quick ripple', { rippleDb: 1, ripplePeriodMhz: 12, looks: 1000 }],
  ['the same deep ripple', { rippleDb: 3, ripplePeriodMhz: 25, looks: 1000 }],
])('two empty floors with %s do not match', (_, floor) => {
  expect(compareSpectra(sweep([], { ...floor, seed: 1 }), sweep([], { ...floor, seed: 2 })).outcome).not.toBe(
    'match',
  );
});

test('nor do two floors with the same uneven ripple from two cables', () => {
  const floor = (seed) => {
    const trace = sweep([], { rippleDb: 1.2, ripplePeriodMhz: 13, looks: 1000, seed });
    return { ...trace, levels: trace.levels.map((level, index) => level + Math.sin(index / 33)) };
  };
  expect(compareSpectra(floor(1), floor(2)).outcome).toBe('few-carriers');
});

test('the receiver’s own spurs identify nothing', () => {
  const spurs = [731, 768, 850, 871, 944, 1003, 1100].map((mhz) => ({
    centerMhz: 10_000 + mhz,
    rateMhz: 0.1,
    rollOff: 1,
    cnDb: 20,
  }));
  expect(compareSpectra(sweep(spurs, { seed: 1 }), sweep(spurs, { seed: 2 })).outcome).toBe('few-carriers');
});

test('an even row of full transponders could be any satellite', () => {
  const row = satellite(1, { fullShare: 1 }).map((each) => ({ ...each, rateMhz: 27.5 }));
  expect(identify(sweep(row, { seed: 1 }), [saved('Row', sweep(row))])).toMatchObject({
    verdict: 'ambiguous',
    satellite: null,
  });
});

test('half a span is enough to go by, and a sliver is not', () => {
  const from = (lowMhz) => identify(sweep(satellite(1), { lowMhz, highMhz: lowMhz + 480, seed: 7 }), LIBRARY);
  expect(from(10_900).satellite).toBe('Sat 1');
  expect(from(11_120)).toMatchObject({ verdict: 'none', text: expect.stringContaining('covers enough') });
});

test('missing points make no edges', () => {
  const live = sweep(satellite(3), { seed: 8 });
  for (let index = 0; index < live.levels.length; index += 37) live.levels.fill(NaN, index, index + 2);
  expect(identify(live, LIBRARY).satellite).toBe('Sat 3');
  expect(identify({ ...live, levels: live.levels.map(() => NaN) }, LIBRARY).verdict).toBe('none');
});

test('two satellites that match alike are both named, but two spectra of one satellite are no rivals', () => {
  const withTwin = (name) =>
    identify(sweep(satellite(0), { seed: 5 }), [...LIBRARY, saved(name, LIBRARY[0].trace)]);
  expect(withTwin('Twin')).toMatchObject({ verdict: 'ambiguous', text: 'Sat 0 and Twin match alike.' });
  expect(withTwin('SAT-0').verdict).toBe('match');
});
