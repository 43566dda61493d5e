import type { Database } from 'better-sqlite3';
import type { z } from 'zod';
import type { Period } from './series';

export interface DocumentVersion {
  key: string;
  /** 0 for one that was already there when versions began to be kept. */
  timeMs: number;
  json: string;
}

const SETTINGS_KEYS = ['setup', 'plans', 'alarm-policy', 'fade-settings'];
const CLEAR_SKY_PREFIX = 'clear-sky/';
const SELECT = 'SELECT key, time_ms AS timeMs, json FROM document_versions';

/** Settings and references keep every version. A learned reference moves all day, and counts only when it is set anew. */
export function keepVersion(db: Database, { key, timeMs, json }: DocumentVersion): void {
  const isReference = key.startsWith(CLEAR_SKY_PREFIX);
  if (!isReference && !SETTINGS_KEYS.includes(key)) return;
  db.prepare(
    `INSERT INTO document_versions (key, time_ms, json) SELECT @key, @timeMs, @json
     WHERE NOT EXISTS (SELECT 1 FROM documents WHERE key = @key AND json ->> 'setAtMs' = @json ->> 'setAtMs')`,
  ).run({ key, timeMs, json });
}

/** The value that applied then. Null when there was none, or when it cannot be read. */
export function documentAt<T>(db: Database, key: string, timeMs: number, schema: z.ZodType<T>): T | null {
  const version = db
    .prepare<[string, number], DocumentVersion>(
      `${SELECT} WHERE key = ? AND time_ms <= ? ORDER BY time_ms DESC, id DESC LIMIT 1`,
    )
    .get(key, timeMs);
  return (version && schema.safeParse(JSON.parse(version.json)).data) ?? null;
}

/** For each key the version in force when the period begins, and then every later one within it, oldest first. */
export function versionsIn(db: Database, period: Period): DocumentVersion[] {
  return db
    .prepare<Period, DocumentVersion>(
      `${SELECT} WHERE time_ms > @fromMs AND time_ms <= @toMs
         OR id IN (SELECT max(id) FROM document_versions WHERE time_ms <= @fromMs GROUP BY key)
       ORDER BY time_ms, id`,
    )
    .all(period);
}
