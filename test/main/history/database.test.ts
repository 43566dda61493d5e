import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openForWriting } from '@main/history/database';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../support/station-bench';

const FIRST = 'CREATE TABLE t (a); INSERT INTO t VALUES (1)';
const SECOND = 'ALTER TABLE t ADD b DEFAULT 2';

test('migrates an older file, all or nothing', () => {
  const file = join(temporaryFolder(), 'history.sqlite');
  openForWriting(file, [FIRST]).close();
  const before = readFileSync(file);
  expect(() => openForWriting(file, [FIRST, SECOND, 'NONSENSE'])).toThrow(/from format 1 failed/);
  expect(readFileSync(file).equals(before)).toBe(true);
  const db = openForWriting(file, [FIRST, SECOND]);
  expect(db.prepare('SELECT * FROM t').all()).toEqual([{ a: 1, b: 2 }]);
  db.close();
});

test.each([
  [/newer Clearsky/, (file) => openForWriting(file, [FIRST, SECOND]).close()],
  [/another program/, (file) => new Sqlite(file).exec('CREATE TABLE recipes (name)').close()],
  [/not a database/, (file) => writeFileSync(file, 'damaged '.repeat(600))],
])('refuses a file untouched: %s', (message, make) => {
  const file = join(temporaryFolder(), 'history.sqlite');
  make(file);
  const before = readFileSync(file);
  expect(() => openForWriting(file, [FIRST])).toThrow(message);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('only an update makes a backup, as private as the original', () => {
  const file = join(temporaryFolder(), 'history.sqlite');
  openForWriting(file, [FIRST]).close();
  openForWriting(file, [FIRST]).close();
  expect(readdirSync(dirname(file))).toEqual(['history.sqlite']);
  chmodSync(file, 0o600);
  writeFileSync(`${file}.format-1.bak.part`, 'left by a crash');
  openForWriting(file, [FIRST, SECOND]).close();
  expect(readdirSync(dirname(file))).toEqual(['history.sqlite', 'history.sqlite.format-1.bak']);
  expect(statSync(`${file}.format-1.bak`).mode).toBe(statSync(file).mode);
});

test('without a backup there is no update', () => {
  const file = join(temporaryFolder(), 'history.sqlite');
  openForWriting(file, [FIRST]).close();
  const before = readFileSync(file);
  mkdirSync(`${file}.format-1.bak`);
  expect(() => openForWriting(file, [FIRST, SECOND])).toThrow(/backup .* could not be made/);
  expect(readFileSync(file).equals(before)).toBe(true);
});
