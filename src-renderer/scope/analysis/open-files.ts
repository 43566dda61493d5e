import { UserError } from '@shared/errors';
import type { ByteSource } from '@shared/scope/files/byte-source';
import { openRecording } from '@shared/scope/files/open-recording';
import type { OpenOptions, Recording } from '@shared/scope/files/recording';
import { promptCollector } from './collector';

/** Only workers have it, and the page's types leave their globals out. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** Each read is a round trip to the browser, so small ones are served from a window of this size. */
const WINDOW_BYTES = 8 * 1024;
/** About what the browser spends on a read of any length. */
const READ_OVERHEAD_BYTES = 64 * 1024;

function readSlice(file: File, offset: number, length: number): Uint8Array {
  promptCollector(length + READ_OVERHEAD_BYTES);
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
