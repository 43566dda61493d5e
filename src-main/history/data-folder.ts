import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { STATION_KINDS, type StationKind } from '@shared/api/state';
import { messageOf, UserError } from '@shared/errors';
import Sqlite from 'better-sqlite3';
import envPaths from 'env-paths';

const HISTORY_FILES: Record<StationKind, string> = { demo: 'demo.sqlite', own: 'station.sqlite' };
const LAST_STATION_FILE = 'last-station.txt';
const LOCK_FILE = 'station.lock';
const STATION_FILES = /^(station|demo)\.(sqlite(-wal|-shm)?|lock)$|^(sharing|accounts|sign-ins)\.json$/i;

/** The same for the desktop app and the command line, so that `export` finds what the window logged. */
export function defaultDataFolder(): string {
  return process.env.CLEARSKY_DATA || envPaths('clearsky', { suffix: '' }).data;
}

export function historyFile(folder: string, kind: StationKind): string {
  return join(folder, HISTORY_FILES[kind]);
}

/** A slip of the hand must not put a copy in the place of the station's own files. */
export function refuseStationFile(out: string, folder = defaultDataFolder()): void {
  const isInFolder = existsSync(dirname(out)) && realpathSync(dirname(out)) === realpathSync(folder);
  if (isInFolder && STATION_FILES.test(basename(out)))
    throw new UserError(`${out} belongs to the data folder. Choose another name.`);
}

/** For a command that is given no data folder: one that a station has used is known by its lock. */
export function refuseAnyStationFile(out: string): void {
  if (existsSync(join(dirname(out), LOCK_FILE))) refuseStationFile(out, dirname(out));
}

/** The station that was open last; on a first launch, the demo. */
export function lastStationKind(folder: string): StationKind {
  const file = join(folder, LAST_STATION_FILE);
  const text = existsSync(file) ? readFileSync(file, 'utf8').trim() : '';
  return (
    STATION_KINDS.find((kind) => kind === text) ?? (existsSync(historyFile(folder, 'own')) ? 'own' : 'demo')
  );
}

export function rememberStationKind(folder: string, kind: StationKind): void {
  try {
    writeFileSync(join(folder, LAST_STATION_FILE), `${kind}\n`);
  } catch {
    // On a full disk the switch has still happened, and the history's own alarm tells of the disk.
  }
}

/**
 * Claims the folder for one station, and returns the release. The claim is SQLite's own lock on an
 * empty file: the system lets go of it when the process dies, so a crash leaves nothing to clean up.
 */
export function claimDataFolder(folder: string): () => void {
  let lock: Sqlite.Database | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    lock = new Sqlite(join(folder, LOCK_FILE), { timeout: 0 });
    lock.pragma('journal_mode = MEMORY');
    lock.exec('BEGIN EXCLUSIVE');
    return () => void lock?.close();
  } catch (error) {
    lock?.close();
    if (error instanceof Sqlite.SqliteError && error.code === 'SQLITE_BUSY') {
      throw new UserError(
        `Another Clearsky station is using ${folder}. Stop it, or choose another data folder.`,
      );
    }
    throw new UserError(`Cannot use the data folder ${folder}: ${messageOf(error)}`);
  }
}
