import { chmodSync, existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import type { SetAside } from '@shared/alarms/station-rules';
import { messageOf, UserError } from '@shared/errors';
import { formatFileTime } from '@shared/units/format';
import Sqlite, { type Database } from 'better-sqlite3';
import { openForWriting } from '../database';
import { isDamage, isRefusal, noteDamage } from './damage';
import { findDamage } from './inspect';
import { hasRoomBeside } from './room';
import { salvage } from './salvage';

export interface OpenedHistory {
  db: Database;
  setAside: SetAside | null;
  /**
   * Why a damaged file is still in its place: it could not be renamed, as when another program holds it on
   * Windows, or the disk has no room for a new one.
   */
  obstacle: 'held' | 'no-room' | null;
}

/** Damage met while running may lie where the check at the start does not look. */
const noteFile = (file: string): string => `${file}.damage.txt`;

/** The log first: left beside a missing file, SQLite would delete it. */
function moveWithLog(from: string, to: string): void {
  const moved: string[] = [];
  try {
    for (const suffix of ['-wal', ''].filter((each) => existsSync(from + each))) {
      renameSync(from + suffix, to + suffix);
      moved.push(suffix);
    }
  } catch (error) {
    for (const suffix of moved) renameSync(to + suffix, from + suffix);
    throw error;
  }
  rmSync(`${from}-shm`, { force: true });
}

function moveAside(file: string, nowMs: number): string {
  const stem = `${file}.damaged-${formatFileTime(nowMs)}`;
  let aside = stem;
  for (let count = 2; existsSync(aside) || existsSync(`${aside}-wal`); count++) aside = `${stem}-${count}`;
  try {
    moveWithLog(file, aside);
  } catch (error) {
    throw new UserError(`The history ${file} is damaged and cannot be set aside: ${messageOf(error)}`);
  }
  return aside;
}

/** Gives a station the settings and alarms that can still be read, and refuses writes as the full disk would. */
function standIn(file: string, cause: string): OpenedHistory {
  const db = openForWriting(':memory:');
  salvage(file, db, file);
  db.pragma('query_only = ON');
  noteDamage(db, cause);
  return { db, setAside: null, obstacle: 'no-room' };
}

function beginAnew(file: string, aside: string, cause: string): OpenedHistory {
  let db: Database;
  try {
    db = openForWriting(file);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // Left aside, it would not be salvaged at the next start.
    for (const suffix of ['', '-wal', '-shm', '-journal']) rmSync(file + suffix, { force: true });
    moveWithLog(aside, file);
    return standIn(file, cause);
  }
  rmSync(noteFile(file), { force: true });
  if (!existsSync(aside)) return { db, setAside: { file: aside, cause, setupFrom: null }, obstacle: null };
  chmodSync(file, statSync(aside).mode | 0o600);
  return { db, setAside: { file: aside, cause, setupFrom: salvage(aside, db, file) }, obstacle: null };
}

function notedDamage(file: string): string | null {
  if (!existsSync(file) || !existsSync(noteFile(file))) return null;
  return readFileSync(noteFile(file), 'utf8') || 'it was found damaged while in use';
}

/** Opens a station's history. A damaged one is renamed, and a new one takes its place. */
export function openHistory(file: string, nowMs: number): OpenedHistory {
  let found = findDamage(file);
  let cause = found ?? notedDamage(file);
  if (cause === null) {
    try {
      return { db: openForWriting(file), setAside: null, obstacle: null };
    } catch (error) {
      if (!isDamage(error)) throw error;
      cause = found = 'it could not be read for its update';
    }
  }
  if (!hasRoomBeside(file)) return standIn(file, cause);
  let aside: string;
  try {
    aside = moveAside(file, nowMs);
  } catch (error) {
    if (found !== null) throw error;
    return { db: openForWriting(file), setAside: null, obstacle: 'held' };
  }
  return beginAnew(file, aside, cause);
}

/** Closes a history so that its next opening sets it aside. */
export function closeDamaged(db: Database, file: string, cause: string): void {
  let reader: Database | undefined;
  try {
    writeFileSync(noteFile(file), cause);
    // Only the last connection folds the log into the file, and one that reads never does.
    reader = new Sqlite(file, { readonly: true, timeout: 0 });
    reader.pragma('user_version');
  } catch {
    // It must close all the same; damage that goes unnoted is met again.
  } finally {
    db.close();
    reader?.close();
  }
}
