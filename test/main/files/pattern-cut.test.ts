import { cutToCsv, readCutCsv } from '@main/files/pattern-cut';
import { expect, test } from 'vitest';

const read = (text, encoding = 'utf8') => readCutCsv(Buffer.from(text, encoding), 'azimuth');
const POINTS = [
  [-1.5, -70.5],
  [0, -60],
  [1.5, -71],
].map(([angleDeg, levelDb]) => ({ angleDeg, levelDb, kind: 'given' }));

test.each([
  ['bare', '-1.5,-70.5\n0,-60\n1.5,-71'],
  ['decimal commas under a title', 'Messung vom 3. Mai\n\nWinkel;Pegel\n-1,5;-70,5\n0;-60\n1,5;-71\nEnde'],
  ['quoted decimal commas', '"-1,5","-70,5"\r\n0,-60\r\n"1,5",-71\r\n'],
  ['units in the cells', '−1.5°\t−70.5 dBm\n0°\t-60 dBm\n+1.5 deg\t-71dB'],
  ['spaces, a comment and a gap', '# 1.2 m at 11 GHz\n -1.5   -70.5\n 0 -60\n 1 NaN\n 1.5 -71'],
  [
    'more columns, in another order',
    'No,Noise (dBm),LEVEL,El (deg),Az (deg)\n1,-90,-70.5,30,-1.5\n2,-90,-60,30,0\n3,-90,-71,30,1.5',
  ],
  ['UTF-16', '\ufeffdBm\tAngle\n-70.5\t-1.5\n-60\t0\n-71\t1.5', 'utf16le'],
])('reads %s', (_, text, encoding) => expect(read(text, encoding).points).toEqual(POINTS));

test.each([
  ['', 'no rows'],
  ['1,-60\n2,oops\n3,-61\n4,-62', 'Line 2: “oops” is not a level'],
  ['1,1,-60\n2,2,-61\n3,3,-62', '3 columns'],
  ['elevation,level\n1,-60\n2,-61\n3,-62', 'Import it as the elevation cut'],
  ['1,-60\n1,-61\n1,-62', 'different azimuth angles'],
  ['1,-60\n'.repeat(5001), 'the limit is 5000'],
])('refuses bad file %#', (text, message) => expect(() => read(text)).toThrow(message));

test('an exported cut reads back with its bounds and its elevation', () => {
  const points = [...POINTS, { angleDeg: 3, levelDb: -95, kind: 'bound' }];
  expect(
    read(cutToCsv('azimuth', { points, elevationDeg: 34.25, noiseFloorDb: null, timeMs: 0 }, true)),
  ).toEqual({ points, elevationDeg: 34.25 });
});
