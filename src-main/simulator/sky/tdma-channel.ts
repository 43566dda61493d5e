import { DISTINCT_FRAMES, FRAME_SAMPLES, TDMA, TDMA_RATE_HZ, tdmaFrame } from './tdma-frames';

/** In output samples, to either side. */
const FILTER_REACH = 10;
/** The filter passes half the amplitude at this share of the sample rate. */
const FILTER_EDGE = 0.45;
const CARRIER_REACH_HZ = (TDMA.symbolRateHz * (1 + TDMA.rollOff)) / 2;

/** The TDMA carrier as it comes through a receiver's filter, at a rate that divides the frames' own. */
export class TdmaChannel {
  private readonly stride: number;
  private readonly taps: Float64Array;
  private readonly frames: Float32Array[] = [];

  /** Null when the carrier lies outside the filter. */
  static at(centerHz: number, sampleRateHz: number): TdmaChannel | null {
    const offsetHz = centerHz - TDMA.centerHz;
    return Math.abs(offsetHz) < sampleRateHz / 2 + CARRIER_REACH_HZ
      ? new TdmaChannel(offsetHz, sampleRateHz)
      : null;
  }

  private constructor(offsetHz: number, sampleRateHz: number) {
    this.stride = TDMA_RATE_HZ / sampleRateHz;
    const reach = FILTER_REACH * this.stride;
    const cutoff = FILTER_EDGE / this.stride;
    this.taps = Float64Array.from({ length: 2 * (2 * reach + 1) }, (_, at) => {
      const lead = (at >> 1) - reach;
      const sinc = lead === 0 ? 2 * cutoff : Math.sin(2 * Math.PI * cutoff * lead) / (Math.PI * lead);
      const hann = (1 + Math.cos((Math.PI * lead) / reach)) / 2;
      const angle = (-2 * Math.PI * offsetHz * lead) / TDMA_RATE_HZ;
      return sinc * hann * (at % 2 === 0 ? Math.cos(angle) : Math.sin(angle));
    });
  }

  /** Fills `iq` from a sample on. The carrier is still at 0 Hz: the caller turns it to its place. */
  read(from: number, iq: Float32Array): void {
    const frameLength = (2 * FRAME_SAMPLES) / this.stride;
    for (let filled = 0; filled < iq.length;) {
      const at = 2 * from + filled;
      const index = Math.floor(at / frameLength) % DISTINCT_FRAMES;
      const frame = (this.frames[index] ??= this.filtered(index));
      const piece = frame.subarray(at % frameLength, (at % frameLength) + iq.length - filled);
      iq.set(piece, filled);
      filled += piece.length;
    }
  }

  private filtered(index: number): Float32Array {
    const { stride, taps } = this;
    const margin = 2 * FILTER_REACH * stride;
    const input = new Float32Array(2 * FRAME_SAMPLES + 2 * margin);
    input.set(tdmaFrame(index - 1).subarray(-margin));
    input.set(tdmaFrame(index), margin);
    input.set(tdmaFrame(index + 1).subarray(0, margin), margin + 2 * FRAME_SAMPLES);
    const output = new Float32Array((2 * FRAME_SAMPLES) / stride);
    for (let out = 0; out < output.length; out += 2) {
      let i = 0;
      let q = 0;
      for (let tap = 0, at = out * stride; tap < taps.length; tap += 2, at += 2) {
        i += taps[tap]! * input[at]! - taps[tap + 1]! * input[at + 1]!;
        q += taps[tap]! * input[at + 1]! + taps[tap + 1]! * input[at]!;
      }
      output[out] = i;
      output[out + 1] = q;
    }
    return output;
  }
}
