import { UserError } from '@shared/errors';
import { describeIssue } from '@shared/setup/fields';
import type { Clock } from '@shared/time/clock';
import type { Database } from 'better-sqlite3';
import type { z } from 'zod';
import { keepVersion } from './document-versions';

/** Set-ups, plans and references: small JSON values, checked on the way out as well as on the way in. */
export class Documents {
  constructor(
    private readonly db: Database,
    private readonly clock: Pick<Clock, 'nowMs'>,
  ) {}

  read<T>(key: string, schema: z.ZodType<T>): { revision: number; value: T } | null {
    const row = this.db
      .prepare<[string], { revision: number; json: string }>(
        'SELECT revision, json FROM documents WHERE key = ?',
      )
      .get(key);
    if (!row) return null;
    const parsed = schema.safeParse(JSON.parse(row.json));
    if (!parsed.success) {
      throw new UserError(
        `The stored "${key}" in ${this.db.name} is not valid: ${describeIssue(parsed.error)}`,
      );
    }
    return { revision: row.revision, value: parsed.data };
  }

  remove(key: string): void {
    this.db.prepare('DELETE FROM documents WHERE key = ?').run(key);
  }

  /** Returns the new revision. */
  write(key: string, value: unknown): number {
    const json = JSON.stringify(value);
    return this.db.transaction(() => {
      keepVersion(this.db, { key, json, timeMs: this.clock.nowMs() });
      return this.db
        .prepare<[string, string], number>(
          `INSERT INTO documents (key, revision, json) VALUES (?, 1, ?)
         ON CONFLICT DO UPDATE SET revision = revision + 1, json = excluded.json RETURNING revision`,
        )
        .pluck()
        .all(key, json)[0]!;
    })();
  }
}
