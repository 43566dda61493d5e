import { lowest } from '@shared/statistics';

export interface Schedulable {
  id: string;
  /** A job that must be seen this often goes ahead of its turn when it is due. */
  revisitMs: number | null;
}

interface Account {
  /** Analyzer time used so far, discounted while the job was on screen. */
  spentMs: number;
  usualMs?: number;
  lastServedMs: number;
  notBeforeMs: number;
}

/** The job on screen gets this many times the analyzer time of each other job. */
const FOCUS_SHARE = 6;
/** So that even a sweep that takes no time uses up its turn. */
const MIN_CHARGE_MS = 10;

/**
 * Shares one analyzer's time among jobs: the one that has had least goes next. Counting time, not
 * sweeps, keeps a slow wide view from crowding out a quick beacon window, and starves nothing.
 */
export class SweepSchedule {
  private accounts = new Map<string, Account>();
  private lastWentAhead = false;

  /** Null when every job is resting. */
  next<Job extends Schedulable>(jobs: Job[], nowMs: number): Job | null {
    this.admit(jobs, nowMs);
    const account = (job: Job): Account => this.accounts.get(job.id)!;
    const ready = jobs.filter((job) => account(job).notBeforeMs <= nowMs);
    const inTurn = lowest(ready, (job) => account(job).spentMs);
    if (!inTurn) return null;

    // A job back from a rest has not saved up the time it missed.
    const levelMs = account(inTurn).spentMs;
    for (const each of this.accounts.values()) each.spentMs = Math.max(each.spentMs, levelMs);

    const overdue = ready.filter(
      (job) => job.revisitMs !== null && nowMs - account(job).lastServedMs >= job.revisitMs,
    );
    const due = lowest(overdue, (job) => account(job).lastServedMs);
    // On an analyzer too slow to meet the deadlines, every other sweep still goes to the job in turn.
    const chosen = due && !this.lastWentAhead ? due : inTurn;
    this.lastWentAhead = chosen !== inTurn;
    return chosen;
  }

  served(jobId: string, startMs: number, endMs: number, focused: boolean): void {
    const account = this.accounts.get(jobId);
    if (!account) return;
    const tookMs = Math.max(MIN_CHARGE_MS, endMs - startMs);
    const usualMs = account.usualMs ?? tookMs;
    account.usualMs = (3 * usualMs + tookMs) / 4;
    // A job would wait six times as long as a stall of the computer that happened to fall in its sweep.
    account.spentMs += Math.min(tookMs, 2 * usualMs) / (focused ? FOCUS_SHARE : 1);
    account.lastServedMs = endMs;
  }

  rest(jobId: string, untilMs: number): void {
    const account = this.accounts.get(jobId);
    if (account) account.notBeforeMs = untilMs;
  }

  private admit(jobs: Schedulable[], nowMs: number): void {
    const known = jobs.flatMap((job) => this.accounts.get(job.id)?.spentMs ?? []);
    const spentMs = known.length === 0 ? 0 : Math.min(...known);
    this.accounts = new Map(
      jobs.map((job) => [
        job.id,
        this.accounts.get(job.id) ?? { spentMs, lastServedMs: nowMs, notBeforeMs: 0 },
      ]),
    );
  }
}
