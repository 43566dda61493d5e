import { checkTransmitter } from '@shared/transmit/check-transmitter';
import { describe, expect, test } from 'vitest';
import { expectWithin } from '../../support/expect-within';
import { modelTrace } from '../../support/model-trace';
import { booked, modulate, transmit, TUNED_HZ } from './iq-bench';

const MODEM = { name: 'A', offsetHz: 0, symbolRateHz: 8e6 };
const SIGNAL = modulate([MODEM]);
const CLEAN = transmit(SIGNAL, -15);
const SATURATED = transmit(SIGNAL, 10);

const check = (trace, limits = {}) => checkTransmitter(trace, [booked(MODEM, limits)], 30).masks[0];

describe('one QPSK carrier through an amplifier', () => {
  test('power, density and edges are those of the signal', () => {
    const mask = check(transmit(SIGNAL, -30));
    expect(mask.verdict).toBe('pass');
    expectWithin(mask.power, -30, 0.1);
    expectWithin(mask.densityIn4kHz, -30 - 10 * Math.log10(8e6 / 4e3), 0.2);
    // A raised cosine is 10 dB down 0.795 of the way along its skirt, which runs from 3 to 5 MHz.
    expectWithin(mask.measuredEdges.upperHz, TUNED_HZ + 4.59e6, 40e3);
    expectWithin(mask.measuredEdges.lowerHz, TUNED_HZ - 4.59e6, 40e3);
  });

  test('1 dB more drive costs 2 dB of shoulder', () => {
    const [before, after] = [check(CLEAN), check(transmit(SIGNAL, -14))];
    expectWithin(before.lower.shoulderDb - after.lower.shoulderDb, 2, 0.2);
    expectWithin(before.upper.shoulderDb - after.upper.shoulderDb, 2, 0.2);
  });

  test('the headroom can be used, and 1 dB more cannot', () => {
    const limits = { shoulderLimitDb: 43 };
    const { valueDb } = check(CLEAN, limits).headroom;
    expect(valueDb).toBeGreaterThan(2);
    expect(check(transmit(SIGNAL, -15 + valueDb), limits).verdict).toBe('pass');
    expect(check(transmit(SIGNAL, -14 + valueDb), limits).shape.cause).toBe('regrowth');
  });

  test('saturation is regrowth, marked on both sides', () => {
    const mask = check(SATURATED);
    expect(mask).toMatchObject({ verdict: 'fail', shape: { cause: 'regrowth' } });
    expect(new Set(mask.violations.map(({ lowHz }) => lowHz < TUNED_HZ)).size).toBe(2);
    expectWithin(mask.upper.worstPointHz, TUNED_HZ + 5.5e6, 0.6e6);
  });

  test.each([-1.5e6, 3e6, 7e6, -14e6])(
    'an offset of %d Hz is measured and told from regrowth',
    (offsetHz) => {
      const moved = { centerHz: TUNED_HZ - offsetHz };
      const mask = check(CLEAN, moved);
      expect(mask).toMatchObject({ verdict: 'fail', shape: { cause: 'offset' }, headroom: null });
      expect(mask.reason).toMatch(offsetHz < 0 ? /too low/ : /too high/);
      expectWithin(mask.offsetHz, offsetHz, 30e3);
      expectWithin(mask.power, check(CLEAN).power, 0.05);
      expect(check(SATURATED, moved).shape.cause).toBe('offset-and-regrowth');
    },
  );

  test('a carrier that has gone past its side channel does not pass', () => {
    const mask = check(CLEAN, { centerHz: TUNED_HZ - 18e6 });
    expect(mask).toMatchObject({ verdict: 'fail', shape: { cause: 'offset' } });
    expectWithin(mask.offsetHz, 18e6, 30e3);
  });

  test('too high a symbol rate is not called regrowth', () => {
    expect(check(CLEAN, { bandwidthHz: 6e6 }).shape.cause).toBe('too-wide');
  });

  test.each([2, 8, 127])(
    'no floor fails a clean carrier or passes a bad one, with %d averages',
    (segments) => {
      for (const belowDb of [3, 12, 16, 18, 20, 24]) {
        expect(check(transmit(SIGNAL, -15, -15 - belowDb, segments)).verdict).toMatch(/pass|cannot-tell/);
        expect(check(transmit(SIGNAL, 10, -belowDb, segments)).verdict).toMatch(/fail|cannot-tell/);
      }
      const hidden = check(transmit(SIGNAL, -15, -25, segments));
      expect(hidden).toMatchObject({ verdict: 'cannot-tell', lower: { atLeast: true }, headroom: null });
      expect(check(transmit(SIGNAL, -200, -60, segments)).verdict).toBe('off-air');
    },
  );

  test('an overloaded analyzer or a trace that stops short gives no verdict', () => {
    expect(check({ ...SATURATED, overloaded: true }).verdict).toBe('cannot-tell');
    expect(check(SATURATED, { centerHz: TUNED_HZ + 25e6 }).verdict).toBe('cannot-tell');
    expect(check({ ...CLEAN, levels: CLEAN.levels.map(() => NaN) }).verdict).toBe('cannot-tell');
  });

  test('power and edge limits fail it, and the power limit bounds the headroom', () => {
    const { headroom } = check(CLEAN, { maxPowerDbm: -13 });
    expect(headroom.limitedBy).toBe('power');
    expectWithin(headroom.valueDb, 2, 0.3);
    const verdicts = [
      { maxPowerDbm: -16 },
      { minPowerDbm: -14 },
      { upperEdgeHz: TUNED_HZ + 4.4e6 },
      { lowerEdgeHz: TUNED_HZ - 4.4e6 },
      { minPowerDbm: -16, maxPowerDbm: -14, lowerEdgeHz: TUNED_HZ - 4.8e6, upperEdgeHz: TUNED_HZ + 4.8e6 },
    ].map((limits) => check(CLEAN, limits).verdict);
    expect(verdicts).toEqual(['fail', 'fail', 'fail', 'fail', 'pass']);
  });
});

