import { UserError } from '@shared/errors';
import type { ByteSource } from '@shared/scope/files/byte-source';
import { openRecording } from '@shared/scope/files/open-recording';
import type { OpenOptions, Recording } from '@shared/scope/files/recording';

/** Only workers have it, and the page's types leave their globals out. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** Each read is a round trip to the browser, so small ones are served from a window of this size. */
const WINDOW_BYTES = 32 * 1024;
const COLLECT_EVERY_BYTES = 4 * 2 ** 20;
const BALLAST_BYTES = 256 * 2 ** 20;

let uncollectedBytes = 0;

/**
 * Left to itself, the collector falls 200 MB behind a pass through a long file. Asking for a large
 * buffer makes it run now, and pages that are never touched take no memory.
 */
function promptCollector(readBytes: number): void {
  uncollectedBytes += readBytes;
  if (uncollectedBytes < COLLECT_EVERY_BYTES) return;
  uncollectedBytes = 0;
  try {
    new DataView(new ArrayBuffer(BALLAST_BYTES)).getUint8(0);
  } catch {
    // A refusal has made the collector run as well.
  }
}

function readSlice(file: File, offset: number, length: number): Uint8Array {
  promptCollector(length);
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(offset, offset + length)));
  } catch {
    throw new UserError('The file cannot be read. If it has been changed or moved, open it again.');
  }
}

function bytesOf(file: File): ByteSource {
  let held: { offset: number; bytes: Uint8Array } = { offset: 0, bytes: new Uint8Array() };
  function read(offset: number, length: number): Uint8Array {
    if (length >= WINDOW_BYTES) return readSlice(file, offset, length);
    if (offset < held.offset || offset + length > held.offset + held.bytes.length)
      held = { offset, bytes: readSlice(file, offset, WINDOW_BYTES) };
    return held.bytes.slice(offset - held.offset, offset - held.offset + length);
  }
  return { name: file.name, size: file.size, read };
}

/** Opens the user's files where they lie, to be read in slices. */
export function openFiles(files: File[], options: OpenOptions): Recording {
  return openRecording(files.map(bytesOf), options);
}
