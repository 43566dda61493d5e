import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { messageOf, UserError } from '@shared/errors';
import Sqlite, { type Database } from 'better-sqlite3';
import { lacksSharedMemory } from './damage/damage';
import { MIGRATIONS } from './migrations';

/** Writes run on the thread that sweeps, so they never wait long for another program's lock. */
const WRITE_LOCK_WAIT_MS = 100;
/** The log grows while a long export reads, and is cut back to this afterwards. */
const WAL_LIMIT_BYTES = 16e6;

function open(
  file: string,
  options: Sqlite.Options,
  prepare: (db: Database, version: number) => void,
  alone = false,
): Database {
  let db: Database | undefined;
  try {
    db = new Sqlite(file, options);
    if (alone) db.pragma('locking_mode = EXCLUSIVE');
    prepare(db, db.pragma('user_version', { simple: true }) as number);
    return db;
  } catch (error) {
    db?.close();
    throw new UserError(`Cannot open the history ${file}: ${messageOf(error)}`, { cause: error });
  }
}

export function refuseNewer(version: number, known: number): void {
  if (version > known) {
    throw new Error(
      `it has format ${version}, from a newer Clearsky; this one knows formats up to ${known}.`,
    );
  }
}

/** Written under another name first, so that a file with the backup's name is always a whole one. */
function backUp(db: Database, version: number): void {
  const backup = `${db.name}.format-${version}.bak`;
  const unfinished = `${backup}.part`;
  try {
    rmSync(unfinished, { force: true });
    // It holds the same passwords and tokens, so it is no more readable than the original.
    writeFileSync(unfinished, '', { mode: statSync(db.name).mode });
    db.prepare('VACUUM INTO ?').run(unfinished);
    renameSync(unfinished, backup);
  } catch (error) {
    rmSync(unfinished, { force: true });
    throw new Error(
      `it needs updating, and the backup ${backup} could not be made first (${messageOf(error)}). Nothing was changed.`,
      { cause: error },
    );
  }
}

function migrate(db: Database, version: number, migrations: string[]): void {
  if (version > 0) backUp(db, version);
  try {
    db.transaction(() => {
      for (const migration of migrations.slice(version)) db.exec(migration);
      db.pragma(`user_version = ${migrations.length}`);
    })();
  } catch (error) {
    throw new Error(`updating it from format ${version} failed (${messageOf(error)}). Nothing was changed.`, {
      cause: error,
    });
  }
}

export function openForWriting(file: string, migrations = MIGRATIONS): Database {
  const prepare = (db: Database, version: number): void => {
    refuseNewer(version, migrations.length);
    if (version === 0 && db.prepare('SELECT 1 FROM sqlite_schema').get())
      throw new Error('it is another program’s database.');
    // Only a new file can be given this, which lets pruning shorten it.
    if (version === 0) db.pragma('auto_vacuum = INCREMENTAL');
    db.pragma('foreign_keys = ON');
    db.pragma('synchronous = FULL');
    // Ahead of the journal mode, which would change a file even though its update fails.
    if (version < migrations.length) migrate(db, version, migrations);
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = NORMAL');
    db.pragma(`busy_timeout = ${WRITE_LOCK_WAIT_MS}`);
    db.pragma(`journal_size_limit = ${WAL_LIMIT_BYTES}`);
  };
  try {
    return open(file, {}, prepare);
  } catch (error) {
    if (!lacksSharedMemory(error)) throw error;
    // A full disk has no room for the -shm file, and a connection that keeps the file to itself needs none.
    return open(file, {}, prepare, true);
  }
}

/** Lets exports and other readers back into a file that was opened on a full disk. True when there was nothing to do. */
export function shareAgain(db: Database): boolean {
  try {
    const is = (name: string, mode: string): boolean => db.pragma(name, { simple: true }) === mode;
    if (!is('locking_mode', 'exclusive') && !is('journal_mode', 'delete')) return true;
    db.exec('PRAGMA journal_mode = DELETE; PRAGMA locking_mode = NORMAL; PRAGMA journal_mode = WAL');
  } catch {
    // The disk has filled again. Writes will say so, and this is tried again once they succeed.
  }
  return false;
}

/** Safe beside a running station. An older file is not updated, so only the tables of format 1 are certain. */
export function openForReading(file: string): Database {
  return open(file, { readonly: true, fileMustExist: true }, (_, version) => {
    refuseNewer(version, MIGRATIONS.length);
    if (version === 0) throw new Error('it holds no Clearsky history.');
  });
}
