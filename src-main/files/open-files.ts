import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { UserError } from '@shared/errors';
import type { ByteSource } from '@shared/scope/files/byte-source';

/** Opens files for reading a piece at a time, and closes them all together. */
export class OpenFiles {
  private readonly descriptors: number[] = [];

  open(path: string): ByteSource {
    // Opening a pipe would wait for its writer.
    const stats = statSync(path);
    if (!stats.isFile())
      throw new UserError(`It is ${stats.isDirectory() ? 'a folder' : 'a pipe or device'}, not a file.`);
    const descriptor = openSync(path, 'r');
    this.descriptors.push(descriptor);
    return {
      name: path,
      size: fstatSync(descriptor).size,
      read(offset, length) {
        const bytes = new Uint8Array(length);
        for (let filled = 0; filled < length;) {
          const got = readSync(descriptor, bytes, filled, length - filled, offset + filled);
          if (got === 0) throw new UserError('The file was truncated while it was being read.');
          filled += got;
        }
        return bytes;
      },
    };
  }

  close(): void {
    for (const descriptor of this.descriptors.splice(0)) closeSync(descriptor);
  }
}
