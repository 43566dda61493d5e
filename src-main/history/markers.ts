import type { Marker } from '@shared/sessions/session';
import type { Database } from 'better-sqlite3';
import { hasTable } from './has-table';
import type { Period } from './series';

/** Oldest first. Markers hang on time, so every session that covers one shows it. */
export function markersIn(db: Database, { fromMs, toMs }: Period): Marker[] {
  if (!hasTable(db, 'markers')) return [];
  return db
    .prepare<[number, number], Marker>(
      `SELECT id, time_ms AS timeMs, text, signed_by AS by FROM markers
       WHERE time_ms BETWEEN ? AND ? ORDER BY time_ms, id`,
    )
    .all(fromMs, toMs);
}
