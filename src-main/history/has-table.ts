import type { Database } from 'better-sqlite3';

/** A file that is opened for reading is not updated, and may be of an older format. */
export function hasTable(db: Database, name: string): boolean {
  return db.prepare(`SELECT 1 FROM sqlite_schema WHERE type = 'table' AND name = ?`).get(name) !== undefined;
}
