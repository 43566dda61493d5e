import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { open, unlink, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createGunzip, gunzip } from 'node:zlib';
import { UPLOAD_LIMITS_BYTES, type UploadPurpose } from '@shared/api/upload-commands';
import { UserError } from '@shared/errors';
import type { Cancel, Clock } from '@shared/time/clock';
import { describeFileError } from './file-errors';

const MAX_UPLOADS = 4;
const ABANDONED_MS = 60_000;
/** Gzip makes what it cannot pack a little larger. */
const packedLimit = (bytes: number): number => 1.01 * bytes + 1024;

interface Upload {
  purpose: UploadPurpose;
  name: string;
  /** As announced, before it was packed. */
  bytes: number;
  receivedBytes: number;
  file: Promise<FileHandle>;
  keep: Cancel;
}

/** Unlinked at once, so that the system frees it when it is closed, even by a crash. */
async function namelessFile(path: string): Promise<FileHandle> {
  const file = await open(path, 'wx+', 0o600);
  await unlink(path);
  return file;
}

function upTo(maxBytes: number): (chunks: AsyncIterable<Buffer>) => AsyncGenerator<Buffer> {
  return async function* (chunks) {
    let bytes = 0;
    for await (const chunk of chunks) {
      if ((bytes += chunk.length) > maxBytes) throw new UserError('The file is larger than announced.');
      yield chunk;
    }
  };
}

/** Files on their way from a page, each a gzip stream in a temporary file. */
export class Uploads {
  private readonly underWay = new Map<string, Upload>();

  constructor(
    private readonly folder: string,
    private readonly clock: Clock,
  ) {}

  async begin(purpose: UploadPurpose, name: string, bytes: number): Promise<string> {
    const limitBytes = UPLOAD_LIMITS_BYTES[purpose];
    if (bytes > limitBytes)
      throw new UserError(`The file has ${Math.ceil(bytes / 1e6)} MB; the limit is ${limitBytes / 1e6} MB.`);
    if (this.underWay.size >= MAX_UPLOADS)
      throw new UserError('Too many files are being sent. Try again in a minute.');
    const id = randomUUID();
    const file = namelessFile(join(this.folder, `upload-${id}.tmp`));
    this.underWay.set(id, {
      purpose,
      name,
      bytes,
      receivedBytes: 0,
      file,
      keep: this.expire(id),
    });
    await this.orDiscard(id, file);
    return id;
  }

  async append(id: string, offset: number, chunk: Buffer): Promise<void> {
    const upload = this.find(id);
    if (offset !== upload.receivedBytes || offset + chunk.length > packedLimit(upload.bytes)) {
      await this.discard(id);
      throw new UserError('The file arrived out of order, or larger than announced. Send it again.');
    }
    upload.receivedBytes += chunk.length;
    upload.keep();
    upload.keep = this.expire(id);
    await this.orDiscard(
      id,
      upload.file.then((file) => file.write(chunk, 0, chunk.length, offset)),
    );
  }

  /** Ends the upload, and hands over what `unpackUpload` makes the file from. */
  async take(id: string, purpose: UploadPurpose): Promise<{ name: string; packed: Buffer }> {
    const upload = this.find(id);
    try {
      if (upload.purpose !== purpose) throw new UserError('The file was sent for another purpose.');
      return { name: upload.name, packed: await (await upload.file).readFile() };
    } finally {
      await this.discard(id);
    }
  }

  /** Ends the upload and unpacks it into a file, a piece at a time. The caller removes that file, also after a failure. */
  async takeAsFile(id: string, purpose: UploadPurpose, path: string, signal: AbortSignal): Promise<void> {
    const upload = this.find(id);
    upload.keep();
    try {
      if (upload.purpose !== purpose) throw new UserError('The file was sent for another purpose.');
      const packed = (await upload.file).createReadStream({ start: 0 });
      const unpacked = createWriteStream(path, { mode: 0o600 });
      await pipeline(packed, createGunzip({ chunkSize: 1 << 20 }), upTo(upload.bytes), unpacked, { signal });
    } catch (error) {
      if (error instanceof UserError) throw error;
      const isDamaged = (error as NodeJS.ErrnoException).code?.startsWith('Z_');
      throw new UserError(
        isDamaged
          ? 'The file arrived damaged. Send it again.'
          : `The station cannot keep the file. ${describeFileError(error)}`,
      );
    } finally {
      await this.discard(id);
    }
  }

  async discard(id: string): Promise<void> {
    const upload = this.underWay.get(id);
    this.underWay.delete(id);
    upload?.keep();
    await upload?.file.then((file) => file.close()).catch(() => undefined);
  }

  async close(): Promise<void> {
    await Promise.all([...this.underWay.keys()].map((id) => this.discard(id)));
  }

  private expire(id: string): Cancel {
    return this.clock.after(ABANDONED_MS, () => void this.discard(id));
  }

  private find(id: string): Upload {
    const upload = this.underWay.get(id);
    if (!upload) throw new UserError('The upload was cancelled or took too long. Send the file again.');
    return upload;
  }

  private async orDiscard(id: string, writing: Promise<unknown>): Promise<void> {
    try {
      await writing;
    } catch (error) {
      await this.discard(id);
      throw new UserError(`The station cannot keep the file. ${describeFileError(error)}`);
    }
  }
}

export async function unpackUpload(packed: Uint8Array, purpose: UploadPurpose): Promise<Buffer> {
  const maxOutputLength = UPLOAD_LIMITS_BYTES[purpose];
  try {
    return await promisify(gunzip)(packed, { maxOutputLength, chunkSize: 1 << 20 });
  } catch {
    throw new UserError(
      `The file arrived damaged, or is larger than the limit of ${maxOutputLength / 1e6} MB.`,
    );
  }
}
