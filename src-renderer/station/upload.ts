import { BRIDGE_NAME } from '@shared/api/desktop-bridge';
import { UPLOAD_CHUNK_BYTES, type UploadPurpose } from '@shared/api/upload-commands';
import { useStation } from './station-store';

/** As base64, a chunk in this time is 85% of what a socket may send. The first few megabytes may go faster. */
const CHUNK_PERIOD_MS = 600;
const BURST_CHUNKS = 16;
const READ_BYTES = 256 * 1024;
const BYTES_PER_CALL = 8192;

/** When the chunks sent so far will have been paid for. Shared, so that files sent in a row stay under the limit too. */
let paidUntilMs = 0;

async function waitForTurn(): Promise<void> {
  // The desktop's IPC has no limit of rate.
  if (window[BRIDGE_NAME]) return;
  paidUntilMs = Math.max(paidUntilMs, performance.now()) + CHUNK_PERIOD_MS;
  const waitMs = paidUntilMs - performance.now() - BURST_CHUNKS * CHUNK_PERIOD_MS;
  if (waitMs > 0) await new Promise((resolve) => setTimeout(resolve, waitMs));
}

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL)
    text += String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_CALL));
  return btoa(text);
}

async function* packedChunks(file: File, onProgress: (share: number) => void): AsyncGenerator<Uint8Array> {
  let readBytes = 0;
  const source = new ReadableStream<BufferSource>({
    async pull(controller) {
      if (readBytes >= file.size) return controller.close();
      controller.enqueue(await file.slice(readBytes, (readBytes += READ_BYTES)).arrayBuffer());
      onProgress(Math.min(1, readBytes / file.size));
    },
  });
  const reader = source.pipeThrough(new CompressionStream('gzip')).getReader();
  const chunk = new Uint8Array(UPLOAD_CHUNK_BYTES);
  let filled = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    for (let rest = read.value; rest.length > 0;) {
      const part = rest.subarray(0, chunk.length - filled);
      chunk.set(part, filled);
      rest = rest.subarray(part.length);
      filled = (filled + part.length) % chunk.length;
      if (filled === 0) yield chunk;
    }
  }
  if (filled > 0) yield chunk.subarray(0, filled);
}

/** Sends a file to the station, and returns the id by which a command can take it. Throws once `signal` is aborted. */
export async function uploadFile(
  file: File,
  purpose: UploadPurpose,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<string> {
  const station = useStation();
  const { uploadId } = await station.call('upload.begin', { purpose, name: file.name, bytes: file.size });
  try {
    let offset = 0;
    for await (const chunk of packedChunks(file, onProgress)) {
      await waitForTurn();
      await station.call('upload.append', { uploadId, offset, base64: toBase64(chunk) });
      offset += chunk.length;
      signal.throwIfAborted();
    }
    return uploadId;
  } catch (error) {
    // A station that cannot be told drops the upload by itself.
    await station.call('upload.cancel', { uploadId }).catch(() => undefined);
    throw error;
  }
}
