import { join } from 'node:path';
import { addArchiveCommands } from '@main/hosts/cli/archive-commands';
import Sqlite from 'better-sqlite3';
import { Command } from 'commander';
import { onTestFinished, vi } from 'vitest';
import { temporaryFolder } from './station-bench';

export const FORMAT_1 = 'test/fixtures/format-1/demo.sqlite';
export const ignore = () => undefined;
export const newFile = (name = 'file') => join(temporaryFolder(), name);

export function openFile(file: string, options = {}) {
  const db = new Sqlite(file, options);
  onTestFinished(() => void db.close());
  return db;
}

export const tablesOf = (db) =>
  db
    .prepare(`SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%'`)
    .pluck()
    .all();

export const rowsOf = (db, from: string) => db.prepare(`SELECT * FROM ${from}`).all();

export const contentOf = (db) => Object.fromEntries(tablesOf(db).map((table) => [table, rowsOf(db, table)]));

/** Every kind of secret that a station keeps. Each holds the word "hush". */
export async function giveSecrets({ sharing, station }, enabled = false) {
  await sharing.accounts.add({ name: 'hush-account', role: 'viewer', password: 'hush-password' });
  const edit = structuredClone(sharing.settings.of(station.kind));
  edit.value.outputs = {
    snmp: { enabled, host: '127.0.0.1', port: 16200, community: 'hush-community', inform: true },
    webhook: {
      enabled,
      url: 'http://hush-user:hush-word@127.0.0.1:9/hush-path?key=hush#hush',
      token: 'hush-token',
    },
  };
  sharing.settings.save(edit);
  return ['hush', sharing.accounts.file.value[0].password.salt];
}

/** Runs one of the archive commands in this process, and returns what it printed. */
export async function runCommand(...args: string[]) {
  const program = new Command().exitOverride();
  addArchiveCommands(program, { data: '', json: '' });
  const log = vi.spyOn(console, 'log').mockImplementation(ignore);
  try {
    await program.parseAsync(args, { from: 'user' });
    return log.mock.calls.join('\n');
  } finally {
    log.mockRestore();
  }
}
