import { messageOf } from '@shared/errors';
import type { Database } from 'better-sqlite3';
import { noteIfDamage } from './damage/damage';

/** The memory that may wait while the disk refuses writes. */
const MAX_WAITING_BYTES = 64e6;
/** A backlog is tried and written this much at a time, so that neither holds up a sweep. */
const SLICE_BYTES = 1e6;

type Write = () => void;

export interface TransactionHooks {
  beforeCommit(): void;
  afterCommit(): void;
  afterRollback(): void;
}

/** Gathers writes into one transaction, and keeps them for the next try when the disk refuses. */
export class WriteQueue {
  /** Stays until the backlog has been written. */
  problem: string | null = null;
  private events: Write[] = [];
  private readonly waiting: { write: Write; bytes: number }[] = [];
  private waitingBytes = 0;

  constructor(
    private readonly db: Database,
    private readonly hooks: TransactionHooks,
  ) {}

  /** For readings: written at the next flush. False when it is dropped, because the backlog is full. */
  later(write: Write, bytes: number): boolean {
    if (this.problem !== null && this.waitingBytes + bytes > MAX_WAITING_BYTES) return false;
    this.waiting.push({ write, bytes });
    this.waitingBytes += bytes;
    return true;
  }

  /** Behind all that is waiting, and never dropped. */
  inTurn(write: Write): void {
    this.waiting.push({ write, bytes: 0 });
  }

  /** For events: on disk before anyone is shown them, ahead of any backlog, and never dropped. */
  now(write: Write): void {
    this.events.push(write);
    if (this.problem === null) this.flush();
    // Once one has been refused, the rest of a burst wait for the next flush.
    else if (this.events.length === 1) this.commit(0);
  }

  /** Says whether anything was written. */
  flush(): boolean {
    const count = this.problem === null ? this.waiting.length : this.sliceLength();
    if (this.commit(count)) {
      if (this.waiting.length === 0) this.problem = null;
      return true;
    }
    // There may be room for an alarm where there is none for the readings.
    if (count > 0 && this.events.length > 0) this.commit(0);
    return false;
  }

  private sliceLength(): number {
    let bytes = 0;
    const last = this.waiting.findIndex((each) => (bytes += each.bytes) >= SLICE_BYTES);
    return last < 0 ? this.waiting.length : last + 1;
  }

  private commit(count: number): boolean {
    try {
      this.db.transaction(() => {
        for (const write of this.events) write();
        for (const { write } of this.waiting.slice(0, count)) write();
        this.hooks.beforeCommit();
      })();
    } catch (error) {
      this.problem = messageOf(error);
      noteIfDamage(this.db, error);
      this.hooks.afterRollback();
      return false;
    }
    this.events = [];
    for (const { bytes } of this.waiting.splice(0, count)) this.waitingBytes -= bytes;
    this.hooks.afterCommit();
    return true;
  }
}
