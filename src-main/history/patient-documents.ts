import type { Clock } from '@shared/time/clock';
import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { isRefusal, noteIfDamage } from './damage/damage';
import { Documents } from './tables/documents';
import type { WriteQueue } from './write-queue';

/** Documents that wait in memory while the disk refuses them, so that a station starts and can be set up on a full disk. */
export class PatientDocuments extends Documents {
  /** Null for one that was removed. */
  private readonly held = new Map<string, { revision: number; json: string } | null>();

  constructor(
    private readonly database: Database,
    clock: Clock,
    private readonly queue: WriteQueue,
  ) {
    super(database, clock);
  }

  override read<T>(key: string, schema: z.ZodType<T>): { revision: number; value: T } | null {
    const held = this.held.get(key);
    if (held === undefined) return super.read(key, schema);
    return held && { revision: held.revision, value: schema.parse(JSON.parse(held.json)) };
  }

  override write(key: string, value: unknown): number {
    const written = this.attempt(() => super.write(key, value));
    if (written) return written.result;
    const json = JSON.stringify(value);
    const revision = (this.read(key, z.unknown())?.revision ?? 0) + 1;
    this.held.set(key, { revision, json });
    this.queue.inTurn(() => super.write(key, JSON.parse(json)));
    return revision;
  }

  override remove(key: string): void {
    if (this.attempt(() => super.remove(key))) return;
    this.held.set(key, null);
    this.queue.inTurn(() => super.remove(key));
  }

  /** For the history that takes the place of a damaged one. */
  handOver(successor: Documents): void {
    for (const [key, held] of this.held) {
      if (held) successor.write(key, JSON.parse(held.json));
      else successor.remove(key);
    }
  }

  /** Called once the queue has written all that waited. */
  release(): void {
    this.held.clear();
  }

  /** Null when it has to wait. Within a transaction it never does: the whole must fail or succeed together. */
  private attempt<T>(change: () => T): { result: T } | null {
    if (this.database.inTransaction) return { result: change() };
    if (this.queue.problem !== null || this.held.size > 0) return null;
    try {
      return { result: change() };
    } catch (error) {
      noteIfDamage(this.database, error);
      if (isRefusal(error)) return null;
      throw error;
    }
  }
}
