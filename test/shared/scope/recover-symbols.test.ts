import { recoverSymbols } from '@shared/scope/recovery/recover-symbols';
import type { RecoveryHints } from '@shared/scope/results';
import { describe, expect, it } from 'vitest';
import {
  modulatedSignal,
  OTHER_KINDS,
  SAMPLE_RATE_HZ,
  samplesOf,
  type SignalPlan,
} from '../../support/modulated-signal';
import { Random } from '../../support/synthetic-trace';

const recover = (samples, hints: Partial<RecoveryHints> = {}) =>
  recoverSymbols(samples, { from: 0, to: samples.count }, { symbolRateHz: null, modulation: null, ...hints });

const PLAIN = { kind: 'QPSK', symbols: 2000, samplesPerSymbol: 4.3, esN0Db: 20, carrier: 0.07 } as const;
const RATE_HZ = SAMPLE_RATE_HZ / PLAIN.samplesPerSymbol;
const signal = (plan: SignalPlan = {}) => modulatedSignal({ ...PLAIN, ...plan });

describe('blind recovery', () => {
  it.each<[string, SignalPlan]>([
    ['BPSK at 10 dB', { kind: 'BPSK', esN0Db: 10 }],
    ['8PSK at 10 dB, where decisions read high', { kind: '8PSK', esN0Db: 10, symbols: 4000 }],
    ['8PSK at 25 dB', { kind: '8PSK', esN0Db: 25 }],
    ['a roll-off of 0.05', { rollOff: 0.05, esN0Db: 25 }],
    ['a roll-off of 1 at two samples a symbol', { rollOff: 1, samplesPerSymbol: 2, carrier: 0 }],
    ['rectangular pulses', { rollOff: 'rectangular', samplesPerSymbol: 20.4, esN0Db: 15 }],
    ['hundreds of samples a symbol', { samplesPerSymbol: 210.7, symbols: 600 }],
    ['a carrier across the edge of the band', { carrier: -0.47 }],
    ['Doppler and phase noise', { drift: 0.002, phaseNoiseRad: 0.003 }],
    [
      'a DC spike and an interferer',
      {
        tones: [
          { frequency: 0, levelDb: 10 },
          { frequency: 0.1234, levelDb: 0 },
        ],
      },
    ],
    ['the Doppler of a low orbit', { drift: 0.03 }],
    ['BPSK whose line drift has smeared', { kind: 'BPSK', drift: 0.003 }],
    ['a real IF', { isReal: true, carrier: 0.2, samplesPerSymbol: 9.1 }],
    ['a burst with silence round it', { quietSymbols: 1500, symbols: 1000 }],
    ['a short burst', { symbols: 400, samplesPerSymbol: 32 / 3 }],
  ])('measures %s', (_, changes) => {
    const plan = { ...PLAIN, ...changes };
    const rateHz = SAMPLE_RATE_HZ / plan.samplesPerSymbol;
    const found = recover(modulatedSignal(plan));
    expect(found.modulation).toBe(plan.kind);
    expect(found.symbolRateHz / rateHz).toBeCloseTo(1, 3);
    expect((found.carrierOffsetHz - plan.carrier * SAMPLE_RATE_HZ) / rateHz).toBeCloseTo(0, 3);
    expect(Math.abs(found.merDb - plan.esN0Db)).toBeLessThan(0.5);
  });

  it('gives symbols whose distance from the ideal points is the EVM', () => {
    const { symbols, ideal, evmPercent } = recover(signal());
    expect([...ideal].map((value) => Math.abs(value).toFixed(3))).toEqual(Array(8).fill('0.707'));
    const squares = symbols.reduce((sum, value) => sum + (Math.abs(value) - Math.SQRT1_2) ** 2, 0);
    expect(100 * Math.sqrt((2 * squares) / symbols.length)).toBeCloseTo(evmPercent, 0);
    expect(evmPercent).toBeCloseTo(10, 0);
  });

  it('recognises a signal with no noise', () => {
    const found = recover(signal({ esN0Db: 200, symbols: 1000 }));
    expect(found.modulation).toBe('QPSK');
    expect(found.merDb).toBeGreaterThan(40);
  });

  it('equalises an echo', () => {
    const direct = signal({ esN0Db: 25 }).read(0, 8000);
    const echoed = direct.map((value, at) => value + 0.15 * (direct[at - 12] ?? 0));
    expect(recover(samplesOf(echoed, SAMPLE_RATE_HZ)).merDb).toBeCloseTo(25, 0);
  });

  it('keeps to one burst of several that are close together', () => {
    const bursts = [400, 900, 500].map((symbols, seed) =>
      signal({ symbols, seed, quietSymbols: 8, esN0Db: 25, carrier: 0.07 + 0.002 * seed }),
    );
    const iq = Float32Array.from(bursts.flatMap((burst) => [...burst.read(0, burst.count)]));
    const found = recover(samplesOf(iq, SAMPLE_RATE_HZ));
    expect(found.carrierOffsetHz / SAMPLE_RATE_HZ).toBeCloseTo(0.072, 4);
    expect(found.merDb).toBeCloseTo(25, 0);
  });

  it('takes the stronger of two carriers', () => {
    const weaker = signal({ kind: 'BPSK', carrier: -0.25, samplesPerSymbol: 7, esN0Db: 40, seed: 2 }).read(
      0,
      8000,
    );
    const both = signal()
      .read(0, 8000)
      .map((value, at) => value + 0.5 * weaker[at]);
    expect(recover(samplesOf(both, SAMPLE_RATE_HZ))).toMatchObject({ modulation: 'QPSK' });
  });

  it.each([null, 1000])('takes one sample a symbol, with the rate set to %s', (symbolRateHz) => {
    const random = new Random(3);
    const iq = Float32Array.from(
      { length: 20_000 },
      (_, at) => (at % 2 ? 0 : random.pick([-1, 1])) + 0.5 * random.gaussian(),
    );
    const found = recover(samplesOf(iq, 1000), { symbolRateHz });
    expect(found).toMatchObject({ modulation: 'BPSK', symbolRateHz: 1000 });
    expect(found.merDb).toBeCloseTo(3, 0);
  });

  it.each(OTHER_KINDS)('calls %s unknown, even at the right rate', (kind) => {
    const samples = signal({ kind, symbols: 1000, samplesPerSymbol: 6.2 });
    for (const symbolRateHz of [null, SAMPLE_RATE_HZ / 6.2]) {
      expect(recover(samples, { symbolRateHz })).toMatchObject({
        modulation: 'unknown',
        merDb: null,
        evmPercent: null,
      });
    }
  });

  it.each(['noise', 'CW', 'OFDM'] as const)('finds no rate in %s', (kind) => {
    expect(recover(signal({ kind })).symbolRateHz).toBeNull();
  });

  it('does not give wide FSK a multiple of its rate', () => {
    const { symbolRateHz } = recover(
      signal({ kind: 'FSK', fskIndex: 2, samplesPerSymbol: 10, symbols: 1500, esN0Db: 6 }),
    );
    expect(symbolRateHz ?? SAMPLE_RATE_HZ / 10).toBeCloseTo(SAMPLE_RATE_HZ / 10, -2);
  });

  it('ignores a line in the envelope that disagrees with the bandwidth', () => {
    const pulsing = signal({ kind: '32APSK', rollOff: 0.05, symbols: 4000 })
      .read(0, 17_000)
      .map(
        (value, at) => value * (1 + 0.1 * Math.cos((2 * Math.PI * 0.7 * (at >> 1)) / PLAIN.samplesPerSymbol)),
      );
    expect(recover(samplesOf(pulsing, SAMPLE_RATE_HZ)).symbolRateHz / RATE_HZ).toBeCloseTo(1, 3);
  });
});

