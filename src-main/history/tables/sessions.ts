import type { StationKind } from '@shared/api/state';
import type { SessionDetails, SessionFields } from '@shared/sessions/session';
import type { Database } from 'better-sqlite3';
import { prepared } from '../prepared';

const DEMO_PREFIX = 'demo-';
/** What is kept of a deleted run has a negative row id, so that it never passes for the latest run. */
const KEPT_PREFIX = 'kept-';

/** The demo and the user's station number their sessions apart, so the id says which is meant. */
export function sessionIdOf(kind: StationKind, rowId: number): string {
  return `${kind === 'demo' ? DEMO_PREFIX : ''}${rowId < 0 ? KEPT_PREFIX : ''}${Math.abs(rowId)}`;
}

export function kindOfSession(id: string): StationKind {
  return id.startsWith(DEMO_PREFIX) ? 'demo' : 'own';
}

/** Null for text that is no id of this station. */
export function rowIdOf(kind: StationKind, id: string): number | null {
  const rowId = Number(/\d+$/.exec(id)?.[0]) * (id.includes(KEPT_PREFIX) ? -1 : 1);
  return Number.isSafeInteger(rowId) && sessionIdOf(kind, rowId) === id ? rowId : null;
}

interface Row extends Partial<Omit<SessionFields, 'siteName'>> {
  id: number;
  site_name: string;
  start_ms: number;
  end_ms: number;
  simulated: number;
  is_run?: number;
}

/** Format 1 has none of the columns that are given a default here. */
function toDetails(kind: StationKind, row: Row): SessionDetails {
  const { name = '', operator = '', satellite = '', booking = '', notes = '' } = row;
  return {
    id: sessionIdOf(kind, row.id),
    siteName: row.site_name,
    startMs: row.start_ms,
    endMs: row.end_ms,
    simulated: row.simulated === 1,
    ...{ name, operator, satellite, booking, notes },
    isRun: row.is_run !== 0,
  };
}

/** The latest run first, and cut-out stretches after all runs. By their order, since the clock may have been wrong. */
export function listSessions(db: Database, kind: StationKind): SessionDetails[] {
  return db
    .prepare<[], Row>('SELECT * FROM sessions ORDER BY id DESC')
    .all()
    .map((row) => toDetails(kind, row))
    .sort((a, b) => Number(b.isRun) - Number(a.isRun));
}

export function findSession(db: Database, kind: StationKind, id: string): SessionDetails | null {
  const row = db.prepare<[number | null], Row>('SELECT * FROM sessions WHERE id = ?').get(rowIdOf(kind, id));
  return row ? toDetails(kind, row) : null;
}

export function beginSession(db: Database, nowMs: number, simulated: boolean): number {
  const insert = db.prepare(
    `INSERT INTO sessions (site_name, start_ms, end_ms, simulated) VALUES ('', ?, ?, ?)`,
  );
  return Number(insert.run(nowMs, nowMs, Number(simulated)).lastInsertRowid);
}

/** Called with every flush, so that a session has a true end even after a crash. A named one keeps its site. */
export function extendSession(
  db: Database,
  session: { id: number; siteName: string; nowMs: number; simulated: boolean },
): void {
  prepared(
    db,
    `UPDATE sessions SET site_name = iif(site_name = '' OR name = '', @siteName, site_name),
     start_ms = min(start_ms, @nowMs), end_ms = max(end_ms, @nowMs),
     simulated = max(simulated, @simulated) WHERE id = @id`,
  ).run({ ...session, simulated: Number(session.simulated) });
}
