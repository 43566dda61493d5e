import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '@shared/errors';
import Sqlite from 'better-sqlite3';
import { describeFileError } from '../files/file-errors';
import { archiveFile, archivesFolder } from './archive-files';
import { ARCHIVE_APPLICATION_ID } from './archive-mark';
import { summaryOfFile } from './archive-summary';
import { checkRows } from './check-rows';
import { buildDatabase, copyRows } from './copy-rows';
import { formatOfArchive, openForeign, requireOurTables } from './foreign-file';
import type { ImportedArchive } from '@shared/api/archive-commands';

export const UNFINISHED_SUFFIX = '.part';
const COPYING_SHARE = 0.7;
const ID_BYTES = 6;

/** Beside the archives, so that it becomes one by a rename. */
export function unfinishedFile(dataFolder: string): string {
  try {
    mkdirSync(archivesFolder(dataFolder), { recursive: true });
  } catch (error) {
    throw new UserError(`Cannot use ${archivesFolder(dataFolder)}: ${describeFileError(error)}`);
  }
  return join(archivesFolder(dataFolder), `${randomUUID()}${UNFINISHED_SUFFIX}`);
}

/** From its content, so that the same archive is always the same entry, whichever process imports it. */
async function idOf(file: string, stillWanted: () => void): Promise<number> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file, { highWaterMark: 1 << 20 })) {
    hash.update(chunk as Buffer);
    stillWanted();
  }
  return hash.digest().readUIntBE(0, ID_BYTES) + 1;
}

function rebuild(file: string, format: number, copy: string, onProgress: (share: number) => void): void {
  const foreign = openForeign(file);
  try {
    buildDatabase(copy, format, {
      fill(db) {
        requireOurTables(foreign, db);
        const from = (table: string): string => `${table} NOT INDEXED`;
        copyRows(foreign, db, { from }, (share) => onProgress(COPYING_SHARE * share));
      },
      finish(db) {
        db.pragma(`application_id = ${ARCHIVE_APPLICATION_ID}`);
        checkRows(db, (share) => onProgress(COPYING_SHARE + (1 - COPYING_SHARE) * share));
      },
    });
  } finally {
    foreign.close();
  }
}

function explain(error: unknown): UserError {
  if (error instanceof UserError) return error;
  const isOurDisk =
    error instanceof Sqlite.SqliteError ? /FULL|IOERR|CANTOPEN/.test(error.code) : 'syscall' in Object(error);
  return new UserError(
    isOurDisk
      ? `The archive cannot be stored: ${describeFileError(error)}`
      : `The archive is damaged: ${messageOf(error)}.`,
  );
}

/** Only the file's rows are taken, into a database of our own making. `onProgress` cancels by throwing a UserError. */
export async function importArchive(
  file: string,
  dataFolder: string,
  onProgress: (share: number) => void,
): Promise<ImportedArchive> {
  const format = formatOfArchive(file);
  const id = await idOf(file, () => onProgress(0));
  const target = archiveFile(dataFolder, id);
  if (existsSync(target)) {
    try {
      return { ...summaryOfFile(dataFolder, id), alreadyThere: true };
    } catch {
      // Our copy has been damaged since, and is made again.
    }
  }
  const copy = unfinishedFile(dataFolder);
  try {
    rebuild(file, format, copy, onProgress);
    onProgress(1);
    renameSync(copy, target);
  } catch (error) {
    rmSync(copy, { force: true });
    throw explain(error);
  }
  return { ...summaryOfFile(dataFolder, id), alreadyThere: false };
}
