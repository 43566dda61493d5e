import { copyFileSync, mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { archiveFile, archivesFolder } from '@main/archives/archive-files';
import { writeMark } from '@main/archives/archive-mark';
import { Archives } from '@main/archives/archives';
import { importArchive } from '@main/archives/import-archive';
import { writeArchive } from '@main/archives/write-archive';
import { MIGRATIONS } from '@main/history/migrations';
import { UserError } from '@shared/errors';
import { expect, onTestFinished, test } from 'vitest';
import { FORMAT_1, ignore, newFile, openFile, rowsOf } from '../../support/archives';
import { temporaryFolder } from '../../support/station-bench';

function anArchive() {
  const [source, file] = [newFile(), newFile()];
  copyFileSync(FORMAT_1, source);
  writeArchive(source, { fromMs: 0, toMs: 4e12 }, file, ignore);
  return file;
}

const edited = (sql: string) => (file: string) =>
  openFile(file).exec(`PRAGMA foreign_keys = OFF; ${sql}`).close();
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true }).filter((name) => name !== 'archives');

test.each([
  ['empty', (file) => writeFileSync(file, ''), 'is empty'],
  ['text', (file) => writeFileSync(file, 'time,level\n'), 'not a Clearsky archive'],
  ['a backup', (file) => copyFileSync(FORMAT_1, file), 'A backup is restored'],
  ['cut short', (file) => truncateSync(file, 20_000), 'cut short'],
  ['too large', (file) => truncateSync(file, 4001e6), 'the limit is 4000 MB'],
  ['overwritten', (file) => writeFileSync(file, readFileSync(file).fill(7, 8192)), 'is damaged'],
  ['newer', edited('PRAGMA user_version = 999'), 'newer Clearsky'],
  [
    'a view for a table',
    edited('ALTER TABLE gaps RENAME TO g; CREATE VIEW gaps AS SELECT * FROM g'),
    'table gaps',
  ],
  [
    'a computed column',
    edited('ALTER TABLE gaps DROP end_ms; ALTER TABLE gaps ADD end_ms INTEGER AS (1)'),
    'table gaps',
  ],
  ['an orphan', edited('DELETE FROM series'), 'one that is missing'],
  ['an impossible time', edited(`INSERT INTO markers VALUES (1, 9e15, '', '')`), 'impossible time'],
  ['an unknown quantity', edited(`UPDATE series SET quantity = 'x' WHERE id = 1`), 'row of series'],
  ['a bad set-up', edited(`UPDATE document_versions SET json = '{}'`), 'row of document_versions'],
  [
    'a bad spectrum',
    edited(
      `INSERT INTO spectrum_layouts VALUES (1, '{}'); INSERT INTO spectra VALUES (1, 'a', 1, 1, x'00', NULL)`,
    ),
    'row of spectra',
  ],
  ['no session', edited('DELETE FROM sessions'), 'which session'],
])('%s is refused with the reason, and leaves nothing', async (_, spoil, reason) => {
  const [file, folder] = [anArchive(), temporaryFolder()];
  spoil(file);
  await expect(importArchive(file, folder, ignore)).rejects.toThrow(reason);
  expect(filesIn(folder)).toEqual([]);
});

test('nothing of the file’s own schema is taken over', async () => {
  const [file, folder] = [anArchive(), temporaryFolder()];
  edited(`CREATE TABLE extra_table (a); CREATE VIEW extra_view AS SELECT 1;
          CREATE TRIGGER extra_trigger AFTER INSERT ON readings BEGIN DELETE FROM readings; END`)(file);
  const { id } = await importArchive(file, folder, ignore);
  expect(readFileSync(archiveFile(folder, id)).includes('extra_')).toBe(false);
});

test('a cancelled import leaves nothing', async () => {
  const folder = temporaryFolder();
  const cancel = (share: number) => {
    if (share > 0) throw new UserError('Cancelled.');
  };
  await expect(importArchive(anArchive(), folder, cancel)).rejects.toThrow('Cancelled.');
  expect(filesIn(folder)).toEqual([]);
});

test('an older archive is brought up to date, on import or when it is next opened', async () => {
  const [file, folder] = [newFile(), temporaryFolder()];
  copyFileSync(FORMAT_1, file);
  const old = openFile(file).exec('PRAGMA journal_mode = DELETE');
  writeMark(old, { sessionRowId: 1, fromMs: 0, toMs: 4e12 });
  mkdirSync(archivesFolder(folder));
  copyFileSync(file, archiveFile(folder, 1));

  const archives = new Archives(folder);
  onTestFinished(() => archives.close());
  for (const id of [1, (await importArchive(file, folder, ignore)).id]) {
    expect(archives.open(id).pragma('user_version', { simple: true })).toBe(MIGRATIONS.length);
    expect(rowsOf(archives.open(id), 'readings')).toEqual(rowsOf(old, 'readings'));
    expect(rowsOf(archives.open(id), 'roll_ups').length).toBeGreaterThan(0);
    archives.remove(id);
  }
  expect(filesIn(folder)).toEqual([]);
});

test('a copy that was damaged later is listed as such, and importing it again mends it', async () => {
  const [file, folder] = [anArchive(), temporaryFolder()];
  const { id } = await importArchive(file, folder, ignore);
  writeFileSync(archiveFile(folder, id), 'rubbish');
  const archives = new Archives(folder);
  expect(archives.list()).toMatchObject({ archives: [], unreadable: [{ id }] });
  await importArchive(file, folder, ignore);
  expect(archives.list()).toMatchObject({ archives: [{ id }], unreadable: [] });
});
