import { Random } from '@main/simulator/random';
import { CLEAR_FLOOR_MW_PER_HZ } from '@main/simulator/sky/station-plan';
import { TdmaChannel } from '@main/simulator/sky/tdma-channel';
import { TDMA } from '@main/simulator/sky/tdma-frames';
import { findBursts, MAX_BURSTS } from '@shared/scope/bursts/find-bursts';
import { describe, expect, test } from 'vitest';
import { burstSignal, frames, samplesOf } from '../../support/burst-signal';

const RATE_HZ = 32e6;
const find = (signal, facts = {}) =>
  findBursts(samplesOf(burstSignal(signal), RATE_HZ, { isReal: !!signal.isReal, ...facts }));
/** Four stations up to 10 dB apart in slots of one length, with guards of 2 to 4 µs. */
const tdma = (weakestDb, frameCount = 6) =>
  frames(
    [
      [2036, 64, weakestDb + 10],
      [2004, 96, weakestDb],
      [2020, 80, weakestDb + 5],
      [1972, 128, weakestDb + 2],
    ],
    frameCount,
  );

function expectEdges(found, planned, slackSamples) {
  expect(found).toHaveLength(planned.length);
  for (const [index, { from, to }] of planned.entries()) {
    expect(Math.abs(found[index].from - from)).toBeLessThanOrEqual(slackSamples);
    expect(Math.abs(found[index].to - to)).toBeLessThanOrEqual(slackSamples);
  }
}

function expectRises(bursts, riseS) {
  for (const burst of bursts) expect(Math.abs(burst.riseS / riseS - 1)).toBeLessThan(0.1);
}

describe('TDMA', () => {
  test('every burst is timed to a symbol, with its level, guard and frame', () => {
    const plan = tdma(15);
    const { bursts, framePeriodS, noiseLevel } = find(plan);
    expectEdges(bursts, plan.bursts, 11);
    // A raised-cosine pulse has a mean power of 1 − roll-off / 4.
    expect(bursts[0].level).toBeCloseTo(25 - 0.4, 0);
    expect(bursts[1].level).toBeCloseTo(15 - 0.4, 0);
    expect(bursts[0].guardS).toBeNull();
    expect(Math.abs(bursts[1].guardS - 2e-6)).toBeLessThan(0.35e-6);
    expect(framePeriodS * RATE_HZ).toBeCloseTo(4 * 2100, 0);
    expect(Math.abs(noiseLevel)).toBeLessThan(1);
  });

  test('a station only 4 dB over the noise is found between strong ones', () => {
    expectEdges(find(tdma(4)).bursts, tdma(4).bursts, 30);
  });

  test.each([
    ['a raised cosine', {}],
    ['a straight ramp', { ramp: 'straight' }],
    ['BPSK', { phases: 2 }],
    ['a real signal', { isReal: true, frequency: 0.2 }],
    ['no noise', { noisePower: 0 }],
  ])('a 0.5 µs edge is measured to a tenth with %s', (_, variant) => {
    const { bursts } = find({ ...tdma(20), ...variant });
    expect(bursts).toHaveLength(24);
    expectRises(bursts, 0.5e-6);
  });

  test('a slower edge reads slower', () => {
    expectRises(find({ ...frames([[4000, 500, 30]], 3), rise: 48, preambleSymbols: 30 }).bursts, 1.5e-6);
  });

  test.each([
    ['modulated from the start', { preambleSymbols: 0 }],
    ['faster than the samples', { rise: 0.3 }],
  ])('an edge that is %s has no rise time', (_, variant) => {
    const { bursts, notes } = find({ ...tdma(20), ...variant });
    expect(bursts.map(({ riseS }) => riseS)).toEqual(Array(24).fill(null));
    expect(notes.join()).toContain('No rise time');
  });

  test('the simulator’s stations are measured as planned', () => {
    const iq = new Float32Array(2 * 5 * TDMA.frameS * RATE_HZ);
    TdmaChannel.at(TDMA.centerHz, RATE_HZ).read(0, iq);
    const [random, sigma] = [new Random(1), Math.sqrt((CLEAR_FLOOR_MW_PER_HZ * RATE_HZ) / 2)];
    const { bursts, framePeriodS } = findBursts(
      samplesOf(
        iq.map((value) => value + sigma * random.normal()),
        RATE_HZ,
      ),
    );
    expect(bursts).toHaveLength(5 * TDMA.stations.length);
    expect(framePeriodS / TDMA.frameS).toBeCloseTo(1, 3);
    expectRises(bursts, TDMA.edgeS);
  });

  test('the frame survives a missing burst, and bursts at random times have none', () => {
    const plan = tdma(15);
    expect(find({ ...plan, bursts: plan.bursts.toSpliced(6, 1) }).framePeriodS * RATE_HZ).toBeCloseTo(
      8400,
      0,
    );
    const pauses = [300, 1900, 700, 2600, 1200, 450, 3300, 900];
    expect(
      find(
        frames(
          pauses.map((pause) => [1000, pause, 15]),
          1,
        ),
      ).framePeriodS,
    ).toBeNull();
  });
});

