import { timeField } from '@shared/api/replay-commands';
import type { Database } from 'better-sqlite3';
import { z } from 'zod';

/** SQLite's `application_id` of an archive: "CSKA". A station's own history has none. */
export const ARCHIVE_APPLICATION_ID = 0x43534b41;

const KEY = 'archive';

/** Which row of `sessions` the archive is about; the others only tell when the station ran. */
const markSchema = z
  .object({ sessionRowId: z.int(), fromMs: timeField, toMs: timeField })
  .refine(({ fromMs, toMs }) => fromMs <= toMs);

export type ArchiveMark = z.infer<typeof markSchema>;

export function readMark(db: Database): ArchiveMark | null {
  const json = db.prepare<[string], string>('SELECT json FROM documents WHERE key = ?').pluck().get(KEY);
  return json === undefined ? null : (markSchema.safeParse(JSON.parse(json)).data ?? null);
}

export function writeMark(db: Database, mark: ArchiveMark): void {
  db.pragma(`application_id = ${ARCHIVE_APPLICATION_ID}`);
  db.prepare('INSERT OR REPLACE INTO documents VALUES (?, 1, ?)').run(KEY, JSON.stringify(mark));
}
