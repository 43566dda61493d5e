import { createReadStream } from 'node:fs';
import { lstat, mkdtemp, open, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { UserError } from '@shared/errors';
import { describeFileError } from './file-errors';

async function syncToDisk(path: string): Promise<void> {
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}

/**
 * Has a file made beside the target and then renames it, so that a failure leaves neither half a file nor a
 * lost old one. It is made in a folder of its own, which takes SQLite's side files away with it.
 */
export async function replaceWhole<T>(path: string, make: (partial: string) => Promise<T>): Promise<T> {
  const target = await lstat(path).catch(() => null);
  if (target?.isDirectory())
    throw new UserError(
      `Cannot write ${path}: ${describeFileError(Object.assign(new Error(), { code: 'EISDIR' }))}`,
    );
  // A link, a device or a pipe, such as /dev/stdout, must be written through and never replaced.
  const inPlace = target !== null && !target.isFile();
  let folder: string | undefined;
  try {
    folder = await mkdtemp(join(inPlace ? tmpdir() : dirname(path), '.clearsky-partial-'));
    const partial = join(folder, 'file');
    const result = await make(partial);
    if (inPlace) await writeFile(path, createReadStream(partial));
    else await syncToDisk(partial).then(() => rename(partial, path));
    return result;
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`Cannot write ${path}: ${describeFileError(error)}`);
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
  }
}

export function writeWhole(path: string, content: string | AsyncIterable<string>): Promise<void> {
  return replaceWhole(path, (partial) => writeFile(partial, content));
}
