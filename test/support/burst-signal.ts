import { Random } from '@main/simulator/random';
import type { Samples } from '@shared/scope/samples';

export interface PlannedBurst {
  /** The half-amplitude points, in samples. */
  from: number;
  to: number;
  /** Over the noise, whose power is 1. */
  levelDb: number;
}

export function samplesOf(iq: Float32Array, sampleRateHz: number, facts: Partial<Samples> = {}): Samples {
  return {
    sampleRateHz,
    count: iq.length / 2,
    centerHz: null,
    unit: 'dBFS',
    isReal: false,
    gaps: [],
    startMs: null,
    simulated: false,
    read(from, count) {
      if (!Number.isInteger(from + count) || from < 0 || count < 0 || 2 * (from + count) > iq.length) {
        throw new RangeError(`${count} samples from ${from}`);
      }
      return iq.slice(2 * from, 2 * (from + count));
    },
    ...facts,
  };
}

/** A raised-cosine pulse of roll-off 0.35, whose envelope dips as a real carrier's does. */
function pulse(symbols: number) {
  const x = symbols + 1e-7;
  return ((Math.sin(Math.PI * x) / (Math.PI * x)) * Math.cos(0.35 * Math.PI * x)) / (1 - (0.7 * x) ** 2);
}

const RAMPS = {
  cosine: (rises: number) =>
    0.5 + 0.5 * Math.sin(Math.max(-1, Math.min(1, rises * 0.5903 * 2)) * (Math.PI / 2)),
  straight: (rises: number) => Math.max(0, Math.min(1, 0.5 + 0.8 * rises)),
};

/** PSK bursts in noise. Times are in samples, and frequencies in cycles a sample. */
export function burstSignal({
  count,
  bursts,
  samplesPerSymbol = 32 / 3,
  phases = 4,
  preambleSymbols = 12,
  rise = 16,
  ramp = 'cosine' as keyof typeof RAMPS,
  frequency = 0.0003,
  /** The noise is that of a receiver's filter, this many samples long, round the carrier. */
  noiseSamples = 1,
  noisePower = 1,
  isReal = false,
  gainAt = (() => 1) as (sample: number) => number,
  seed = 1,
}: { count: number; bursts: PlannedBurst[] } & Record<string, unknown>) {
  const random = new Random(seed);
  const iq = new Float32Array(2 * count);
  const keep = 1 - 1 / noiseSamples;
  const sigma = Math.sqrt((noisePower * (1 - keep ** 2)) / 2);
  for (let at = 0; at < iq.length; at++) iq[at] = keep * (iq[at - 2] ?? 0) + sigma * random.normal();
  for (const { from, to, levelDb } of bursts) {
    const angles = Array.from(
      { length: Math.ceil((to - from + 2 * rise) / samplesPerSymbol) + 10 },
      (_, symbol) =>
        symbol < preambleSymbols + 4 && preambleSymbols > 0
          ? 0
          : (2 * Math.PI * Math.floor(phases * random.uniform())) / phases,
    );
    const [cosines, sines] = [angles.map(Math.cos), angles.map(Math.sin)];
    for (let at = Math.max(0, Math.ceil(from - rise)); at < Math.min(count, to + rise); at++) {
      const gain =
        gainAt(at) * 10 ** (levelDb / 20) * RAMPS[ramp](Math.min(at + 0.5 - from, to - at - 0.5) / rise);
      const time = (at - from + rise) / samplesPerSymbol + 4;
      for (let symbol = Math.floor(time) - 3; symbol <= time + 4; symbol++) {
        const weight = gain * pulse(time - symbol);
        iq[2 * at] += weight * cosines[symbol];
        iq[2 * at + 1] += weight * sines[symbol];
      }
    }
  }
  for (let at = 0; at < count; at++) {
    const [i, q, angle] = [iq[2 * at], iq[2 * at + 1], 2 * Math.PI * frequency * at];
    iq[2 * at] = (i * Math.cos(angle) - q * Math.sin(angle)) * (isReal ? Math.SQRT2 : 1);
    iq[2 * at + 1] = isReal ? 0 : i * Math.sin(angle) + q * Math.cos(angle);
  }
  return iq;
}

/** Frames in which each station sends once, as `[length, guard after it, level]`. */
export function frames(stations: number[][], frameCount: number, first = 300) {
  const bursts: PlannedBurst[] = [];
  for (let at = first; bursts.length < frameCount * stations.length;) {
    const [length, guard, levelDb] = stations[bursts.length % stations.length];
    bursts.push({ from: at, to: at + length, levelDb });
    at += length + guard;
  }
  return { bursts, count: Math.ceil(bursts.at(-1).to + first) };
}
