import { UserError } from '../../errors';
import { bytesAt, markAt, viewOf, type ByteSource } from './byte-source';
import { sampleBytes, type ValueType } from './datatypes';
import type { Layout } from './recording';

const [PCM, FLOAT, EXTENSIBLE] = [1, 3, 0xfffe];
const VALUE_TYPES: Record<number, Record<number, ValueType>> = {
  [PCM]: { 1: 'u8', 2: 'i16', 3: 'i24', 4: 'i32' },
  [FLOAT]: { 4: 'f32', 8: 'f64' },
};
const SIZE_ELSEWHERE = 0xffffffff;
/** What programs that write to a pipe put in place of a size. */
const OPEN_SIZES = [0, SIZE_ELSEWHERE, 0x7fffffff, 0x7ffff000];
/** Some writers count their own header as data. */
const SLIGHT_BYTES = 64;
const MAX_CHUNKS = 1000;
const CUT_HEADER = 'The WAV file is truncated or damaged: it ends before its samples begin.';

interface Chunk {
  offset: number;
  size: number;
}

export function isWav(source: ByteSource): boolean {
  return /^(RIFF|RF64|BW64)/.test(markAt(source, 0, 4));
}

function chunksUpToData(source: ByteSource): Map<string, Chunk> {
  const chunks = new Map<string, Chunk>();
  for (let at = 12, seen = 0; at + 8 <= source.size && seen < MAX_CHUNKS; seen++) {
    const size = viewOf(source.read(at + 4, 4)).getUint32(0, true);
    chunks.set(markAt(source, at, 4), { offset: at + 8, size });
    if (chunks.has('data') && chunks.has('fmt ')) break;
    at += 8 + size + (size % 2);
  }
  return chunks;
}

function bodyOf(source: ByteSource, chunk: Chunk | undefined, length: number): DataView | null {
  const bytes = chunk && chunk.size >= length ? bytesAt(source, chunk.offset, length) : null;
  return bytes?.length === length ? viewOf(bytes) : null;
}

export function wavLayout(source: ByteSource): Layout {
  if (source.size >= 12 && markAt(source, 8, 4) !== 'WAVE') {
    throw new UserError('The file is a RIFF file, but not a WAV recording.');
  }
  const chunks = chunksUpToData(source);
  const [data, header] = [chunks.get('data'), bodyOf(source, chunks.get('fmt '), 16)];
  if (!data || !header) throw new UserError(CUT_HEADER);

  const [tag, channels, bits] = [
    header.getUint16(0, true),
    header.getUint16(2, true),
    header.getUint16(14, true),
  ];
  const coding =
    tag === EXTENSIBLE ? (bodyOf(source, chunks.get('fmt '), 26)?.getUint16(24, true) ?? tag) : tag;
  if (channels !== 1 && channels !== 2) {
    throw new UserError(`The WAV file has ${channels} channels. Clearsky reads one (IF) or two (I and Q).`);
  }
  const value = VALUE_TYPES[coding]?.[Math.ceil(bits / 8)];
  if (!value) {
    throw new UserError(
      `The WAV file’s coding (${coding}, ${bits} bits) is neither plain PCM nor floating point.`,
    );
  }
  const type = { value, isReal: channels === 1, littleEndian: true };
  const strideBytes = sampleBytes(type);

  const longSizes = data.size === SIZE_ELSEWHERE ? bodyOf(source, chunks.get('ds64'), 16) : null;
  const stated = longSizes ? Number(longSizes.getBigUint64(8, true)) : data.size;
  const held = source.size - data.offset;
  // Past 4 GB a plain WAV's size wraps round.
  const isOpen = OPEN_SIZES.includes(stated) || (!longSizes && held > SIZE_ELSEWHERE);
  const missing = isOpen ? 0 : stated - held;
  const notes: string[] = [];
  if (isOpen) notes.push('The WAV header gives no usable length, so the file is read to its end.');
  if (missing > 0 && missing <= SLIGHT_BYTES) {
    notes.push(
      `The WAV header states ${missing} bytes more than the file holds: it may be slightly truncated.`,
    );
  }
  return {
    format: `WAV, ${type.isReal ? 'mono IF' : 'stereo I/Q'}, ${bits}-bit${coding === FLOAT ? ' float' : ''}`,
    source,
    type,
    strideBytes,
    extents: [{ from: 0, offset: data.offset }],
    count: Math.floor((isOpen ? held : Math.min(stated, held)) / strideBytes),
    sampleRateHz: header.getUint32(4, true) || null,
    facts: {},
    truncation:
      missing > SLIGHT_BYTES ? `its header states ${stated} bytes of samples, and it holds ${held}` : null,
    notes,
  };
}
