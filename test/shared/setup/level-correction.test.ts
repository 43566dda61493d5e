import { formatCorrection, parseCorrection } from '@shared/setup/correction-text';
import { toRfTrace } from '@shared/setup/frequency-conversion';
import { expect, test } from 'vitest';
import { modelTrace } from '../../support/model-trace';

const POINTS = [
  { frequencyHz: 10_950e6, correctionDb: -1.5 },
  { frequencyHz: 11_700.5e6, correctionDb: 2.25 },
];

test.each([
  '10950 -1.5\n11700.5 2.25',
  '11700.5,2.25\r\n10950,-1.5\r\n',
  'Cable A\nFrequenz (GHz);Korrektur\n10,95;-1,5\n\n11,7005;2,25',
  '10950000000\t−1,5 dB\n"11 700,5 MHz"\t+2,25',
  '10,95 GHz -1,5\n11700,5, 2,25',
  formatCorrection(POINTS),
])('reads %j', (text) => {
  expect(parseCorrection(text)).toEqual(POINTS);
});

test('names the line that it cannot read', () => {
  expect(() => parseCorrection('10950 1\n11000')).toThrow('Line 2');
  expect(() => parseCorrection('cable')).toThrow('No line');
});

test('is straight between its points and level beyond, by RF, also through an inverting LNB', () => {
  const correction = [
    { frequencyHz: 97e3, correctionDb: 1 },
    { frequencyHz: 99e3, correctionDb: 3 },
  ];
  const { levels } = toRfTrace(
    { loHz: 100e3, inverted: true, levelOffsetDb: 10, correction },
    modelTrace(5, () => 1),
  );
  expect([...levels]).toEqual([11, 11, 12, 13, 13]);
});
