import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { UPLOAD_LIMITS_BYTES } from '@shared/api/upload-commands';
import { UserError } from '@shared/errors';
import Sqlite, { type Database } from 'better-sqlite3';
import { describeFileError } from '../files/file-errors';
import { MIGRATIONS } from '../history/migrations';
import { ARCHIVE_APPLICATION_ID } from './archive-mark';
import { archivedTablesOf, columnsOf } from './copy-rows';

const SQLITE_MAGIC = 'SQLite format 3\0';
const HEADER = { bytes: 100, pageSize: 16, pages: 28, userVersion: 60, applicationId: 68 };
/** Bounds the memory that one row can take. */
export const MAX_VALUE_BYTES = 32e6;

function readHeader(file: string): { header: Buffer; bytes: number } {
  try {
    const descriptor = openSync(file, 'r');
    try {
      const header = Buffer.alloc(HEADER.bytes);
      readSync(descriptor, header, 0, HEADER.bytes, 0);
      return { header, bytes: fstatSync(descriptor).size };
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw new UserError(describeFileError(error));
  }
}

/** Judges a file by its first bytes, before SQLite sees it, and returns its format. */
export function formatOfArchive(file: string): number {
  const { header, bytes } = readHeader(file);
  const limitBytes = UPLOAD_LIMITS_BYTES.archive;
  if (bytes > limitBytes)
    throw new UserError(`The file has ${Math.ceil(bytes / 1e6)} MB; the limit is ${limitBytes / 1e6} MB.`);
  if (bytes === 0) throw new UserError('The file is empty.');
  if (header.toString('latin1', 0, SQLITE_MAGIC.length) !== SQLITE_MAGIC)
    throw new UserError('It is not a Clearsky archive. Export the session in the format Archive.');
  const pageBytes = header.readUInt16BE(HEADER.pageSize);
  if (bytes < Math.max(HEADER.bytes, pageBytes * header.readUInt32BE(HEADER.pages)))
    throw new UserError('The file is cut short. Copy it again.');
  const format = header.readInt32BE(HEADER.userVersion);
  if (header.readInt32BE(HEADER.applicationId) !== ARCHIVE_APPLICATION_ID || format < 1)
    throw new UserError('It is a database, but not a Clearsky archive. A backup is restored, not imported.');
  if (format > MIGRATIONS.length) {
    throw new UserError(
      `It has format ${format}, from a newer Clearsky; this one knows formats up to ${MIGRATIONS.length}. Update Clearsky.`,
    );
  }
  return format;
}

export function openForeign(file: string): Database {
  const db = new Sqlite(file, { readonly: true, fileMustExist: true });
  try {
    return db.exec('PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON; BEGIN');
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Reading a view, a virtual table or a computed column would run the file's own SQL, so only tables like ours will do. */
export function requireOurTables(foreign: Database, ours: Database): void {
  const definitionOf = foreign
    .prepare<[string], string>(
      `SELECT sql FROM sqlite_schema WHERE type = 'table' AND name = ? AND rootpage > 0 AND sql LIKE 'CREATE TABLE %'`,
    )
    .pluck();
  for (const table of archivedTablesOf(ours)) {
    const columns = columnsOf(ours, table);
    if (!definitionOf.get(table) || !isDeepStrictEqual(columnsOf(foreign, table), columns))
      throw new Error(`its table ${table} is missing or altered`);
    const tooLong = columns.map(({ name }) => `octet_length("${name}") > ${MAX_VALUE_BYTES}`).join(' OR ');
    if (foreign.prepare(`SELECT 1 FROM ${table} NOT INDEXED WHERE ${tooLong}`).get())
      throw new Error(`a value in ${table} has more than ${MAX_VALUE_BYTES / 1e6} MB`);
  }
}
