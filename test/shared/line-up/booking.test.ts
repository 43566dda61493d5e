import { bookingSchema } from '@shared/line-up/booking';
import { parseBookingTimes } from '@shared/line-up/booking-times';
import { formatStepFigure } from '@shared/line-up/finding';
import { judgePointing } from '@shared/line-up/judge-dish';
import { judgeCrossPol, judgePeak } from '@shared/line-up/judge-meter';
import { fieldErrors } from '@shared/setup/fields';
import { expect, test } from 'vitest';
import { BOOKING } from '../../support/line-up';

const utc = (text) => Date.parse(`${text}Z`);

test.each([
  '14:30',
  '1430',
  '14.30',
  '14,30',
  '14h30',
  '14 30',
  '1430Z',
  ' 14:30 UTC',
  '14:30:00',
  '2:30 PM',
  '2026-12-19 14:30',
  '2026-12-19T14:30Z',
  '19.12.2026 14:30',
  '19.12. 1430',
  '19 Dec 14:30',
  '19 Dec 1430',
  '19DEC 1430z',
  'December 19, 2026 2:30pm',
])('reads %s', (typed) => {
  expect(parseBookingTimes(typed, '15', utc('2026-12-19T12:00'))).toEqual({
    startMs: utc('2026-12-19T14:30'),
    endMs: utc('2026-12-19T15:00'),
  });
});

test.each([
  ['across midnight', '2026-12-31T22:00', '23:45', '0:15', '2026-12-31T23:45', '2027-01-01T00:15'],
  ['begun before midnight', '2027-01-01T00:05', '23:45', '0:15', '2026-12-31T23:45', '2027-01-01T00:15'],
  ['after midnight', '2026-12-31T23:30', '0030', '130', '2027-01-01T00:30', '2027-01-01T01:30'],
  ['until midnight', '2026-12-19T20:00', '23:00', '24:00', '2026-12-19T23:00', '2026-12-20T00:00'],
  ['begun this morning', '2026-12-19T19:00', '8', '20', '2026-12-19T08:00', '2026-12-19T20:00'],
  ['in the new year', '2026-12-31T12:00', '2 Jan 9:00', '4 Jan 9:00', '2027-01-02T09:00', '2027-01-04T09:00'],
])('places a booking %s', (_, now, start, end, expectedStart, expectedEnd) => {
  expect(parseBookingTimes(start, end, utc(now))).toEqual({
    startMs: utc(expectedStart),
    endMs: utc(expectedEnd),
  });
});

test.each([
  '',
  'soon',
  '25:00',
  '12:60',
  '13 pm',
  '3/4/2026 14:30',
  '2026-02-30 14:30',
  '14:30 CET',
  '14:30+01:00',
])('explains “%s” at its own field', (typed) => {
  const times = parseBookingTimes(typed, '15:00', utc('2026-12-19T12:00'));
  expect(fieldErrors(bookingSchema, { ...BOOKING, ...times })).toEqual({
    startMs: expect.stringContaining('such as 14:30'),
  });
});

test.each([
  [29.96, false, 'fail', '29.9 dB'],
  [30, false, 'pass', '30.0 dB'],
  [24, true, 'cannot-tell', 'at least 24.0 dB'],
  [33, true, 'pass', 'at least 33.0 dB'],
])('an isolation of %s dB (bound: %s) against 30 dB: %s', (valueDb, atLeast, verdict, words) => {
  const found = judgeCrossPol({ nulling: { proven: { valueDb, atLeast }, coPolDbm: -80 } }, 30);
  expect([found.verdict, formatStepFigure(found.figures[0])]).toEqual([
    verdict,
    `Receive-side isolation ${words}`,
  ]);
});

test('look angles fail below the horizon, and do not stand for another satellite', () => {
  const site = { name: '', latitudeDeg: 48, longitudeDeg: 11, heightM: null };
  const verdict = (satelliteLongitudeDeg, booked) =>
    judgePointing(site, { satellite: 'Alpha', satelliteLongitudeDeg }, booked, utc('2026-12-19T12:00'))
      .verdict;
  expect([verdict(7, 'alpha'), verdict(-120, 'Alpha'), verdict(7, 'Beta'), verdict(null, 'Alpha')]).toEqual([
    'calculated',
    'fail',
    'cannot-tell',
    'not-measured',
  ]);
});

test.each([
  [-80.4, 0.05, 'pass'],
  [-80.8, 0.05, 'fail'],
  [-80.8, 0.4, 'cannot-tell'],
  [null, null, 'fail'],
])('a level of %s ± %s dBm after a best of −80 dBm: %s', (levelDbm, sigmaDb, verdict) => {
  const reading = { levelDbm, sigmaDb, belowDbm: -110, n0DbmPerHz: -135 };
  expect(
    judgePeak({ target: { kind: 'beacon' }, reading, bestDbm: -80, wentThroughPeak: true }).verdict,
  ).toBe(verdict);
});

test('neither a null that is not yet proven nor a dish that was never moved passes', () => {
  const nulling = { isolation: { valueDb: 35, atLeast: true }, proven: null, coPolDbm: -80 };
  expect(judgeCrossPol({ nulling }, 30).verdict).toBe('cannot-tell');
  const reading = { levelDbm: -90, sigmaDb: 0.1, n0DbmPerHz: -135 };
  expect(
    judgePeak({ target: { kind: 'beacon' }, reading, bestDbm: -90, wentThroughPeak: false }).verdict,
  ).toBe('cannot-tell');
});
