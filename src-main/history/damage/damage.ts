import { messageOf } from '@shared/errors';
import Sqlite, { type Database } from 'better-sqlite3';

const found = new WeakMap<Database, string>();

/** Of the error or of one that caused it. */
function sqliteCodeOf(error: unknown): string {
  if (error instanceof Sqlite.SqliteError) return error.code;
  return error instanceof Error ? sqliteCodeOf(error.cause) : '';
}

export const isDamage = (error: unknown): boolean => /^SQLITE_(CORRUPT|NOTADB)/.test(sqliteCodeOf(error));

/** The disk is full, failing or locked: the same write may succeed later. */
export const isRefusal = (error: unknown): boolean =>
  /^SQLITE_(FULL|IOERR|BUSY|CANTOPEN|READONLY)/.test(sqliteCodeOf(error));

export const lacksSharedMemory = (error: unknown): boolean =>
  sqliteCodeOf(error).startsWith('SQLITE_IOERR_SHM');

/** Whoever meets damage in an open history says so here, and the station then sets the file aside. */
export function noteIfDamage(db: Database, error: unknown): void {
  if (isDamage(error)) noteDamage(db, messageOf(error));
}

export function noteDamage(db: Database, cause: string): void {
  found.set(db, cause);
}

export function damageNotedIn(db: Database): string | null {
  return found.get(db) ?? null;
}
