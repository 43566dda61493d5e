import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { INHERITED_KEY } from '../retention/storage';
import { firstBytes, openToInspect, sizeOf } from './inspect';

const HEADER_BYTES = 100;
const PAGE_COUNT_AT = 28;
const MAX_MENDED_BYTES = 64e6;

const SETTINGS = { documents: `key <> '${INHERITED_KEY}' AND json_valid(json)` };
const RECORDS = {
  document_versions: 'json_valid(json)',
  line_ups: 'json_valid(json)',
  alarms: 'json_valid(json)',
  alarm_events: '1',
  alarm_spectra: 'alarm_id IN (SELECT id FROM alarms WHERE open)',
};

/** Copies rows from each end of a table until it meets the damage. Returns how many were new. */
function copyRows(from: Database, to: Database, table: string, where: string): number {
  let copied = 0;
  for (const order of ['ASC', 'DESC']) {
    try {
      const rows = from.prepare<[], unknown[]>(
        `SELECT * FROM ${table} WHERE ${where} ORDER BY rowid ${order}`,
      );
      const places = rows.columns().map(() => '?');
      const insert = to.prepare(`INSERT OR IGNORE INTO ${table} VALUES (${places.join()})`);
      for (const row of rows.raw().iterate()) copied += insert.run(row).changes;
      break;
    } catch {
      // What cannot be read stays in the file that was set aside.
    }
  }
  return copied;
}

/** Returns how many documents it gave. */
function copyFrom(open: () => Database, to: Database, tables: Record<string, string>): number {
  let from: Database | undefined;
  try {
    const source = (from = open());
    // With this, SQLite reads a file that is shorter than its header says.
    source.unsafeMode().pragma('writable_schema = ON');
    return to.transaction(() =>
      Object.entries(tables).map(([table, where]) => copyRows(source, to, table, where)),
    )()[0]!;
  } catch {
    return 0;
  } finally {
    from?.close();
  }
}

/** A file whose header alone is spoilt can be read from a copy of its beginning, under a sound header. */
function copyFromMended(file: string, to: Database): number {
  const blank = new Sqlite(':memory:').exec('CREATE TABLE any (thing)');
  try {
    const bytes = firstBytes(file, Math.min(sizeOf(file), MAX_MENDED_BYTES));
    blank
      .serialize()
      .fill(0, PAGE_COUNT_AT, PAGE_COUNT_AT + 4)
      .copy(bytes, 0, 0, HEADER_BYTES);
    return copyFrom(() => new Sqlite(bytes, { readonly: true }), to, { ...SETTINGS, ...RECORDS });
  } catch {
    return 0;
  } finally {
    blank.close();
  }
}

function backupsOf(file: string): string[] {
  return readdirSync(dirname(file))
    .filter((name) => name.startsWith(`${basename(file)}.`) && name.endsWith('.bak'))
    .map((name) => join(dirname(file), name))
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
}

/** Fills a new history with the settings and alarms that can still be read. Returns the file that gave the set-up. */
export function salvage(damagedFile: string, to: Database, historyFile: string): string | null {
  const hasSetup = (): boolean =>
    to.prepare(`SELECT 1 FROM documents WHERE key = 'setup'`).get() !== undefined;
  if (copyFrom(() => openToInspect(damagedFile), to, { ...SETTINGS, ...RECORDS }) === 0)
    copyFromMended(damagedFile, to);
  if (hasSetup()) return damagedFile;
  for (const backup of backupsOf(historyFile)) {
    copyFrom(() => openToInspect(backup), to, SETTINGS);
    if (hasSetup()) return backup;
  }
  return null;
}
