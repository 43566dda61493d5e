import { rmSync, writeFileSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { MIGRATIONS } from '../history/migrations';
import { ARCHIVED_ROWS } from './archive-tables';

const ROWS_PER_REPORT = 2000;

export interface Column {
  name: string;
  type: string;
  hidden: number;
}

export function columnsOf(db: Database, table: string): Column[] {
  return db.prepare<[string], Column>('SELECT name, type, hidden FROM pragma_table_xinfo(?)').all(table);
}

/** Those that a database of this format has. */
export function archivedTablesOf(db: Database): string[] {
  return Object.keys(ARCHIVED_ROWS).filter((table) => columnsOf(db, table).length > 0);
}

/**
 * Makes a database of an older or today's format for `fill`, brings it up to today's, and lets `finish` end
 * the work. A failure leaves no file.
 */
export function buildDatabase(
  file: string,
  format: number,
  steps: { fill(db: Database): void; finish(db: Database): void },
): void {
  writeFileSync(file, '');
  const db = new Sqlite(file);
  try {
    // Tables fill in any order, and what is deleted must not linger in the file's free space.
    db.exec('PRAGMA journal_mode = MEMORY; PRAGMA foreign_keys = OFF; PRAGMA secure_delete = ON');
    db.transaction(() => {
      for (const migration of MIGRATIONS.slice(0, format)) db.exec(migration);
      steps.fill(db);
      for (const migration of MIGRATIONS.slice(format)) db.exec(migration);
      db.pragma(`user_version = ${MIGRATIONS.length}`);
      steps.finish(db);
    })();
    db.close();
  } catch (error) {
    db.close();
    rmSync(file, { force: true });
    throw error;
  }
}

/** A row at a time. `from` gives what follows FROM for a table, and may use the named `values`. */
export function copyRows(
  source: Database,
  target: Database,
  { from, values = {} }: { from: (table: string) => string; values?: object },
  onProgress: (share: number) => void,
): void {
  const tables = archivedTablesOf(target);
  const countOf = (table: string): number =>
    source
      .prepare<object, number>(`SELECT count(*) FROM ${from(table)}`)
      .pluck()
      .get(values)!;
  const total = tables.reduce((sum, table) => sum + countOf(table), 0);
  let copied = 0;
  for (const table of tables) {
    const names = columnsOf(target, table).map(({ name }) => `"${name}"`);
    const insert = target.prepare(
      `INSERT INTO ${table} (${names.join()}) VALUES (${names.map(() => '?').join()})`,
    );
    const select = source.prepare<object, unknown[]>(`SELECT ${names.join()} FROM ${from(table)}`).raw();
    for (const row of select.iterate(values)) {
      insert.run(row);
      if (++copied % ROWS_PER_REPORT === 0) onProgress(copied / total);
    }
  }
}
