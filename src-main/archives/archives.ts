import { existsSync, readdirSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { ArchiveListing, ImportedArchive } from '@shared/api/archive-commands';
import { messageOf, UserError } from '@shared/errors';
import type { Database } from 'better-sqlite3';
import { describeFileError } from '../files/file-errors';
import type { Uploads } from '../files/uploads';
import { openForReading, openForWriting } from '../history/database';
import { MIGRATIONS } from '../history/migrations';
import { archiveFile, archiveIdOf, archivesFolder } from './archive-files';
import { summaryOfFile } from './archive-summary';
import { UNFINISHED_SUFFIX, unfinishedFile } from './import-archive';
import { runImport } from './run-import';

const MAX_OPEN = 4;

/** The imported archives of a data folder. The folder is their only list, so the command line may add to it at any time. */
export class Archives {
  /** The one used last comes last. */
  private readonly opened = new Map<number, Database>();
  private importing: { uploadId: string; share: number; abort: AbortController } | null = null;
  /** Reading every file at each question would hold up the sweeps. */
  private readonly summaries = new Map<number, ArchiveListing['archives'][number]>();

  constructor(private readonly dataFolder: string) {
    // What a crash left behind.
    for (const name of this.fileNames().filter((each) => each.endsWith(UNFINISHED_SUFFIX)))
      rm(join(archivesFolder(dataFolder), name)).catch(() => undefined);
  }

  list(): ArchiveListing {
    const listing: ArchiveListing = { archives: [], unreadable: [] };
    for (const id of this.fileNames().flatMap((name) => archiveIdOf(name) ?? [])) {
      try {
        if (!this.summaries.has(id)) this.summaries.set(id, summaryOfFile(this.dataFolder, id));
        listing.archives.push(this.summaries.get(id)!);
      } catch (error) {
        listing.unreadable.push({ id, problem: messageOf(error) });
      }
    }
    listing.archives.sort((a, b) => b.fromMs - a.fromMs || a.id - b.id);
    return listing;
  }

  /** For reading, and for use at once: it may be closed to make room for another. */
  open(archiveId: number): Database {
    const db = this.opened.get(archiveId) ?? this.openUpToDate(archiveId);
    this.opened.delete(archiveId);
    this.opened.set(archiveId, db);
    if (this.opened.size > MAX_OPEN) this.release(this.opened.keys().next().value!);
    return db;
  }

  /** Null when it was cancelled. */
  async importUpload(uploads: Uploads, uploadId: string): Promise<ImportedArchive | null> {
    if (this.importing) throw new UserError('Another archive is being imported. Try again when it is done.');
    const received = unfinishedFile(this.dataFolder);
    const task = (this.importing = { uploadId, share: 0, abort: new AbortController() });
    const { signal } = task.abort;
    try {
      await uploads.takeAsFile(uploadId, 'archive', received, signal);
      const onProgress = (share: number): void => void (task.share = share);
      return await runImport(received, this.dataFolder, { signal, onProgress });
    } catch (error) {
      if (signal.aborted) return null;
      throw error;
    } finally {
      this.importing = null;
      await rm(received, { force: true });
    }
  }

  progress(uploadId: string): number {
    return this.importing?.uploadId === uploadId ? this.importing.share : 0;
  }

  cancel(uploadId: string): void {
    if (this.importing?.uploadId === uploadId) this.importing.abort.abort();
  }

  remove(archiveId: number): void {
    this.release(archiveId);
    this.summaries.delete(archiveId);
    try {
      // With what an update of its format left beside it.
      for (const name of this.fileNames().filter((each) => each.startsWith(`${archiveId}.sqlite`)))
        rmSync(join(archivesFolder(this.dataFolder), name), { force: true });
    } catch (error) {
      throw new UserError(`The archive cannot be removed. ${describeFileError(error)}`);
    }
  }

  close(): void {
    this.importing?.abort.abort();
    for (const id of this.opened.keys()) this.release(id);
  }

  private fileNames(): string[] {
    try {
      return readdirSync(archivesFolder(this.dataFolder));
    } catch {
      // There is no folder before the first import, which says why if it cannot make one.
      return [];
    }
  }

  /** One that an earlier Clearsky imported is updated as a history is. */
  private openUpToDate(archiveId: number): Database {
    const file = archiveFile(this.dataFolder, archiveId);
    if (!existsSync(file)) throw new UserError('That archive has been removed.');
    const db = openForReading(file);
    if (db.pragma('user_version', { simple: true }) === MIGRATIONS.length) return db;
    db.close();
    openForWriting(file).exec('PRAGMA journal_mode = DELETE').close();
    return openForReading(file);
  }

  private release(archiveId: number): void {
    this.opened.get(archiveId)?.close();
    this.opened.delete(archiveId);
  }
}
