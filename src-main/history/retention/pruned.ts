import type { PrunableKind } from '@shared/history/retention';
import type { Database } from 'better-sqlite3';
import { hasTable } from '../has-table';
import type { Period } from '../tables/series';

/** `deleted` is everything of a period, at a user's word. */
export type PrunedKind = PrunableKind | 'deleted';

export function recordPruned(db: Database, kind: PrunedKind, period: Period): void {
  const touching = db
    .prepare<object, Period>(
      `DELETE FROM pruned WHERE kind = @kind AND from_ms <= @toMs + 1 AND to_ms >= @fromMs - 1
       RETURNING from_ms AS fromMs, to_ms AS toMs`,
    )
    .all({ kind, ...period });
  const all = [period, ...touching];
  db.prepare('INSERT INTO pruned VALUES (?, ?, ?)').run(
    kind,
    Math.min(...all.map(({ fromMs }) => fromMs)),
    Math.max(...all.map(({ toMs }) => toMs)),
  );
}

/** What has been removed from a period, cut to it, oldest first. A file of an older format has lost nothing. */
export function prunedIn(db: Database, period: Period): (Period & { kind: PrunedKind })[] {
  if (!hasTable(db, 'pruned')) return [];
  return db
    .prepare<Period, Period & { kind: PrunedKind }>(
      `SELECT kind, max(from_ms, @fromMs) AS fromMs, min(to_ms, @toMs) AS toMs FROM pruned
       WHERE from_ms <= @toMs AND to_ms >= @fromMs ORDER BY from_ms`,
    )
    .all({ fromMs: period.fromMs, toMs: period.toMs });
}

export function prunedUntilMs(db: Database, kind: PrunedKind): number | null {
  return db
    .prepare<[string], number | null>('SELECT max(to_ms) FROM pruned WHERE kind = ?')
    .pluck()
    .get(kind)!;
}
