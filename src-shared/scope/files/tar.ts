import { UserError } from '../../errors';
import { markAt, utf8At, type ByteSource } from './byte-source';

const BLOCK = 512;
const [SIZE_AT, SIZE_LENGTH, CHECKSUM_AT, TYPE_AT, MAGIC_AT] = [124, 12, 148, 156, 257];
const MAX_ENTRIES = 1000;
const MAX_NAME_BYTES = 8192;

export function isTar(source: ByteSource): boolean {
  return markAt(source, MAGIC_AT, 5) === 'ustar';
}

/** Octal text, or from 8 GB on a binary number with the top bit set. */
function sizeIn(field: Uint8Array): number {
  if (field[0] === 0x80) return field.subarray(1).reduce((size, byte) => size * 256 + byte, 0);
  return parseInt(String.fromCharCode(...field), 8);
}

/** The files of an archive. If it is cut short, the last one is smaller than it should be. */
export function readTar(source: ByteSource): { files: ByteSource[]; isCut: boolean } {
  const files: ByteSource[] = [];
  let next: { name?: string; size?: number } = {};
  for (let at = 0, seen = 0; at + BLOCK <= source.size && seen < MAX_ENTRIES; seen++) {
    const name = next.name ?? utf8At(source, at, 100).split('\0')[0]!;
    if (name === '') break;
    const size = next.size ?? sizeIn(source.read(at + SIZE_AT, SIZE_LENGTH));
    if (!(size >= 0)) throw new UserError('The SigMF archive is damaged.');
    const [type, start] = [markAt(source, at + TYPE_AT, 1), at + BLOCK];
    next = {};
    if (type === '0' || type === '\0') {
      const held = Math.min(size, source.size - start);
      files.push({ name, size: held, read: (offset, length) => source.read(start + offset, length) });
    } else if (type === 'L' || type === 'x') {
      // A long name or a large size comes in an entry of its own, ahead of its file.
      const text = utf8At(source, start, Math.min(size, MAX_NAME_BYTES));
      next.name = type === 'L' ? text.split('\0')[0] : /^\d+ path=(.*)$/m.exec(text)?.[1];
      next.size = Number(/^\d+ size=(\d+)$/m.exec(text)?.[1]) || undefined;
    }
    if (start + size > source.size) return { files, isCut: true };
    at = start + Math.ceil(size / BLOCK) * BLOCK;
  }
  return { files, isCut: false };
}

function headerOf(name: string, size: number): Uint8Array {
  const header = new Uint8Array(BLOCK);
  const put = (at: number, text: string): void =>
    header.set(
      [...text].map((each) => each.charCodeAt(0)),
      at,
    );
  const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, '0');
  put(0, name);
  put(100, ['0000644', octal(0, 7), octal(0, 7)].join('\0'));
  put(SIZE_AT, octal(size, size < 8 ** 11 ? 11 : 12));
  put(SIZE_AT + SIZE_LENGTH, octal(0, 11));
  put(CHECKSUM_AT, ' '.repeat(8));
  put(TYPE_AT, '0');
  put(MAGIC_AT, 'ustar\u000000');
  put(
    CHECKSUM_AT,
    `${octal(
      header.reduce((sum, byte) => sum + byte, 0),
      6,
    )}\0`,
  );
  return header;
}

/** Names are short and in ASCII. */
export function* writeTar(
  files: { name: string; size: number; pieces: Iterable<Uint8Array> }[],
): Generator<Uint8Array> {
  for (const { name, size, pieces } of files) {
    yield headerOf(name, size);
    yield* pieces;
    yield new Uint8Array((BLOCK - (size % BLOCK)) % BLOCK);
  }
  yield new Uint8Array(2 * BLOCK);
}
