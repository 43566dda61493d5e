import type { SampleRange, Samples } from '../samples';

const PIECE_SAMPLES = 2 ** 16;

/** A range of any length, in pieces small enough to hold. */
export function* piecesOf(
  samples: Samples,
  { from, to }: SampleRange,
  length = PIECE_SAMPLES,
): Generator<Float32Array> {
  for (let at = from; at < to; at += length) yield samples.read(at, Math.min(length, to - at));
}
