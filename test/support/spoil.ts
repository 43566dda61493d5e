import { closeSync, openSync, writeSync } from 'node:fs';
import Sqlite from 'better-sqlite3';

export function spoil(file: string, position: number, length: number) {
  const descriptor = openSync(file, 'r+');
  writeSync(descriptor, Buffer.alloc(length, 0xa5), 0, length, position);
  closeSync(descriptor);
}

export function spoilTable(file: string, table: string) {
  const db = new Sqlite(file);
  const page = db.prepare('SELECT rootpage FROM sqlite_schema WHERE name = ?').pluck().get(table);
  db.close();
  spoil(file, 4096 * (page - 1), 4096);
}
