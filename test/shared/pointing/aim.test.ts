import { aimAt } from '@shared/pointing/aim';
import { magneticDeclinationDeg } from '@shared/pointing/magnetic';
import { expect, test } from 'vitest';

const at = (latitudeDeg, longitudeDeg, heightKm = 0) => ({ latitudeDeg, longitudeDeg, heightKm });
const CENTRE_FED = { offsetDeg: 0, inverted: false };
const IN_2025 = Date.UTC(2025, 0);

test('a compass reads less than the true azimuth where it points east of north', () => {
  // WMM2025's published test value here is 15.74° east, and a satellite on the meridian stands due north.
  const { magnetic } = aimAt(at(-29, -110, 94), -110, CENTRE_FED, IN_2025);
  expect(magnetic.declinationDeg).toBeCloseTo(15.74, 1);
  expect(magnetic.azimuthDeg).toBeCloseTo(360 - 15.74, 1);
});

test('an offset dish stands more upright than its beam, and an inverted one lies further back', () => {
  const tilt = (inverted) => aimAt(at(0, 0), 0, { offsetDeg: 22, inverted }, IN_2025).rimTiltDeg;
  expect([tilt(false), tilt(true)]).toEqual([68, 112]);
});

test('the horizon lies 81.3° of longitude away on the equator, with a caution before it', () => {
  const aims = [60, 81, 81.6].map((slotDeg) => aimAt(at(0, 0), slotDeg, CENTRE_FED, IN_2025));
  expect(aims.map(({ visible }) => visible)).toEqual([true, true, false]);
  expect(aims.map(({ cautions }) => cautions)).toEqual([[], [expect.stringContaining('Low elevation')], []]);
});

test('the compass is doubted near a magnetic pole, and given up at it', () => {
  expect(aimAt(at(74.7, -95), -95, CENTRE_FED, IN_2025).cautions.join()).toContain('unreliable');
  expect(aimAt(at(-64, 135), 135, CENTRE_FED, IN_2025)).toMatchObject({
    magnetic: null,
    cautions: [expect.stringContaining('useless')],
  });
  expect(magneticDeclinationDeg(at(-64, 135), IN_2025)).toBeNull();
});

test('the magnetic model holds to the end of 2029', () => {
  const cautions = (timeMs) => aimAt(at(48, 11), 7, CENTRE_FED, timeMs).cautions;
  expect(cautions(Date.UTC(2029, 11, 31))).toEqual([]);
  expect(cautions(Date.UTC(2030, 0, 1))).toEqual([expect.stringContaining('extrapolated')]);
});
