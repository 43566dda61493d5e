import {
  interpolate,
  powerOfTwoFrom,
  type Series,
  seriesOf,
  spectrumOf,
  wrapIndex,
} from '../../dsp/complex-series';

const ARRAYS_A_STEP = 4;

/** A filter's output, shifted down by `shift` cycles a sample. */
export interface Filtered {
  series: Series;
  /** Of the recording, for each value of the series. */
  samplesPerValue: number;
  shift: number;
}

/** A stretch of samples held as its spectrum, so that any filter and any change of rate costs one inverse FFT. */
export class Recording {
  readonly count: number;
  readonly size: number;
  readonly spectrum: Series;

  constructor(
    readonly iq: Series,
    readonly isReal: boolean,
    /** Told about how many bytes each step leaves to the garbage collector. */
    private readonly onSpent?: (bytes: number) => void,
  ) {
    onSpent?.(ARRAYS_A_STEP * iq.byteLength);
    this.count = iq.length / 2;
    this.size = powerOfTwoFrom(this.count);
    this.spectrum = spectrumOf(iq, this.size);
    if (isReal) this.spectrum.fill(0, this.size);
  }

  part(from: number, to: number): Recording {
    return to - from === this.count
      ? this
      : new Recording(this.iq.subarray(2 * from, 2 * to), this.isReal, this.onSpent);
  }

  /** Passes `reach` either side of `center`, at a rate of `leastRate` or more. `gainAt` takes the offset from `center`. */
  filter(center: number, reach: number, leastRate: number, gainAt: (offset: number) => number): Filtered {
    const { size, spectrum } = this;
    const length = powerOfTwoFrom(leastRate * size);
    const centerBin = Math.round(center * size);
    const reachBins = Math.min(Math.ceil(reach * size), size / 2, length / 2);
    const passed = new Float64Array(2 * length);
    this.onSpent?.(ARRAYS_A_STEP * passed.byteLength);
    for (let step = -reachBins; step < reachBins; step++) {
      const gain = gainAt((centerBin + step) / size - center) / size;
      const from = 2 * wrapIndex(centerBin + step, size);
      const to = 2 * wrapIndex(step, length);
      passed[to] = gain * spectrum[from]!;
      passed[to + 1] = gain * spectrum[from + 1]!;
    }
    return { series: seriesOf(passed), samplesPerValue: size / length, shift: centerBin / size };
  }

  /** A filter's output without the padding. */
  unpadded({ series, samplesPerValue }: Filtered): Series {
    return series.subarray(0, 2 * Math.floor(this.count / samplesPerValue));
  }
}

/** `instants` are in samples of the recording. */
export function sampleAt({ series, samplesPerValue }: Filtered, instants: Float64Array, delay = 0): Series {
  return interpolate(
    series,
    instants.map((instant) => (instant + delay) / samplesPerValue),
  );
}
