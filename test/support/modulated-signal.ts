import type { Samples } from '@shared/scope/samples';
import { Random } from './synthetic-trace';

const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];
const ring = (count, radius = 1, turn = 0) =>
  Array.from({ length: count }, (_, at) => polar(radius, (2 * Math.PI * (at + turn)) / count));
const square = (side) =>
  Array.from({ length: side * side }, (_, at) => [
    (at % side) - (side - 1) / 2,
    Math.floor(at / side) - (side - 1) / 2,
  ]);

const ALPHABETS = {
  BPSK: ring(2),
  QPSK: ring(4, 1, 0.5),
  '8PSK': ring(8),
  '16PSK': ring(16),
  OQPSK: ring(4, 1, 0.5),
  'π/4-QPSK': ring(4),
  OOK: [
    [0, 0],
    [1, 0],
  ],
  '16QAM': square(4),
  '64QAM': square(8),
  '16APSK': [...ring(4, 1, 0.5), ...ring(12, 2.7, 0.5)],
  '32APSK': [...ring(4, 1, 0.5), ...ring(12, 2.84, 0.5), ...ring(16, 5.27)],
};

export const OTHER_KINDS = [
  'noise',
  'CW',
  'OFDM',
  'FSK',
  'MSK',
  'OQPSK',
  'π/4-QPSK',
  'OOK',
  '16PSK',
  '16QAM',
  '64QAM',
  '16APSK',
  '32APSK',
] as const;

export const SAMPLE_RATE_HZ = 1e6;

const DEFAULTS = {
  kind: 'QPSK' as 'BPSK' | 'QPSK' | '8PSK' | (typeof OTHER_KINDS)[number],
  symbols: 3000,
  samplesPerSymbol: 4.3,
  rollOff: 0.35 as number | 'rectangular',
  esN0Db: 15,
  /** In cycles a sample. */
  carrier: 0.07,
  /** How far the carrier moves from start to end, in symbol rates. */
  drift: 0,
  /** The step of a random walk, each symbol. */
  phaseNoiseRad: 0,
  fskIndex: 1,
  /** Frequencies in cycles a sample; levels against the signal's. */
  tones: [] as { frequency: number; levelDb: number }[],
  /** Of noise alone, at either end. */
  quietSymbols: 0,
  isReal: false,
  seed: 1,
};
export type SignalPlan = Partial<typeof DEFAULTS>;

const PULSE_REACH = 40;
const PULSE_STEPS = 1024;

/** The textbook impulse response, with unit energy. Time is in symbols. */
function rootRaisedCosine(time, rollOff) {
  const t = time + 1e-7;
  const top = Math.sin(Math.PI * t * (1 - rollOff)) + 4 * rollOff * t * Math.cos(Math.PI * t * (1 + rollOff));
  return top / (Math.PI * t * (1 - (4 * rollOff * t) ** 2));
}

/** Each of these gives I and Q at a time in symbols, with a mean power of 1. */
function linearWave({ kind, symbols, rollOff, samplesPerSymbol }, random) {
  const alphabet = ALPHABETS[kind];
  const rms = Math.sqrt(alphabet.reduce((sum, [i, q]) => sum + i * i + q * q, 0) / alphabet.length);
  const data = Array.from({ length: symbols }, (_, at) => {
    const [i, q] = random.pick(alphabet);
    return polar(Math.hypot(i, q) / rms, Math.atan2(q, i) + (kind === 'π/4-QPSK' ? (at * Math.PI) / 4 : 0));
  });
  // A sample of a rectangular pulse is its mean over the sample's time.
  const pulse = Float64Array.from({ length: PULSE_REACH * PULSE_STEPS + 1 }, (_, at) =>
    rollOff === 'rectangular'
      ? Math.max(0, Math.min(1, 0.5 + (0.5 - at / PULSE_STEPS) * samplesPerSymbol))
      : rootRaisedCosine(at / PULSE_STEPS, rollOff),
  );
  const reach = rollOff === 'rectangular' ? 1 : Math.min(PULSE_REACH, 2 + 2 / rollOff);
  const part = (time, axis) => {
    let sum = 0;
    for (let at = Math.max(0, Math.ceil(time - reach)); at < Math.min(symbols, time + reach); at++) {
      sum += data[at][axis] * pulse[Math.round(Math.abs(time - at) * PULSE_STEPS)];
    }
    return sum;
  };
  return (time) => [part(time, 0), part(kind === 'OQPSK' ? time - 0.5 : time, 1)];
}

