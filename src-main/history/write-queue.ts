import { messageOf } from '@shared/errors';
import type { Database } from 'better-sqlite3';

/** While the disk refuses writes, this many are kept: hours of a small station, in a few tens of megabytes. */
const MAX_WAITING = 50_000;

/** Gathers writes into one transaction, and keeps them for the next try when the disk refuses. */
export class WriteQueue {
  problem: string | null = null;
  private waiting: (() => void)[] = [];

  constructor(
    private readonly db: Database,
    private readonly hooks: { beforeCommit(): void; afterRollback(): void },
  ) {}

  /** For readings: written at the next flush, and dropped once the backlog is full. */
  later(write: () => void): void {
    if (this.waiting.length < MAX_WAITING) this.waiting.push(write);
  }

  /** For events: on disk before anyone is shown them, and never dropped. */
  now(write: () => void): void {
    this.waiting.push(write);
    if (this.problem === null) this.flush();
  }

  /** `first` runs ahead of the backlog and is not kept, so a disk that still refuses is found cheaply. */
  flush(first?: () => void): void {
    try {
      if (first && this.problem !== null) first();
      this.db.transaction(() => {
        first?.();
        for (const write of this.waiting) write();
        this.hooks.beforeCommit();
      })();
      this.waiting = [];
      this.problem = null;
    } catch (error) {
      this.problem = messageOf(error);
      this.hooks.afterRollback();
    }
  }
}
