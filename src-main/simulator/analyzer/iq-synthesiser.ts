import { Fourier } from '@shared/dsp/fourier';
import { BYTE_MID_SCALE } from '@shared/dsp/iq';
import { fromDb } from '@shared/units/decibels';
import type { Random } from '../random';
import type { InputSignal } from '../sky/signals';

export const BLOCK_SAMPLES = 1024;
/** With no gain, a tone of this power fills the converter. */
const FULL_SCALE_DBM = -10;
const OWN_NOISE_MW_PER_HZ = fromDb(-168);
/** In steps of the converter. */
const DC_OFFSET = { i: 1.8, q: -1.1 };
/** The filter is half power at this share of the sample rate. */
const FILTER_EDGE = 0.45;
const FILTER_ORDER = 24;
const NORMALS = 1 << 14;

export interface ReceiverSettings {
  centerHz: number;
  sampleRateHz: number;
  gainDb: number;
}

/** What an 8-bit receiver makes of the sky: noise shaped in frequency block by block, and tones added in time. */
export class IqSynthesiser {
  private readonly fourier = new Fourier(BLOCK_SAMPLES);
  private readonly bins = new Float64Array(2 * BLOCK_SAMPLES);
  /** Drawing from a table is several times quicker than making each value. */
  private readonly normals: Float64Array;
  private phases: number[] = [];

  constructor(private readonly random: Random) {
    const drawn = Float64Array.from({ length: NORMALS / 2 }, () => random.normal());
    const rms = Math.sqrt(drawn.reduce((sum, value) => sum + value * value, 0) / drawn.length);
    this.normals = Float64Array.from({ length: NORMALS }, (_, at) => (drawn[at >> 1]! * (-1) ** at) / rms);
  }

  /** Fills whole blocks of bytes, I then Q. */
  fill(bytes: Uint8ClampedArray, signal: InputSignal, settings: ReceiverSettings): void {
    const { centerHz, sampleRateHz, gainDb } = settings;
    const stepsPerRootMw = BYTE_MID_SCALE * Math.sqrt(fromDb(gainDb - FULL_SCALE_DBM));
    const amplitude = (powerMw: number, cycles: number): number =>
      stepsPerRootMw * Math.sqrt(powerMw / (1 + (cycles / FILTER_EDGE) ** FILTER_ORDER));

    const bands = signal.bands.filter(
      (band) => Math.abs(band.centerHz - centerHz) < band.shape.halfWidthHz + sampleRateHz / 2,
    );
    const sigmas = Float64Array.from({ length: BLOCK_SAMPLES }, (_, bin) => {
      // A forward transform makes the samples, so its bins count downwards in frequency.
      const cycles = Math.round(bin / BLOCK_SAMPLES) - bin / BLOCK_SAMPLES;
      const frequencyHz = centerHz + cycles * sampleRateHz;
      let mwPerHz = signal.floorMwPerHz(frequencyHz) + OWN_NOISE_MW_PER_HZ;
      for (const band of bands) mwPerHz += band.powerMw * band.shape.densityAt(frequencyHz - band.centerHz);
      return amplitude((mwPerHz * sampleRateHz) / BLOCK_SAMPLES / 2, cycles);
    });
    const tones = signal.tones
      .map(({ frequencyHz, powerMw }) => ({ cycles: (frequencyHz - centerHz) / sampleRateHz, powerMw }))
      .filter(({ cycles }) => Math.abs(cycles) < 0.5);

    for (let start = 0; start < bytes.length; start += 2 * BLOCK_SAMPLES) {
      const block = this.noiseBlock(sigmas);
      this.phases = tones.map(({ cycles, powerMw }, index) =>
        addTone(block, amplitude(powerMw, cycles), 2 * Math.PI * cycles, this.phases[index] ?? 0),
      );
      quantise(block, bytes, start);
    }
  }

  private noiseBlock(sigmas: Float64Array): Float64Array {
    const { bins, normals } = this;
    let state = (this.random.uniform() * 2 ** 32) | 0;
    for (let at = 0; at < bins.length; at++) {
      state = (Math.imul(state, 1664525) + 1013904223) | 0;
      bins[at] = sigmas[at >> 1]! * normals[(state >>> 18) & (NORMALS - 1)]!;
    }
    return this.fourier.transform(bins);
  }
}

/** Returns the phase at which the next block goes on. */
function addTone(block: Float64Array, amplitude: number, radiansPerSample: number, phase: number): number {
  const turnI = Math.cos(radiansPerSample);
  const turnQ = Math.sin(radiansPerSample);
  let i = amplitude * Math.cos(phase);
  let q = amplitude * Math.sin(phase);
  for (let at = 0; at < block.length; at += 2) {
    block[at]! += i;
    block[at + 1]! += q;
    const nextI = i * turnI - q * turnQ;
    q = i * turnQ + q * turnI;
    i = nextI;
  }
  return (phase + radiansPerSample * BLOCK_SAMPLES) % (2 * Math.PI);
}

/** The clamped array does the rounding and the clipping. */
function quantise(block: Float64Array, bytes: Uint8ClampedArray, start: number): void {
  const zeroI = BYTE_MID_SCALE + DC_OFFSET.i;
  const zeroQ = BYTE_MID_SCALE + DC_OFFSET.q;
  for (let at = 0; at < block.length; at += 2) {
    bytes[start + at] = block[at]! + zeroI;
    bytes[start + at + 1] = block[at + 1]! + zeroQ;
  }
}
