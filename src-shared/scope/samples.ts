/** Samples that were lost. Those before `at` and those from `at` on do not follow one another. */
export interface SampleGap {
  at: number;
  /** Null when the source cannot tell how many. */
  lostSamples: number | null;
}

export interface SampleFacts {
  sampleRateHz: number;
  /** Without the lost ones. */
  count: number;
  /** The frequency at 0 Hz, where it is known. */
  centerHz: number | null;
  /** What 10·log(I² + Q²) is in. */
  unit: 'dBm' | 'dBFS';
  /** A real signal, such as an audio IF: every Q is 0, and only frequencies above 0 Hz mean anything. */
  isReal: boolean;
  /** In order. */
  gaps: SampleGap[];
  /** UTC of the first sample. */
  startMs: number | null;
  simulated: boolean;
}

/** A recording of any length, read a piece at a time. */
export interface Samples extends SampleFacts {
  /** I and Q in turn. The range must lie within the recording. `spare`, of just that length, may be filled and returned. */
  read(from: number, count: number, spare?: Float32Array): Float32Array;
}

/** Samples `from` up to but not including `to`. */
export interface SampleRange {
  from: number;
  to: number;
}

/** The time of a sample since the first, counting the samples that are known to be lost. */
export function secondsAt({ gaps, sampleRateHz }: SampleFacts, sample: number): number {
  const lost = gaps.reduce((sum, { at, lostSamples }) => sum + (at <= sample ? (lostSamples ?? 0) : 0), 0);
  return (sample + lost) / sampleRateHz;
}

/** The parts of a range between its gaps. No measurement may run from one into the next. */
export function unbrokenRanges({ gaps }: SampleFacts, { from, to }: SampleRange): SampleRange[] {
  const edges = [from, ...gaps.map(({ at }) => at).filter((at) => at > from && at < to), to];
  return edges.slice(1).map((end, index) => ({ from: edges[index]!, to: end }));
}
