import { isUtf8 } from 'node:buffer';
import { readFile, stat } from 'node:fs/promises';
import { UserError } from '@shared/errors';
import { describeFileError } from './file-errors';

const MAX_FILE_BYTES = 50e6;
const SNIFFED_BYTES = 400;
const WEIGHED_BYTES = 1e6;

function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, Latin text in UTF-16 shows as a zero in every other byte.
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > 0.4 * head.length) return 'utf-16le';
  return zeros(0) > 0.4 * head.length ? 'utf-16be' : null;
}

/** UTF-8 or UTF-16, with or without a mark, or else the Western Windows code page. */
export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return utf16;
  if (isUtf8(bytes) || (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf)) return 'utf-8';
  // One stray byte must not garble every accent in a file that is otherwise UTF-8.
  const beyondAscii = new TextDecoder().decode(bytes.subarray(0, WEIGHED_BYTES)).match(/\P{ASCII}/gu) ?? [];
  const damaged = beyondAscii.filter((character) => character === '\ufffd').length;
  return 3 * damaged < beyondAscii.length ? 'utf-8' : 'windows-1252';
}

export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** A file over the limit is refused before any of it is read. */
export async function readFileUpTo(path: string, maxBytes: number): Promise<Uint8Array> {
  try {
    const { size } = await stat(path);
    if (size > maxBytes) {
      throw new UserError(`The file has ${Math.ceil(size / 1e6)} MB; the limit is ${maxBytes / 1e6} MB.`);
    }
    return await readFile(path);
  } catch (error) {
    throw new UserError(describeFileError(error));
  }
}

export async function readTextFile(path: string, maxBytes = MAX_FILE_BYTES): Promise<string> {
  return decodeText(await readFileUpTo(path, maxBytes));
}
