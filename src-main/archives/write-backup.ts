import { rmSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { openForReading } from '../history/database';

const PAGES_PER_STEP = 1000;

/** A copy of the whole history, in the format that it has. A failure leaves no file. */
export async function writeBackup(
  sourceFile: string,
  outFile: string,
  onProgress: (share: number) => void,
): Promise<void> {
  const source = openForReading(sourceFile);
  try {
    // Without a snapshot held open, SQLite would start again each time that the station writes.
    source.exec('BEGIN; SELECT count(*) FROM sqlite_schema');
    writeFileSync(outFile, '');
    await source.backup(outFile, {
      progress: ({ totalPages, remainingPages }) => {
        onProgress(1 - remainingPages / totalPages);
        return PAGES_PER_STEP;
      },
    });
    // So that it opens as one file, even from a read-only disk.
    new Sqlite(outFile).exec('PRAGMA journal_mode = DELETE').close();
    onProgress(1);
  } catch (error) {
    rmSync(outFile, { force: true });
    throw error;
  } finally {
    source.close();
  }
}
