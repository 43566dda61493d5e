import type { CommandInput } from '@shared/api/commands';
import { SESSIONS_A_PAGE, type SessionCommandResults } from '@shared/api/session-commands';
import type { StationKind } from '@shared/api/state';
import { joinSatellites, type SessionDetails } from '@shared/sessions/session';
import type { Database } from 'better-sqlite3';
import { findSession, rowIdOf, sessionIdOf } from '../history/tables/sessions';
import { withTallies } from './session-events';

/** Those of the last set-up saved before the session ended, one a line. */
const SATELLITES = `(
  SELECT group_concat(value ->> 'satellite', char(10)) FROM json_each((
    SELECT json FROM document_versions WHERE key = 'setup' AND time_ms <= sessions.end_ms
    ORDER BY time_ms DESC, id DESC LIMIT 1
  ), '$.paths'))`;

const WORDS = `concat_ws(' ', name, operator, site_name, iif(satellite = '', ${SATELLITES}, satellite), booking, notes,
  date(start_ms / 1000, 'unixepoch'),
  (SELECT group_concat(text, ' ') FROM markers WHERE time_ms BETWEEN start_ms AND end_ms))`;

/** What is kept of a deleted run shows only once the stretch that it was kept for has gone too. */
const IS_SHOWN = `(id > 0 OR name <> '' OR NOT EXISTS (
  SELECT 1 FROM sessions cut WHERE NOT cut.is_run AND cut.start_ms <= sessions.end_ms AND cut.end_ms >= sessions.start_ms))`;

/** SQLite folds the case of ASCII letters only. Through capitals, so that ß matches SS; accents are dropped. */
const fold = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().toUpperCase();

/** Where nobody has given a satellite, it is that of the set-up. */
export function describeSession(db: Database, kind: StationKind, id: string): SessionDetails | null {
  const session = findSession(db, kind, id);
  if (session?.satellite !== '') return session;
  const names = db
    .prepare<[number | null], string | null>(`SELECT ${SATELLITES} FROM sessions WHERE id = ?`)
    .pluck()
    .get(rowIdOf(kind, id));
  return { ...session, satellite: joinSatellites(names?.split('\n') ?? []) };
}

/** A session must hold every word, in any of its fields or markers. */
export function searchSessions(
  db: Database,
  kind: StationKind,
  { text, within, offset }: CommandInput<'session.search'>,
): SessionCommandResults['session.search'] {
  const words = fold(text).match(/\S+/g) ?? [];
  const found = db
    .prepare<[number, number], [rowId: number, text: string]>(
      `SELECT id, ${words.length > 0 ? WORDS : `''`} FROM sessions
       WHERE end_ms >= ? AND start_ms <= ? AND ${IS_SHOWN} ORDER BY start_ms DESC, id DESC`,
    )
    .raw()
    .all(within?.fromMs ?? 0, within?.toMs ?? Infinity)
    .filter(([, all]) => {
      const folded = fold(all);
      return words.every((word) => folded.includes(word));
    });
  const page = found
    .slice(offset, offset + SESSIONS_A_PAGE)
    .map(([rowId]) => describeSession(db, kind, sessionIdOf(kind, rowId))!);
  return { sessions: withTallies(db, page), total: found.length };
}