describe('no bursts', () => {
  const carrier = (levelDb) => ({
    count: 50_000,
    bursts: [{ from: -100, to: 50_100, levelDb }],
    preambleSymbols: 0,
  });
  test.each([
    ['white noise', { count: 50_000, bursts: [] }],
    ['narrow noise', { count: 50_000, bursts: [], noiseSamples: 300 }],
    ['audio noise', { count: 50_000, bursts: [], noiseSamples: 10, isReal: true, frequency: 0.04 }],
    ['silence', { count: 1000, bursts: [], noisePower: 0 }],
    ['one sample', { count: 1, bursts: [] }],
    ['weak BPSK', { ...carrier(5), phases: 2, samplesPerSymbol: 2 }],
    ['slow BPSK', { ...carrier(40), phases: 2, samplesPerSymbol: 400 }],
    ['QPSK', { ...carrier(40), samplesPerSymbol: 40 }],
    ['a carrier that fades by 15 dB', { ...carrier(25), gainAt: (at) => 1 + 0.7 * Math.sin(at / 1500) }],
    [
      'a carrier that fades into the noise',
      { ...carrier(25), gainAt: (at) => 1 + 0.97 * Math.sin(at / 1500) },
    ],
    ['a carrier behind a filter that is starting up', { ...carrier(25), gainAt: (at) => Number(at > 60) }],
  ])('in %s', (_, signal) => {
    for (const seed of [1, 2]) expect(find({ ...signal, seed }).bursts).toEqual([]);
  });
});

test('bursts 70 ms apart in noisy audio stay apart', () => {
  const plan = frames([[48_000, 0.07 * 48_000, 4]], 3, 20_000);
  const audio = { samplesPerSymbol: 40, isReal: true, frequency: 0.035, noiseSamples: 8, rise: 60 };
  expectEdges(find({ ...plan, ...audio }).bursts, plan.bursts, 0.005 * 48_000);
});

test('fading does not split a burst', () => {
  const plan = frames([[20_000, 2000, 25]], 3, 3000);
  expectEdges(find({ ...plan, gainAt: (at) => 1 + 0.5 * Math.sin(at / 2000) }).bursts, plan.bursts, 2000);
});

test('clicks do not hide long bursts', () => {
  const plan = frames([[30_000, 30_000, 8]], 2, 20_000);
  const iq = burstSignal(plan);
  for (let at = 1000; at < iq.length; at += 9000) iq.fill(12, at, at + 12);
  const long = findBursts(samplesOf(iq, RATE_HZ)).bursts.filter(({ from, to }) => to - from > 100);
  expectEdges(long, plan.bursts, 100);
});

test('a narrow burst 10 dB under the noise of the whole band is found by filtering', () => {
  const plan = frames([[30_000, 40_000, -10]], 3, 30_000);
  const { bursts, notes } = find({ ...plan, samplesPerSymbol: 200, frequency: 0.21, rise: 200 });
  expectEdges(bursts, plan.bursts, 600);
  expect(notes[0]).toMatch(/filtering to their band, 6\.\d MHz to [67]\.\d MHz/);
});

