import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';

/** Half a step is 0.019 dB, the most that a level is off. */
const STEPS_PER_DB = 26;
/** Their low bytes are stored as they are: a code table would cost more than it saves. */
const SHORT_TRACE_POINTS = 150;
const MISSING = -0x8000;
const LARGEST = 0x7fff;

/**
 * Each level as its difference from the one before, folded so that small ones of either sign are small,
 * with all the low bytes ahead of all the high ones. Each half then has statistics that Huffman codes suit.
 */
export function packLevels(levels: Float32Array): Buffer {
  const { length } = levels;
  const planes = Buffer.alloc(2 * length);
  let previous = 0;
  for (let index = 0; index < length; index++) {
    const steps = Math.round(STEPS_PER_DB * levels[index]!);
    const code = Math.abs(steps) <= LARGEST ? steps : MISSING;
    const difference = ((code - previous) << 16) >> 16;
    const folded = (difference << 1) ^ (difference >> 15);
    planes[index] = folded & 0xff;
    planes[length + index] = (folded >> 8) & 0xff;
    previous = code;
  }
  const [low, high] = [
    planes.subarray(0, length),
    deflateRawSync(planes.subarray(length), { strategy: constants.Z_RLE }),
  ];
  if (length < SHORT_TRACE_POINTS) return Buffer.concat([low, high]);
  // A flush ends the first block without ending the stream, so each half gets a code table of its own.
  return Buffer.concat([
    deflateRawSync(low, { strategy: constants.Z_HUFFMAN_ONLY, finishFlush: constants.Z_SYNC_FLUSH }),
    high,
  ]);
}

/** `points` bounds what a damaged or foreign record can unpack to. */
export function unpackLevels(packed: Uint8Array, points: number): Float32Array {
  const plainBytes = points < SHORT_TRACE_POINTS ? points : 0;
  const inflated = inflateRawSync(packed.subarray(plainBytes), { maxOutputLength: Math.max(1, 2 * points) });
  const planes = Buffer.concat([packed.subarray(0, plainBytes), inflated]);
  let code = 0;
  return Float32Array.from({ length: points }, (_, index) => {
    const folded = planes[index]! | (planes[points + index]! << 8);
    code = ((code + ((folded >> 1) ^ -(folded & 1))) << 16) >> 16;
    return code === MISSING ? NaN : code / STEPS_PER_DB;
  });
}
