import type { SampleRange, Samples } from '../samples';

export const PIECE_SAMPLES = 2 ** 17;

/** A range of any length, in pieces small enough to hold. Each piece overwrites the one before. */
export function* piecesOf(
  samples: Samples,
  { from, to }: SampleRange,
  length = PIECE_SAMPLES,
): Generator<Float32Array> {
  const spare = new Float32Array(2 * Math.min(length, to - from));
  for (let at = from; at < to; at += length) {
    const count = Math.min(length, to - at);
    yield samples.read(at, count, spare.subarray(0, 2 * count));
  }
}
