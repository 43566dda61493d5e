import type { Database } from 'better-sqlite3';

/** Long work on the history. Each step yields its cost, in readings deleted or the like. */
export type Steps<Result = void> = Generator<number, Result>;

/** A few milliseconds of work. */
export const SLICE_COST = 2000;

/** Takes a slice of steps in one transaction, and says whether they have ended. */
export function takeSlice(db: Database, steps: Steps): boolean {
  return db.transaction(() => {
    for (let cost = 0; cost < SLICE_COST;) {
      const step = steps.next();
      if (step.done) return true;
      cost += step.value;
    }
    return false;
  })();
}
