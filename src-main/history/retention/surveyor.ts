import type { StorageUse } from '@shared/history/retention';
import type { Cancel, Clock } from '@shared/time/clock';
import type { Database } from 'better-sqlite3';
import { noteIfDamage } from '../damage/damage';
import { openForReading } from '../database';
import { survey } from './survey';

const STEP_PAUSE_MS = 2;
const SHORTEST_REST_MS = 4000;
/** A large file is surveyed so much the less often. */
const REST_FOR_WORK = 20;

/** Finds out what the file holds, in the background and only while somebody asks. */
export class Surveyor {
  private use: StorageUse | null = null;
  private dueMs = -Infinity;
  private abandon: Cancel | null = null;

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  latest(): StorageUse | null {
    if (!this.abandon && this.clock.monotonicMs() >= this.dueMs) this.begin();
    return this.use;
  }

  stop(): void {
    this.abandon?.();
    this.abandon = null;
  }

  private begin(): void {
    const { clock } = this;
    const startMs = clock.monotonicMs();
    const work = this.work();
    const step = (): void => {
      const { done } = work.next();
      const nowMs = clock.monotonicMs();
      this.dueMs = nowMs + Math.max(SHORTEST_REST_MS, REST_FOR_WORK * (nowMs - startMs));
      if (done) return void (this.abandon = null);
      const cancel = clock.after(STEP_PAUSE_MS, step);
      this.abandon = () => {
        cancel();
        work.return();
      };
    };
    step();
  }

  private *work(): Generator<void, void> {
    let reader: Database | undefined;
    try {
      reader = openForReading(this.db.name);
      reader.pragma('busy_timeout = 0');
      this.use = yield* survey(reader, this.clock.nowMs());
    } catch (error) {
      this.use = null;
      noteIfDamage(this.db, error);
    } finally {
      reader?.close();
    }
  }
}
