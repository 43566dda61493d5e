import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { temporaryFolder } from './station-bench';

export const fixtureOf = (format: number, name: string) =>
  join(import.meta.dirname, `../fixtures/format-${format}`, name);

/** A data folder as the Clearsky of that format left it. */
export function oldFolder(format: number) {
  const folder = temporaryFolder();
  const file = join(folder, 'demo.sqlite');
  copyFileSync(fixtureOf(format, 'demo.sqlite'), file);
  return { folder, file };
}

export function contentsOf(file) {
  const db = new Sqlite(file, { readonly: true });
  const names = db.prepare(`SELECT name FROM sqlite_schema WHERE type = 'table'`).pluck().all();
  const tables = Object.fromEntries(names.map((name) => [name, db.prepare(`SELECT * FROM ${name}`).all()]));
  const version = db.pragma('user_version', { simple: true });
  db.close();
  return { version, tables };
}