test('lost samples cut a burst, and count in the times after them', () => {
  const plan = frames([[2000, 500, 20]], 3);
  const { bursts } = find(plan, { gaps: [{ at: 3800, lostSamples: 32_000 }] });
  expect(bursts.map(({ cut }) => cut)).toEqual([false, true, true, false]);
  expect(bursts[1].to).toBe(3800);
  expect(bursts[2]).toMatchObject({ from: 3800, guardS: null, riseS: null });
  expect(bursts[3].startS).toBeCloseTo((5300 + 32_000) / RATE_HZ, 6);
});

describe('a long recording', () => {
  function repeated(stations, count) {
    const plan = frames(stations, 8, 0);
    const period = plan.count + stations.at(-1)[1];
    const iq = burstSignal({ ...plan, count: period, rise: 1, samplesPerSymbol: 2, phases: 1 });
    const read = (from, length) => {
      const piece = new Float32Array(2 * length);
      for (let at = 0; at < piece.length; at++) piece[at] = iq[(2 * from + at) % iq.length];
      return piece;
    };
    return samplesOf(iq, RATE_HZ, { count, read });
  }

  test('keeps guards that are shorter than its cells, from block to block', () => {
    const shares = [];
    const { bursts, framePeriodS } = findBursts(repeated([[9980, 20, 20]], 13_000_000), (share) =>
      shares.push(share),
    );
    expect(bursts).toHaveLength(1300);
    expect(Math.max(...bursts.map(({ from }, index) => Math.abs(from - 10_000 * index)))).toBeLessThanOrEqual(
      1,
    );
    expect(framePeriodS * RATE_HZ).toBeCloseTo(10_000, 0);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  }, 60_000);

  test('lists only so many bursts, and says so', () => {
    const { bursts, notes } = findBursts(repeated([[24, 12, 25]], 36 * (MAX_BURSTS + 50)));
    expect(bursts).toHaveLength(MAX_BURSTS);
    expect(notes[0]).toContain('Only the first 10000');
  }, 60_000);
});

describe('what a receiver adds', () => {
  const bursts = [
    { from: 3000, to: 9000, levelDb: 10 },
    { from: 9500, to: 18_000, levelDb: 10 },
  ];

  test('a DC offset far above the bursts hides none, and is not in their level', () => {
    const iq = burstSignal({ count: 20_000, bursts }).map((value, at) => value + (at % 2 ? -12 : 20));
    const found = findBursts(samplesOf(iq, RATE_HZ));
    expectEdges(found.bursts, bursts, 10);
    expect(Math.abs(found.bursts[0].level - 10.4)).toBeLessThan(0.7);
    expect(found.notes.join()).toContain('DC offset');
  });

  test('a carrier keyed at 0 Hz is no DC offset', () => {
    const found = find({ count: 20_000, bursts, phases: 1, frequency: 0 });
    expectEdges(found.bursts, bursts, 10);
    expect(found.notes.join()).not.toContain('DC offset');
  });

  test.each([0.11, 0.2, 0.25])(
    'phase reversals on a real IF at %f of the rate do not split a burst',
    (frequency) => {
      const random = new Random(1);
      const signs = Array.from({ length: 200 }, () => Math.sign(random.normal()));
      const iq = new Float32Array(2 * 60_000);
      for (let at = 0; at < 60_000; at++) {
        // Each symbol of 180 samples goes over into the next within 20.
        const [symbol, blend] = [Math.floor(at / 180) - 50, Math.min(1, (at % 180) / 20)];
        const amplitude = blend * (signs[symbol] ?? 0) + (1 - blend) * (signs[symbol - 1] ?? 0);
        iq[2 * at] = 100 * amplitude * Math.cos(2 * Math.PI * frequency * at) + random.normal();
      }
      expectEdges(
        findBursts(samplesOf(iq, RATE_HZ, { isReal: true })).bursts,
        [{ from: 9010, to: 45_010 }],
        10,
      );
    },
  );
});
