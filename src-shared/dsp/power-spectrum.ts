import { Fourier } from './fourier';
import { coherentGain, gaussianWindow, noiseBandwidthBins } from './windows';

/** At least two bins to an RBW. That also leaves room for the window to fall to a thousandth at its ends. */
export function fftSizeFor(sampleRateHz: number, rbwHz: number): number {
  return 2 ** Math.ceil(Math.log2((2 * sampleRateHz) / rbwHz));
}

/** Averages the power spectra of frames of I/Q. A complex tone of amplitude 1 reads a power of 1. */
export class PowerSpectrum {
  readonly size: number;
  readonly noiseBandwidthHz: number;
  /** Frames that start this many samples apart are as good as independent. */
  readonly hop: number;
  private readonly fourier: Fourier;
  private readonly window: Float64Array;
  private readonly frame: Float64Array;
  private readonly sums: Float64Array;
  private frames = 0;

  constructor(sampleRateHz: number, rbwHz: number) {
    this.size = fftSizeFor(sampleRateHz, rbwHz);
    const binHz = sampleRateHz / this.size;
    this.hop = Math.ceil(sampleRateHz / rbwHz);
    this.window = gaussianWindow(this.size, rbwHz / binHz);
    this.noiseBandwidthHz = noiseBandwidthBins(this.window) * binHz;
    this.fourier = new Fourier(this.size);
    this.frame = new Float64Array(2 * this.size);
    this.sums = new Float64Array(this.size);
  }

  samplesFor(frames: number): number {
    return this.size + (frames - 1) * this.hop;
  }

  /** One frame a call, so that the caller can let other work in between. */
  addFrame(iq: Float32Array, firstSample: number): void {
    const { size, frame, window, sums } = this;
    for (let at = 0; at < 2 * size; at++) frame[at] = iq[2 * firstSample + at]! * window[at >> 1]!;
    const bins = this.fourier.transform(frame);
    for (let bin = 0; bin < size; bin++) sums[bin]! += bins[2 * bin]! ** 2 + bins[2 * bin + 1]! ** 2;
    this.frames++;
  }

  /** The mean of the frames since the last call, by rising frequency, with zero frequency at `size / 2`. */
  takeMean(): Float64Array {
    const { size, sums } = this;
    const scale = 1 / (this.frames * coherentGain(this.window) ** 2);
    const powers = sums.map((_, bin) => sums[(bin + size / 2) % size]! * scale);
    sums.fill(0);
    this.frames = 0;
    return powers;
  }
}
