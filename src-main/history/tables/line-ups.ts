import { UserError } from '@shared/errors';
import { lineUpSchema, spectraSchema, type LineUp, type Spectra } from '@shared/line-up/line-up';
import { describeIssue } from '@shared/setup/fields';
import type { Database } from 'better-sqlite3';
import type { z } from 'zod';

function parse<T>(json: string, schema: z.ZodType<T>): T {
  const parsed = schema.safeParse(JSON.parse(json));
  if (!parsed.success) throw new UserError(`A stored line-up is not valid: ${describeIssue(parsed.error)}`);
  return parsed.data;
}

/** Line-ups are written at once rather than through the queue, so that the operator hears of a failure. */
export class LineUps {
  constructor(private readonly db: Database) {}

  get count(): number {
    return this.db.prepare<[], number>('SELECT count(*) FROM line_ups').pluck().get()!;
  }

  get(id: string): LineUp {
    const [lineUp] = this.select('WHERE id = ?', id);
    if (!lineUp) throw new UserError('That line-up has been deleted.');
    return lineUp;
  }

  openOn(pathId: string): LineUp | undefined {
    return this.select('WHERE path_id = ? AND is_open', pathId)[0];
  }

  latestOn(pathId: string): LineUp | undefined {
    return this.select('WHERE path_id = ? ORDER BY rowid DESC LIMIT 1', pathId)[0];
  }

  newest(count: number, offset: number): LineUp[] {
    return this.select('ORDER BY rowid DESC LIMIT ? OFFSET ?', count, offset);
  }

  spectraOf(id: string): Spectra {
    const json = this.db
      .prepare<[string], string>('SELECT spectra_json FROM line_ups WHERE id = ?')
      .pluck()
      .get(id);
    return parse(json ?? '{}', spectraSchema);
  }

  save(lineUp: LineUp, spectra = this.spectraOf(lineUp.id)): void {
    // What is stored must open again.
    const json = JSON.stringify(lineUpSchema.parse(lineUp));
    this.writeThrough(
      `INSERT INTO line_ups (id, path_id, is_open, json, spectra_json) VALUES (?, ?, ?, ?, ?) ON CONFLICT (id)
       DO UPDATE SET is_open = excluded.is_open, json = excluded.json, spectra_json = excluded.spectra_json`,
      [lineUp.id, lineUp.pathId, Number(lineUp.openStep !== null), json, JSON.stringify(spectra)],
    );
  }

  delete(id: string): void {
    this.writeThrough('DELETE FROM line_ups WHERE id = ?', [id]);
  }

  private select(clauses: string, ...values: (string | number)[]): LineUp[] {
    return this.db
      .prepare<(string | number)[], string>(`SELECT json FROM line_ups ${clauses}`)
      .pluck()
      .all(...values)
      .map((json) => parse(json, lineUpSchema));
  }

  /** Waits for the disk, as readings do not: a truck's power can go at any moment. */
  private writeThrough(sql: string, values: (string | number)[]): void {
    const usual = this.db.pragma('synchronous', { simple: true }) as number;
    this.db.pragma('synchronous = FULL');
    try {
      this.db.prepare(sql).run(...values);
    } finally {
      this.db.pragma(`synchronous = ${usual}`);
    }
  }
}