describe('a flat carrier with flat sides', () => {
  const SLOT = { centerHz: 200e3, bandwidthHz: 101e3 };
  /** Levels are in dB over a floor of 0 dB, which adds to them. */
  const flat = (centerDb: number, lowerDb: number, upperDb: number) => {
    const trace = modelTrace(401, (index) => {
      const offset = Math.abs(index - 200);
      const sideDb = index < 200 ? lowerDb : upperDb;
      return 1 + (offset > 125 ? 0 : 10 ** ((offset <= 45 ? centerDb : sideDb) / 10));
    });
    return { ...trace, settings: { ...trace.settings, rbwHz: 500 } };
  };
  const points = (...pairs: number[][]) => ({
    ...SLOT,
    maskPoints: pairs.map(([offsetKhz, levelDb]) => ({ offsetHz: 1e3 * offsetKhz, levelDb })),
  });

  test('the shoulder is the mean density in the centre less that at the side', () => {
    expectWithin(check(flat(60, 30, 30), SLOT).marginDb, 30 + 10 * Math.log10(91 / 101) - 26, 0.05);
  });

  test('a side that only the floor’s share puts over the limit is no failure', () => {
    // The shoulder is 27 dB, and reads 1.8 dB worse.
    expect(check(flat(30.5, 3, 3), SLOT).verdict).toBe('cannot-tell');
    expect(check(flat(27.5, 3, 3), SLOT).verdict).toBe('fail');
  });

  test('one high side beside a centred carrier is neither an offset nor regrowth', () => {
    expect(check(flat(60, 20, 40), SLOT).shape.cause).toBe('one-sided');
  });

  test('the user’s points are joined by straight lines and take the place of the limit', () => {
    const sloping = check(flat(60, 30, 30), points([60, -20], [120, -40]));
    expect(sloping.verdict).toBe('fail');
    expectWithin(sloping.marginDb, -10, 0.5);
    expectWithin(Math.min(...sloping.violations.map(({ lowHz }) => Math.abs(lowHz - 200e3))), 90e3, 3e3);
    expectWithin(check(flat(60, 40, 40), points([60, -15], [120, -15])).marginDb, 5, 0.1);
  });

  test('points with a negative offset are not mirrored', () => {
    const lopsided = points([-120, -15], [-50, -15], [-50, 3], [50, 3], [50, -25], [120, -25]);
    expect(check(flat(60, 40, 30), lopsided).verdict).toBe('pass');
    expect(check(flat(60, 30, 40), lopsided).verdict).toBe('fail');
  });

  test('points below the floor cannot be told', () => {
    expect(check(flat(40, -20, -20), points([60, -30], [150, -50])).verdict).toBe('cannot-tell');
  });
});
