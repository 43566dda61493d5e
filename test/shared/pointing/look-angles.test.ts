import { lookAngles } from '@shared/pointing/look-angles';
import { expect, test } from 'vitest';

const from = (latitudeDeg, longitudeDeg, slotDeg) =>
  lookAngles({ latitudeDeg, longitudeDeg, heightKm: 0 }, slotDeg);

test('the satellite overhead is at the height of the orbit, with no skew', () => {
  expect(from(0, 10, 10)).toMatchObject({ elevationDeg: 90, skewDeg: 0, rangeKm: expect.closeTo(35_786, 0) });
});

test('gives the published angles in both hemispheres', () => {
  const near = (valueDeg) => expect.toSatisfy((actualDeg) => Math.abs(actualDeg - valueDeg) < 0.1);
  expect(from(38.9072, -77.0369, -113)).toMatchObject({
    azimuthDeg: near(229.1),
    elevationDeg: near(31.6),
    skewDeg: near(36),
  });
  expect(from(-33.8688, 151.2093, 138)).toMatchObject({
    azimuthDeg: near(337.2),
    elevationDeg: near(48.1),
    skewDeg: near(-18.8),
  });
});

test('the date line is no edge, and the orbit sets at 81.3° of latitude', () => {
  expect(from(-17, 178, -177).azimuthDeg).toBeCloseTo(from(-17, 0, 5).azimuthDeg, 6);
  expect(from(81.2, 0, 0).elevationDeg).toBeGreaterThan(0);
  expect(from(81.5, 0, 0).elevationDeg).toBeLessThan(0);
});
