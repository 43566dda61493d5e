import type { Database } from 'better-sqlite3';
import { prepared } from './prepared';
import { beginSession, extendSession } from './tables/sessions';

/** Looks a little ahead, since it is asked only at each flush. */
const LOOK_AHEAD_MS = 1000;

interface Run {
  /** Null until it has a row. */
  id: number | null;
  startMs: number;
  endMs: number;
}

/** The running session, and those before it whose ends the disk has not yet taken. */
export class RunLog {
  /** Until the running session has a row, the id that it is likely to get. */
  id: number;
  private runs: Run[];
  private writtenId = 0;

  constructor(
    private readonly db: Database,
    nowMs: number,
  ) {
    this.id = db
      .prepare<[], number>(`SELECT coalesce(max(seq), 0) + 1 FROM sqlite_sequence WHERE name = 'sessions'`)
      .pluck()
      .get()!;
    this.runs = [{ id: null, startMs: nowMs, endMs: nowMs }];
  }

  extendTo(timeMs: number): void {
    const running = this.runs.at(-1)!;
    running.endMs = Math.max(running.endMs, timeMs);
  }

  beginNext(nowMs: number): void {
    this.runs.push({ id: null, startMs: nowMs, endMs: nowMs });
  }

  /** When the earlier runs that cover this time end, or null when none does. */
  coveredUntilMs(nowMs: number): number | null {
    const stored = prepared<Run>(
      this.db,
      `SELECT start_ms AS startMs, end_ms AS endMs FROM sessions
         WHERE is_run AND id IS NOT @id AND start_ms <= @nowMs + ${LOOK_AHEAD_MS} AND end_ms > @nowMs`,
    ).all({ id: this.runs.at(-1)!.id, nowMs });
    const endsMs = [...stored, ...this.runs.slice(0, -1)]
      .filter(({ startMs, endMs }) => startMs <= nowMs + LOOK_AHEAD_MS && endMs > nowMs)
      .map(({ endMs }) => endMs);
    return endsMs.length > 0 ? Math.max(...endsMs) : null;
  }

  write(siteName: string, simulated: boolean): void {
    for (const { id, startMs, endMs } of this.runs) {
      this.writtenId = id ?? beginSession(this.db, startMs, simulated);
      extendSession(this.db, { id: this.writtenId, siteName, simulated, nowMs: endMs });
    }
  }

  afterCommit(): void {
    this.id = this.writtenId;
    this.runs = [{ ...this.runs.at(-1)!, id: this.id }];
  }
}