function frequencyKeyedWave(symbols, index, random) {
  const phases = [0];
  for (let at = 0; at <= symbols; at++) phases.push(phases[at] + Math.PI * index * random.pick([-1, 1]));
  return (time) => {
    const at = Math.floor(time);
    return at < 0 || at > symbols
      ? [0, 0]
      : polar(1, phases[at] + (time - at) * (phases[at + 1] - phases[at]));
  };
}

/** 32 QPSK subcarriers in one symbol rate, with a cyclic prefix of a quarter. */
function ofdmWave(random) {
  const blocks = [];
  return (time) => {
    const phases = (blocks[Math.floor(Math.abs(time) / 40)] ??= Array.from(
      { length: 32 },
      () => random.pick([0, 1, 2, 3]) / 4,
    ));
    const parts = phases.map((phase, at) =>
      polar(32 ** -0.5, 2 * Math.PI * (phase + ((at - 15.5) * (time % 40)) / 32)),
    );
    return parts.reduce((sum, [i, q]) => [sum[0] + i, sum[1] + q]);
  };
}

function waveOf(plan, random) {
  if (plan.kind === 'noise') return () => [0, 0];
  if (plan.kind === 'CW') return () => [1, 0];
  if (plan.kind === 'OFDM') return ofdmWave(random);
  if (plan.kind === 'FSK') return frequencyKeyedWave(plan.symbols, plan.fskIndex, random);
  if (plan.kind === 'MSK') return frequencyKeyedWave(plan.symbols, 0.5, random);
  return linearWave(plan, random);
}

/** Made in the time domain, and so in another way than the code under test filters. */
export function modulatedSignal(wanted: SignalPlan): Samples {
  const plan = { ...DEFAULTS, ...wanted };
  const { samplesPerSymbol, quietSymbols, isReal } = plan;
  const random = new Random(plan.seed);
  const wave = waveOf(plan, random);
  const count = Math.floor((plan.symbols + 2 * quietSymbols) * samplesPerSymbol);
  const sigma = Math.sqrt(samplesPerSymbol / 10 ** (plan.esN0Db / 10) / 2);
  const start = random.uniform() - quietSymbols;
  const iq = new Float32Array(2 * count);
  let phase = random.uniform(0, 2 * Math.PI);
  for (let at = 0; at < count; at++) {
    phase += 2 * Math.PI * (plan.carrier + (plan.drift * (at / count - 0.5)) / samplesPerSymbol);
    phase += (plan.phaseNoiseRad * random.gaussian()) / Math.sqrt(samplesPerSymbol);
    const [i, q] = wave(start + at / samplesPerSymbol);
    const parts = [
      polar(Math.hypot(i, q), Math.atan2(q, i) + phase),
      ...plan.tones.map(({ frequency, levelDb }) =>
        polar(10 ** (levelDb / 20), 2 * Math.PI * frequency * at + 1),
      ),
    ];
    const sum = (axis) => parts.reduce((total, part) => total + part[axis], 0);
    // Taking the real part leaves a quarter of the power on each side, and half of the noise.
    iq[2 * at] = (isReal ? Math.SQRT2 : 1) * sum(0) + sigma * random.gaussian();
    iq[2 * at + 1] = isReal ? 0 : sum(1) + sigma * random.gaussian();
  }
  return samplesOf(iq, SAMPLE_RATE_HZ, isReal);
}

export function samplesOf(iq: Float32Array, sampleRateHz: number, isReal = false): Samples {
  return {
    sampleRateHz,
    count: iq.length / 2,
    centerHz: null,
    unit: 'dBFS',
    isReal,
    gaps: [],
    startMs: null,
    simulated: true,
    read: (from, count) => iq.slice(2 * from, 2 * (from + count)),
  };
}