describe('what the user sets', () => {
  it('follows a clock that is off the set rate', () => {
    const found = recover(signal(), { symbolRateHz: RATE_HZ * 1.002 });
    expect(found.symbolRateHz / RATE_HZ).toBeCloseTo(1, 4);
    expect(found.merDb).toBeCloseTo(20, 0);
  });

  it('says that a wrong rate has no clock', () => {
    const found = recover(signal(), { symbolRateHz: RATE_HZ * 0.8 });
    expect(found.modulation).toBe('unknown');
    expect(found.notes.join()).toContain('no clear symbol clock');
  });

  it('gives a wrong modulation its poor MER, with a note', () => {
    const found = recover(signal({ kind: '8PSK' }), { modulation: 'QPSK' });
    expect(found.modulation).toBe('QPSK');
    expect(found.merDb).toBeLessThan(9);
    expect(found.notes[0]).toContain('looks like 8PSK, not QPSK');
  });

  it.each([0, -1, NaN, 2 * SAMPLE_RATE_HZ])('refuses a rate of %s', (symbolRateHz) => {
    expect(() => recover(signal({ symbols: 100 }), { symbolRateHz })).toThrow('at most the sample rate');
  });
});

describe('awkward selections', () => {
  it('reads only the longest unbroken part', () => {
    const samples = signal();
    const reads = [];
    const read = (from, count) => (reads.push([from, from + count]), samples.read(from, count));
    const found = recover({ ...samples, read, gaps: [{ at: 1000, lostSamples: null }] });
    expect(reads).toEqual([[1000, samples.count]]);
    expect(found.notes.join()).toContain('Samples were lost');
  });

  it.each([
    ['Too few', new Float32Array(20)],
    ['is zero', new Float32Array(2000)],
    ['not numbers', new Float32Array(2000).fill(NaN)],
    ['No symbol rate', new Float32Array(2000).fill(1)],
  ])('says "%s"', (words, iq) => {
    expect(recover(samplesOf(iq, 1000))).toMatchObject({
      symbolRateHz: null,
      merDb: null,
      notes: [expect.stringContaining(words)],
    });
  });
});
