import type { Marker } from '@shared/sessions/session';
import type { Database } from 'better-sqlite3';
import { hasTable } from '../has-table';
import type { Period } from './series';

const SELECT = 'SELECT id, time_ms AS timeMs, text, signed_by AS by FROM markers';

/** Oldest first. Markers hang on time, so every session that covers one shows it. */
export function markersIn(db: Database, { fromMs, toMs }: Period): Marker[] {
  if (!hasTable(db, 'markers')) return [];
  return db
    .prepare<[number, number], Marker>(`${SELECT} WHERE time_ms BETWEEN ? AND ? ORDER BY time_ms, id`)
    .all(fromMs, toMs);
}

export function findMarker(db: Database, id: number): Marker | null {
  return db.prepare<[number], Marker>(`${SELECT} WHERE id = ?`).get(id) ?? null;
}

/** A null id makes a new one. */
export function saveMarker(db: Database, marker: Omit<Marker, 'id'> & { id: number | null }): void {
  db.prepare(
    'INSERT OR REPLACE INTO markers (id, time_ms, text, signed_by) VALUES (@id, @timeMs, @text, @by)',
  ).run(marker);
}

export function removeMarker(db: Database, id: number): void {
  db.prepare('DELETE FROM markers WHERE id = ?').run(id);
}

export function removeMarkersIn(db: Database, period: Period): void {
  db.prepare('DELETE FROM markers WHERE time_ms BETWEEN @fromMs AND @toMs').run(period);
}
