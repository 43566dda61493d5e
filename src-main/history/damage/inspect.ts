import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { messageOf, UserError } from '@shared/errors';
import Sqlite, { type Database } from 'better-sqlite3';
import { refuseNewer } from '../database';
import { MIGRATIONS } from '../migrations';
import { isDamage, lacksSharedMemory } from './damage';

/** Up to this size every page is checked, in a few tenths of a second. */
const WHOLE_CHECK_BYTES = 32e6;
/** What a station reads in order to start. */
const VITAL_TABLES = ['documents', 'sessions', 'series', 'gaps', 'alarms', 'open_minutes'];
const MAGIC = 'SQLite format 3\0';
const USER_VERSION_AT = 60;

export const sizeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.size ?? 0;

export function firstBytes(file: string, count: number): Buffer {
  const bytes = Buffer.alloc(count);
  const descriptor = openSync(file, 'r');
  try {
    return bytes.subarray(0, readSync(descriptor, bytes, 0, count, 0));
  } finally {
    closeSync(descriptor);
  }
}

/** For reading a file that may be damaged, on a disk that may be full. */
export function openToInspect(file: string): Database {
  const db = new Sqlite(file, { readonly: true });
  try {
    db.pragma('user_version');
    return db;
  } catch (error) {
    if (!lacksSharedMemory(error)) return db;
    db.close();
    // On a full disk only a connection that keeps the file to itself can read it, and a read-only one cannot do that.
    return new Sqlite(file, { fileMustExist: true }).exec(
      'PRAGMA locking_mode = EXCLUSIVE; PRAGMA query_only = ON',
    );
  }
}

function refuseUnlessOurs(file: string, version: number, isForeign: boolean): void {
  try {
    if (isForeign) throw new Error('it is another program’s database.');
    refuseNewer(version, MIGRATIONS.length);
  } catch (error) {
    throw new UserError(`Cannot open the history ${file}: ${messageOf(error)}`);
  }
}

/** In a large file: the vital tables whole, and the ends of the others, which is where logging writes. */
function checkPages(db: Database, tables: string[], whole: boolean): string | null {
  const checks = whole ? ['1'] : VITAL_TABLES.filter((table) => tables.includes(table));
  if (checks.some((what) => db.pragma(`quick_check(${what})`, { simple: true }) !== 'ok'))
    return 'some of its pages are corrupt';
  for (const table of tables) db.prepare(`SELECT 1 FROM "${table}" LIMIT 1`).get();
  db.prepare('SELECT max((SELECT max(time_ms) FROM readings WHERE series_id = series.id)) FROM series').get();
  if (tables.includes('spectra')) db.prepare('SELECT levels FROM spectra ORDER BY id DESC LIMIT 1').get();
  return null;
}

/** Says how a history is damaged, or null, without writing to it. Throws for a file that is not ours to set aside. */
export function findDamage(file: string, wholeCheckBytes = WHOLE_CHECK_BYTES): string | null {
  if (sizeOf(file) === 0) return sizeOf(`${file}-wal`) > 0 ? 'it is empty, and only its log is left' : null;
  let db: Database | undefined;
  try {
    db = openToInspect(file);
    const version = db.pragma('user_version', { simple: true }) as number;
    const tables = db
      .prepare<[], string>(`SELECT name FROM sqlite_schema WHERE type = 'table'`)
      .pluck()
      .all();
    if (version === 0 && tables.length === 0) return null;
    const looksOurs =
      version > MIGRATIONS.length || ['documents', 'readings'].every((name) => tables.includes(name));
    refuseUnlessOurs(file, version, version === 0 || !looksOurs);
    return checkPages(db, tables, sizeOf(file) <= wholeCheckBytes);
  } catch (error) {
    if (error instanceof UserError) throw error;
    // Any other fault is met again, and explained, when the file is opened for writing.
    if (!isDamage(error)) return null;
    db?.close();
    const header = firstBytes(file, 100);
    if (header.length === 100 && header.toString('latin1').startsWith(MAGIC)) {
      const version = header.readUInt32BE(USER_VERSION_AT);
      refuseUnlessOurs(file, version, version === 0);
    }
    return messageOf(error);
  } finally {
    db?.close();
  }
}
