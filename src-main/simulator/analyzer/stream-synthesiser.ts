import { fromDb } from '@shared/units/decibels';
import type { Random } from '../random';
import type { InputSignal } from '../sky/signals';
import { TdmaChannel } from '../sky/tdma-channel';
import { TDMA } from '../sky/tdma-frames';

const FULL_SCALE = 32767;
const NORMAL_BITS = 14;
const DENSITY_PROBES = 64;

export interface StreamSettings {
  centerHz: number;
  bandwidthHz: number;
  referenceLevelDbm: number;
}

export const sampleRateOf = ({ bandwidthHz }: StreamSettings): number => 1.25 * bandwidthHz;

/** A tone at the reference level fills the converter. */
export const rootMwPerCount = ({ referenceLevelDbm }: StreamSettings): number =>
  Math.sqrt(fromDb(referenceLevelDbm)) / FULL_SCALE;

/** What a 16-bit receiver makes of the sky: the TDMA bursts, tones, and all else as white noise of the same power. */
export class StreamSynthesiser {
  private readonly normals: Float32Array;
  private channel: { key: string; tdma: TdmaChannel | null } | null = null;
  private position = 0;
  private tonePhases: number[] = [];

  constructor(private readonly random: Random) {
    const drawn = Float32Array.from({ length: 2 ** (NORMAL_BITS - 1) }, () => random.normal());
    const rms = Math.sqrt(drawn.reduce((sum, value) => sum + value * value, 0) / drawn.length);
    this.normals = Float32Array.from(
      { length: 2 * drawn.length },
      (_, at) => (drawn[at >> 1]! * (-1) ** at) / rms,
    );
  }

  /** The next samples, I and Q in turn. */
  next(count: number, signal: InputSignal, settings: StreamSettings): Int16Array {
    const { centerHz, bandwidthHz } = settings;
    const rateHz = sampleRateOf(settings);
    const iq = new Float32Array(2 * count);
    const key = [centerHz, rateHz].join();
    if (this.channel?.key !== key) this.channel = { key, tdma: TdmaChannel.at(centerHz, rateHz) };
    this.channel.tdma?.read(this.position, iq);
    const cycles = (TDMA.centerHz - centerHz) / rateHz;
    if (this.channel.tdma && cycles !== 0) turn(iq, cycles, (cycles * this.position) % 1);
    this.position += count;

    this.tonePhases = signal.tones.map(({ frequencyHz, powerMw }, index) => {
      const phase = this.tonePhases[index] ?? 0;
      const offsetHz = frequencyHz - centerHz;
      if (Math.abs(offsetHz) > bandwidthHz / 2) return phase;
      const tone = new Float32Array(iq.length).fill(Math.sqrt(powerMw / 2));
      turn(tone, offsetHz / rateHz, phase);
      for (let at = 0; at < iq.length; at++) iq[at]! += tone[at]!;
      return (phase + (count * offsetHz) / rateHz) % 1;
    });
    const sigma = Math.sqrt((meanMwPerHz(signal, settings) * rateHz) / 2);
    return this.digitise(iq, sigma, 1 / rootMwPerCount(settings));
  }

  private digitise(iq: Float32Array, sigma: number, gain: number): Int16Array {
    const { normals } = this;
    const values = new Int16Array(iq.length);
    let state = (this.random.uniform() * 2 ** 32) | 0;
    for (let at = 0; at < iq.length; at++) {
      state = (Math.imul(state, 1664525) + 1013904223) | 0;
      const value = gain * (iq[at]! + sigma * normals[state >>> (32 - NORMAL_BITS)]!);
      values[at] =
        value > FULL_SCALE ? FULL_SCALE : value < -FULL_SCALE ? -FULL_SCALE : Math.floor(value + 0.5);
    }
    return values;
  }
}

function meanMwPerHz(signal: InputSignal, { centerHz, bandwidthHz }: StreamSettings): number {
  let mwPerHz = signal.floorMwPerHz(centerHz);
  for (const band of signal.bands) {
    const offsetHz = centerHz - band.centerHz;
    if (Math.abs(offsetHz) > band.shape.halfWidthHz + bandwidthHz / 2) continue;
    for (let probe = 0.5; probe < DENSITY_PROBES; probe++) {
      const density = band.shape.densityAt(offsetHz + (probe / DENSITY_PROBES - 0.5) * bandwidthHz);
      mwPerHz += (band.powerMw * density) / DENSITY_PROBES;
    }
  }
  return mwPerHz;
}

/** Shifts the samples in frequency, in place. Both angles are in cycles. */
function turn(iq: Float32Array, perSample: number, phase: number): void {
  const stepCos = Math.cos(2 * Math.PI * perSample);
  const stepSin = Math.sin(2 * Math.PI * perSample);
  let cos = Math.cos(2 * Math.PI * phase);
  let sin = Math.sin(2 * Math.PI * phase);
  for (let at = 0; at < iq.length; at += 2) {
    const i = iq[at]!;
    iq[at] = i * cos - iq[at + 1]! * sin;
    iq[at + 1] = i * sin + iq[at + 1]! * cos;
    const nextCos = cos * stepCos - sin * stepSin;
    sin = cos * stepSin + sin * stepCos;
    cos = nextCos;
  }
}
