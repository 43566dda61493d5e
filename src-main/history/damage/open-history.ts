import { chmodSync, existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import type { SetAside } from '@shared/alarms/station-rules';
import { messageOf, UserError } from '@shared/errors';
import { formatFileTime } from '@shared/units/format';
import Sqlite, { type Database } from 'better-sqlite3';
import { openForWriting } from '../database';
import { isDamage } from './damage';
import { findDamage } from './inspect';
import { salvage } from './salvage';

export interface OpenedHistory {
  db: Database;
  setAside: SetAside | null;
  /** It is known to be damaged, but could not be renamed, as when another program holds it on Windows. */
  stuck: boolean;
}

/** Damage met while running may lie where the check at the start does not look. */
const noteFile = (file: string): string => `${file}.damage.txt`;

function moveAside(file: string, nowMs: number): string {
  const stem = `${file}.damaged-${formatFileTime(nowMs)}`;
  let aside = stem;
  for (let count = 2; existsSync(aside) || existsSync(`${aside}-wal`); count++) aside = `${stem}-${count}`;
  // The log first: left beside a missing file, SQLite would delete it.
  const moved: string[] = [];
  try {
    for (const suffix of ['-wal', ''].filter((each) => existsSync(file + each))) {
      renameSync(file + suffix, aside + suffix);
      moved.push(suffix);
    }
  } catch (error) {
    for (const suffix of moved) renameSync(aside + suffix, file + suffix);
    throw new UserError(`The history ${file} is damaged and cannot be set aside: ${messageOf(error)}`);
  }
  for (const leftover of [`${file}-shm`, noteFile(file)]) rmSync(leftover, { force: true });
  return aside;
}

function beginAnew(file: string, aside: string, cause: string): OpenedHistory {
  const db = openForWriting(file);
  if (!existsSync(aside)) return { db, setAside: { file: aside, cause, setupFrom: null }, stuck: false };
  chmodSync(file, statSync(aside).mode | 0o600);
  return { db, setAside: { file: aside, cause, setupFrom: salvage(aside, db) }, stuck: false };
}

/** Opens a station's history. A damaged one is renamed, and a new one takes its place. */
export function openHistory(file: string, nowMs: number): OpenedHistory {
  let cause = findDamage(file);
  if (cause === null && existsSync(file) && existsSync(noteFile(file))) {
    const noted = readFileSync(noteFile(file), 'utf8') || 'it was found damaged while in use';
    let aside: string;
    try {
      aside = moveAside(file, nowMs);
    } catch {
      return { db: openForWriting(file), setAside: null, stuck: true };
    }
    return beginAnew(file, aside, noted);
  }
  try {
    if (cause === null) return { db: openForWriting(file), setAside: null, stuck: false };
  } catch (error) {
    if (!isDamage(error)) throw error;
    cause = 'it could not be read for its update';
  }
  return beginAnew(file, moveAside(file, nowMs), cause);
}

/** Closes a history so that its next opening sets it aside. */
export function closeDamaged(db: Database, cause: string): void {
  let reader: Database | undefined;
  try {
    writeFileSync(noteFile(db.name), cause);
    // Only the last connection folds the log into the file, and one that reads never does.
    reader = new Sqlite(db.name, { readonly: true, timeout: 0 });
    reader.pragma('user_version');
  } catch {
    // It must close all the same; damage that goes unnoted is met again.
  } finally {
    db.close();
    reader?.close();
  }
}
