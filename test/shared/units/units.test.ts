import { formatDuration, formatFrequency, formatNumber, formatSigned } from '@shared/units/format';
import { parseFrequencyHz, parseNumber } from '@shared/units/parse';
import { expect, test } from 'vitest';

test.each(['1452000000', '1452M', '1.452 GHz', '1,452 ghz', '1 452 000 kHz', '1,452,000,000', '1.452e9'])(
  'reads %s as 1452 MHz',
  (text) => expect(parseFrequencyHz(text)).toBe(1452e6),
);

test.each(['', '0x10', '1e999', '1,2,3', 'Infinity'])('"%s" is no number', (text) => {
  expect(parseNumber(text)).toBeNull();
});

test('prints as an instrument does', () => {
  expect([-0.04, -1.26, NaN].map((value) => formatNumber(value, 1))).toEqual(['0.0', '−1.3', '—']);
  expect(formatSigned(2, 1, 'dB')).toBe('+2.0 dB');
  expect([formatFrequency(100e3), formatFrequency(1452e6, 1e3)]).toEqual(['100 kHz', '1452.000 MHz']);
  expect([119_000, 120_000, 659_000].map(formatDuration)).toEqual(['1 min 59 s', '2 min', '10 min']);
  expect(formatDuration(3_660_000)).toBe('1 h 1 min');
});
