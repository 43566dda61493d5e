import FFT from 'fft.js';

/** A complex FFT of one size, a power of two. Arrays hold real and imaginary parts in turn. */
export class Fourier {
  private readonly fft: FFT;
  private readonly output: Float64Array;

  constructor(readonly size: number) {
    this.fft = new FFT(size);
    this.output = new Float64Array(2 * size);
  }

  /** Unscaled, with zero frequency first. The result is overwritten by the next call. */
  transform(input: Float64Array): Float64Array {
    this.fft.transform(this.output, input);
    return this.output;
  }
}
