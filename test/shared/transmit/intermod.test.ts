import { checkTransmitter } from '@shared/transmit/check-transmitter';
import { windowFor } from '@shared/transmit/window';
import { expect, test } from 'vitest';
import { expectWithin } from '../../support/expect-within';
import { booked, modulate, transmit, TUNED_HZ, type Modem } from './iq-bench';

const modem = (name: string, offsetMhz: number, densityDb = 0, rateMhz = 2): Modem => ({
  ...{ name, densityDb },
  offsetHz: 1e6 * offsetMhz,
  symbolRateHz: 1e6 * rateMhz,
});
const THREE = [modem('A', -7), modem('B', -2), modem('C', 7, -2)];
const SIGNAL = modulate(THREE);

const check = (trace, modems = THREE, limitDb = 30) =>
  checkTransmitter(
    trace,
    modems.map((each) => booked(each)),
    limitDb,
  );
const verdicts = ({ masks }) => masks.map(({ verdict }) => verdict);

test('1 dB more drive costs 2 dB of C/IM and of every shoulder', () => {
  const [before, after] = [-20, -19].map((driveDbm) => check(transmit(SIGNAL, driveDbm)));
  expectWithin(before.intermod.marginDb - after.intermod.marginDb, 2, 0.15);
  before.masks.forEach((mask, index) => expectWithin(mask.marginDb - after.masks[index].marginDb, 2, 0.15));
});

test('C/IM is what a cubic term gives', () => {
  const { intermod } = check(transmit(SIGNAL, -25, -100));
  // y = x − x|x|²/2 gives a + b − c the power PaPbPc, and its crest 3/4 of a flat spectrum's density.
  const eachMw = 10 ** -2.5 / (2 + 10 ** -0.2);
  const lone = intermod.products.find(({ parents }) => parents === 'A + B − C');
  expectWithin(lone.reading.valueDb, -10 * Math.log10(0.75 * eachMw ** 2), 0.7);
  // This one is as strong, and has 2B − A on top of it.
  expect(intermod.worst.parents).toBe('A + C − B');
  expect(intermod.weakest.name).toBe('C');
  expect(intermod.products).toHaveLength(9);
});

test('the headroom can be used, and 1 dB more cannot', () => {
  const { headroom } = check(transmit(SIGNAL, -20), THREE, 42).overall;
  expect(headroom.limitedBy).toBe('intermodulation');
  expect(headroom.valueDb).toBeGreaterThan(2);
  const at = (moreDb: number) => check(transmit(SIGNAL, -20 + headroom.valueDb + moreDb), THREE, 42).overall;
  expect([at(0).verdict, at(1).verdict]).toEqual(['pass', 'fail']);
});

test('of two carriers, the worst product is twice the stronger less the weaker', () => {
  const pair = [modem('A', -4), modem('B', 4, -5)];
  const { worst, verdict } = check(transmit(modulate(pair), -3), pair).intermod;
  expect([verdict, worst.parents]).toEqual(['fail', '2 × A − B']);
  expectWithin(worst.centerHz, TUNED_HZ - 12e6, 50e3);
});

test('products under the floor are a bound, which passes only if it meets the limit', () => {
  const at = (noiseDbm: number) => check(transmit(SIGNAL, -30, noiseDbm)).intermod;
  expect(at(-60)).toMatchObject({ verdict: 'pass', marginAtLeast: true });
  expect(at(-42)).toMatchObject({ verdict: 'cannot-tell', cause: 'floor' });
});

test('evenly spaced carriers hide three products', () => {
  const even = [modem('A', -6), modem('B', 0), modem('C', 6)];
  const { products, hiddenCount } = check(transmit(modulate(even), -15), even).intermod;
  const hidden = products.filter(({ place }) => place === 'hidden').map(({ parents }) => parents);
  expect(hidden.sort()).toEqual(['2 × B − A', '2 × B − C', 'A + C − B']);
  expect(hiddenCount).toBe(3);
});

test.each([-20, -8, 0])('a slot that holds only products or a skirt is off air, at %d dBm', (driveDbm) => {
  const onAir = [modem('A', -6), modem('B', 0)];
  const result = check(transmit(modulate(onAir), driveDbm), [
    ...onAir,
    modem('C', 6),
    modem('D', 2.5),
    modem('E', -18),
  ]);
  expect(verdicts(result).slice(2)).toEqual(['off-air', 'off-air', 'off-air']);
  expect(result.intermod.products).toHaveLength(2);
});

test('a weak carrier is not blamed for a strong neighbour’s skirts', () => {
  const pair = [modem('A', -3, 0, 8), modem('B', 4.5, -18)];
  const trace = transmit(modulate(pair), -8);
  expect(verdicts(check(trace, pair))).toEqual(['pass', 'pass']);
  expect(verdicts(check(trace, [pair[1]]))).toEqual(['fail']);
});

test('carriers with no gap between them are told apart', () => {
  const packed = [modem('A', -2.5), modem('B', 0), modem('C', 2.5)];
  const result = check(transmit(modulate(packed), -20), packed);
  expect(verdicts(result)).toEqual(['pass', 'cannot-tell', 'pass']);
  for (const mask of result.masks) expectWithin(mask.offsetHz, 0, 20e3);
});

test('a carrier that strays into an empty slot fails, and the slot stays off air', () => {
  const result = check(transmit(modulate([modem('A', 1)]), -20), [modem('A', 0), modem('B', 2.5)]);
  expect(verdicts(result)).toEqual(['fail', 'off-air']);
  expectWithin(result.masks[0].offsetHz, 1e6, 20e3);
});

test('the window holds every product whole', () => {
  const { lowHz, highHz } = windowFor(THREE.map((each) => booked(each)));
  // 2A − C is at −21 MHz and 2C − A at +21 MHz, each 7.5 MHz wide.
  expect(lowHz).toBeLessThan(TUNED_HZ - 24.75e6);
  expect(highHz).toBeGreaterThan(TUNED_HZ + 24.75e6);
});
