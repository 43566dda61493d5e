import { UserError } from '@shared/errors';
import type { Database } from 'better-sqlite3';
import { openForReading } from '../history/database';
import type { Period } from '../history/tables/series';
import { kindOfSession, rowIdOf } from '../history/tables/sessions';
import { readMark, writeMark } from './archive-mark';
import { ARCHIVED_ROWS, VERSIONED_DOCUMENT } from './archive-tables';
import { buildDatabase, copyRows } from './copy-rows';
import { rebuildEdgeRollUps } from './edge-roll-ups';

export interface Stretch extends Period {
  sessionId?: string;
}

type Bounds = Period & { sessionRowId: number | null };

function boundsOf(source: Database, { sessionId, fromMs, toMs }: Stretch): Bounds {
  const period = { fromMs: Math.ceil(fromMs), toMs: Math.floor(toMs) };
  if (!(period.fromMs <= period.toMs)) throw new UserError('The time range ends before it begins.');
  // An archive that is handed on stays about the same session.
  if (sessionId === undefined) return { ...period, sessionRowId: readMark(source)?.sessionRowId ?? null };
  const sessionRowId = rowIdOf(kindOfSession(sessionId), sessionId);
  if (!source.prepare('SELECT 1 FROM sessions WHERE id = ?').get(sessionRowId))
    throw new UserError(`There is no session ${sessionId}.`);
  return { ...period, sessionRowId };
}

/** Leaves the session itself, and of the others only when the station ran. Returns the session's row. */
function trimSessions(db: Database, bounds: Bounds): number {
  const run = (sql: string): number => Number(db.prepare(sql).run(bounds).lastInsertRowid);
  const others = 'id IS NOT @sessionRowId';
  run(`DELETE FROM sessions WHERE ${others} AND NOT is_run`);
  run(
    `UPDATE sessions SET name = '', operator = '', satellite = '', booking = '', notes = '' WHERE ${others}`,
  );
  if (!db.prepare('SELECT 1 FROM sessions WHERE start_ms <= @toMs AND end_ms >= @fromMs').get(bounds))
    throw new UserError('Nothing was logged in that time.');
  run(
    'UPDATE sessions SET start_ms = min(max(start_ms, @fromMs), @toMs), end_ms = max(min(end_ms, @toMs), @fromMs)',
  );
  return (
    bounds.sessionRowId ??
    run(`INSERT INTO sessions (site_name, start_ms, end_ms, simulated, is_run)
         SELECT (SELECT site_name FROM sessions ORDER BY end_ms DESC), @fromMs, @toMs, max(simulated), 0 FROM sessions`)
  );
}

function finish(db: Database, bounds: Bounds): void {
  const { fromMs, toMs } = bounds;
  rebuildEdgeRollUps(db, bounds);
  db.exec(`
    DELETE FROM series WHERE NOT EXISTS (SELECT 1 FROM readings WHERE series_id = series.id)
      AND id NOT IN (SELECT series_id FROM roll_ups UNION SELECT series_id FROM open_minutes)
      AND id NOT IN (SELECT series_id FROM repeated_readings);
    -- The present settings of an archive are those in force at its end.
    DELETE FROM documents WHERE ${VERSIONED_DOCUMENT};
    INSERT OR REPLACE INTO documents SELECT key, 1, json FROM document_versions ORDER BY time_ms, id;`);
  writeMark(db, { sessionRowId: trimSessions(db, bounds), fromMs, toMs });
}

/** Reads one snapshot, so the station may go on writing. The source may have an older format, and is left as it is. */
export function writeArchive(
  sourceFile: string,
  stretch: Stretch,
  outFile: string,
  onProgress: (share: number) => void,
): void {
  const source = openForReading(sourceFile);
  try {
    source.exec('BEGIN');
    const bounds = boundsOf(source, stretch);
    const from = (table: string): string => `${table} WHERE ${ARCHIVED_ROWS[table]}`;
    buildDatabase(outFile, source.pragma('user_version', { simple: true }) as number, {
      fill: (db) => copyRows(source, db, { from, values: bounds }, onProgress),
      finish: (db) => finish(db, bounds),
    });
    onProgress(1);
  } finally {
    source.close();
  }
}
