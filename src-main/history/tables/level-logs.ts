import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ListedLevelLog, StoredLevelLog } from '@shared/api/level-log-commands';
import { UserError } from '@shared/errors';
import type {
  AnalyzedLevelLog,
  LevelLogCurves,
  LevelLogOptions,
  LevelLogReport,
} from '@shared/level-log/level-log';
import type { Database } from 'better-sqlite3';

/** A few milliseconds of the thread that sweeps. */
const PIECE_BYTES = 512 * 1024;
const REMOVED = 'That log has been removed.';
const LISTED = 'id, name, imported_ms AS importedMs';

type Part = 'file' | keyof LevelLogCurves;

export interface NewLevelLog extends AnalyzedLevelLog, Omit<StoredLevelLog, 'id'> {
  packed: Uint8Array;
  replaces?: number;
}

export function listLevelLogs(db: Database): ListedLevelLog[] {
  return db
    .prepare<[], ListedLevelLog>(
      `SELECT ${LISTED} FROM level_logs WHERE report_json IS NOT NULL ORDER BY imported_ms DESC, id DESC`,
    )
    .all();
}

export function openLevelLog(db: Database, id: number): StoredLevelLog {
  const row = db
    .prepare<[number], ListedLevelLog & { options: string; report: string }>(
      `SELECT ${LISTED}, options_json AS options, report_json AS report FROM level_logs WHERE id = ? AND report_json IS NOT NULL`,
    )
    .get(id);
  if (!row) throw new UserError(REMOVED);
  return {
    ...row,
    options: JSON.parse(row.options) as LevelLogOptions,
    report: JSON.parse(row.report) as LevelLogReport,
  };
}

function unlist(db: Database, id: number): void {
  db.prepare('UPDATE level_logs SET report_json = NULL WHERE id = ?').run(id);
}

export async function removeLevelLog(db: Database, id: number): Promise<void> {
  unlist(db, id);
  const removePiece = db.prepare(
    'DELETE FROM level_log_pieces WHERE rowid = (SELECT rowid FROM level_log_pieces WHERE log_id = ? LIMIT 1)',
  );
  while (db.open && removePiece.run(id).changes > 0) await nextTurn();
  if (db.open) db.prepare('DELETE FROM level_logs WHERE id = ?').run(id);
}

/** Only while no log is being saved. It also clears what a crash left half written. */
async function removeUnlisted(db: Database): Promise<void> {
  if (!db.open) return;
  for (const id of db
    .prepare<[], number>('SELECT id FROM level_logs WHERE report_json IS NULL')
    .pluck()
    .all())
    await removeLevelLog(db, id);
}

/** One at a time. The log that it replaces stays until this one is whole. */
export async function saveLevelLog(
  db: Database,
  log: NewLevelLog,
  signal: AbortSignal,
): Promise<StoredLevelLog> {
  const { name, importedMs, options, report, replaces } = log;
  const requireOpen = (): void => {
    signal.throwIfAborted();
    if (!db.open) throw new UserError('The station was switched or closed before the log was kept.');
  };
  requireOpen();
  const id = Number(
    db
      .prepare('INSERT INTO level_logs (name, imported_ms, options_json) VALUES (?, ?, ?)')
      .run(name, Math.round(importedMs), JSON.stringify(options)).lastInsertRowid,
  );
  try {
    const insert = db.prepare(
      'INSERT INTO level_log_pieces (log_id, part, position, bytes) VALUES (?, ?, ?, ?)',
    );
    for (const [part, { buffer, byteOffset, byteLength }] of Object.entries({
      file: log.packed,
      ...log.curves,
    })) {
      for (let position = 0; position < byteLength; position += PIECE_BYTES) {
        insert.run(
          id,
          part,
          position,
          Buffer.from(buffer, byteOffset + position, Math.min(PIECE_BYTES, byteLength - position)),
        );
        await nextTurn();
        requireOpen();
      }
    }
    db.transaction(() => {
      db.prepare('UPDATE level_logs SET report_json = ? WHERE id = ?').run(JSON.stringify(report), id);
      if (replaces !== undefined) unlist(db, replaces);
    })();
  } finally {
    await removeUnlisted(db);
  }
  return { id, name, importedMs, options, report };
}

export async function loadPart(db: Database, id: number, part: Part): Promise<ArrayBuffer> {
  const ofPart = 'FROM level_log_pieces WHERE log_id = ? AND part = ?';
  const size = db
    .prepare<[number, Part], number | null>(`SELECT sum(length(bytes)) ${ofPart}`)
    .pluck()
    .get(id, part);
  if (!size) throw new UserError(REMOVED);
  const select = db
    .prepare<[number, Part, number], Buffer>(`SELECT bytes ${ofPart} AND position = ?`)
    .pluck();
  const whole = new Uint8Array(size);
  for (let position = 0; position < size;) {
    const piece = select.get(id, part, position);
    if (!piece) throw new UserError(REMOVED);
    whole.set(piece, position);
    position += piece.length;
    await nextTurn();
  }
  return whole.buffer;
}

export async function loadCurves(db: Database, id: number): Promise<LevelLogCurves> {
  return {
    timesMs: new Float64Array(await loadPart(db, id, 'timesMs')),
    levelsDb: new Float32Array(await loadPart(db, id, 'levelsDb')),
    baselineDb: new Float32Array(await loadPart(db, id, 'baselineDb')),
    attenuationDb: new Float32Array(await loadPart(db, id, 'attenuationDb')),
  };
}
