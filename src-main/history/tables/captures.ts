import type { CaptureFacts, ScopeCommandResults } from '@shared/api/scope-commands';
import { messageOf, UserError } from '@shared/errors';
import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { hasTable } from '../has-table';

export const BYTES_PER_SAMPLE = 4;
const MAX_KEPT_BYTES = 256e6;

const factsSchema: z.ZodType<CaptureFacts> = z.object({
  sampleRateHz: z.number().positive(),
  count: z.int().positive(),
  centerHz: z.number().nullable(),
  unit: z.enum(['dBm', 'dBFS']),
  isReal: z.boolean(),
  gaps: z.array(z.object({ at: z.int().min(0), lostSamples: z.int().min(0).nullable() })),
  startMs: z.number().nullable(),
  simulated: z.boolean(),
  pathName: z.string(),
  scale: z.number().positive(),
  triggerAt: z.int().min(0).nullable(),
  overloaded: z.boolean(),
  notes: z.array(z.string()),
});

function parseFacts(json: string): CaptureFacts | undefined {
  try {
    return factsSchema.safeParse(JSON.parse(json)).data;
  } catch {
    return undefined;
  }
}

/** Written at once, so that the operator hears of a failure. Keeping one again changes only its note. */
export function keepCapture(
  db: Database,
  { uuid, note, facts, samples }: { uuid: string; note: string; facts: CaptureFacts; samples: Buffer },
): void {
  const keptBytes = db
    .prepare<[string], number>('SELECT total(length(samples)) FROM captures WHERE uuid <> ?')
    .pluck()
    .get(uuid)!;
  if (keptBytes + samples.length > MAX_KEPT_BYTES)
    throw new UserError(
      `Kept captures may take ${MAX_KEPT_BYTES / 1e6} MB in all, and this one does not fit. Remove one, or export this one as a file.`,
    );
  try {
    db.prepare(
      `INSERT INTO captures (uuid, time_ms, note, facts_json, samples) VALUES (?, ?, ?, ?, ?)
       ON CONFLICT (uuid) DO UPDATE SET note = excluded.note`,
    ).run(uuid, facts.startMs, note, JSON.stringify(facts), samples);
  } catch (error) {
    throw new UserError(`The capture could not be kept: ${messageOf(error)}.`);
  }
}

/** Newest first. An archive comes from elsewhere, so a row that does not describe its samples is left out. */
export function keptCaptures(db: Database, fromMs: number, toMs: number): ScopeCommandResults['scope.kept'] {
  if (!hasTable(db, 'captures')) return [];
  return db
    .prepare<[number, number], { keptId: number; note: string; json: string; bytes: number }>(
      `SELECT id AS keptId, note, facts_json AS json, length(samples) AS bytes FROM captures
       WHERE time_ms BETWEEN ? AND ? ORDER BY time_ms DESC, id DESC`,
    )
    .all(fromMs, toMs)
    .flatMap(({ keptId, note, json, bytes }) => {
      const facts = parseFacts(json);
      return facts && facts.count * BYTES_PER_SAMPLE === bytes ? [{ ...facts, keptId, note }] : [];
    });
}

export function keptSamples(db: Database, keptId: number, from: number, count: number): Buffer {
  const samples =
    hasTable(db, 'captures') &&
    db
      .prepare<[number, number, number], Buffer>('SELECT substr(samples, ?, ?) FROM captures WHERE id = ?')
      .pluck()
      .get(1 + from * BYTES_PER_SAMPLE, count * BYTES_PER_SAMPLE, keptId);
  if (!samples) throw new UserError('That capture has been removed.');
  return samples;
}

export function removeCapture(db: Database, keptId: number): void {
  db.prepare('DELETE FROM captures WHERE id = ?').run(keptId);
}
