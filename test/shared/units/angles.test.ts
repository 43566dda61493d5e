import { parseCoordinateDeg, parsePosition } from '@shared/units/angles';
import { expect, test } from 'vitest';

const latitude = (text) => parseCoordinateDeg(text, 'N', 'S');
const longitude = (text) => parseCoordinateDeg(text, 'E', 'W');

test.each([
  `48°12'30"N`,
  '48 12 30 N',
  '48 12 30,0 n',
  `N48°12.5'`,
  'N 48 12,5',
  '48°12′30″',
  '48º 12’ 30” North',
  `48°12'30''`,
  '48:12:30',
  '48-12-30N',
  '48d12m30s',
  '48 deg 12 min 30 sec',
  '+48.208333',
  '48,208333°',
  'Lat: 48°12´30',
])('%s is 48.2083° north', (text) => expect(latitude(text)).toBeCloseTo(48 + 12 / 60 + 30 / 3600, 5));

test.each([
  ['0°30′S', -0.5],
  ['−0 30', -0.5],
  ['33d54m0s S', -33.9],
  ['33,9 s', -33.9],
  ['33.9 south', -33.9],
  ['10°36"', 10.01],
  ['95', 95],
])('the latitude %s', (text, degrees) => expect(latitude(text)).toBe(degrees));

test.each([
  ['19.2E', 19.2],
  ['30W', -30],
  ['330E', -30],
  ['359,2', -0.8],
  ['180', 180],
  ['W 77°2.4′', -77.04],
  ['400', 400],
])('the longitude %s', (text, degrees) => expect(longitude(text)).toBe(degrees));

test.each([
  '',
  'N',
  '48 75',
  '48°12′60″',
  '48.5 30',
  '48 12 30 5',
  '-48 S',
  'N48S',
  '48 E',
  `12'`,
  `48°30"12'`,
  '48.2.3',
  'here',
  '4'.repeat(121),
])('“%s” is no latitude', (text) => expect(latitude(text)).toBeNull());

test.each([
  '-33.9, 18.4',
  '-33.9,18.4',
  '-33.9 18.4',
  '-33,9 18,4',
  '-33,9; 18,4',
  '-33,9, 18,4',
  '(-33.9, 18.4)',
  `33°54'00"S 18°24'00"E`,
  'S33 54 E18 24',
  '33 54 S 18 24 E',
  '18.4E 33.9S',
  '33.9S18.4E',
  'lat -33.9, lon 18.4',
  '-33.9\t18.4',
])('%s is a whole position, of which each field takes its half', (text) => {
  expect(parsePosition(text)).toEqual({ latitudeDeg: -33.9, longitudeDeg: 18.4 });
  expect([latitude(text), longitude(text)]).toEqual([-33.9, 18.4]);
});

test.each(['48,2', '48 12', '48 12 11 36', '48.2N 11.6N'])('%s is no pair', (text) =>
  expect(parsePosition(text)).toBeNull(),
);
