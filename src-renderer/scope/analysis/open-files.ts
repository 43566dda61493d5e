import { UserError } from '@shared/errors';
import type { ByteSource } from '@shared/scope/files/byte-source';
import { openRecording } from '@shared/scope/files/open-recording';
import type { OpenOptions, Recording } from '@shared/scope/files/recording';

/** Only workers have it, and the page's types leave their globals out. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** Each read is a round trip to the browser, so small ones are served from a window of this size. */
const WINDOW_BYTES = 64 * 1024;

/** Gives a buffer up, or in a long pass the collector falls far behind. `transfer(0)` frees none that a FileReader made. */
function release(buffer: ArrayBuffer): void {
  structuredClone(null, { transfer: [buffer] });
}

function readSlice(file: File, offset: number, length: number): ArrayBuffer {
  try {
    return new FileReaderSync().readAsArrayBuffer(file.slice(offset, offset + length));
  } catch {
    throw new UserError('The file cannot be read. If it has been changed or moved, open it again.');
  }
}

function bytesOf(file: File, onLend: (buffer: ArrayBuffer) => void): ByteSource {
  let held = { offset: 0, buffer: new ArrayBuffer(0) };
  function read(offset: number, length: number): Uint8Array {
    if (length >= WINDOW_BYTES) {
      const buffer = readSlice(file, offset, length);
      onLend(buffer);
      return new Uint8Array(buffer);
    }
    if (offset < held.offset || offset + length > held.offset + held.buffer.byteLength) {
      release(held.buffer);
      held = { offset, buffer: readSlice(file, offset, WINDOW_BYTES) };
    }
    return new Uint8Array(held.buffer.slice(offset - held.offset, offset - held.offset + length));
  }
  return { name: file.name, size: file.size, read };
}

/** Opens the user's files where they lie, to be read in slices. */
export function openFiles(files: File[], options: OpenOptions): Recording {
  const lent: ArrayBuffer[] = [];
  const recording = openRecording(
    files.map((file) => bytesOf(file, (buffer) => lent.push(buffer))),
    options,
  );
  lent.length = 0;
  function read(from: number, count: number): Float32Array {
    const iq = recording.samples.read(from, count);
    for (const buffer of lent.splice(0)) if (buffer !== iq.buffer) release(buffer);
    return iq;
  }
  return { ...recording, samples: { ...recording.samples, read } };
}
