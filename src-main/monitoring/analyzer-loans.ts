import { UserError } from '@shared/errors';
import type { Clock } from '@shared/time/clock';
import type { Analyzer } from '../instruments/analyzer';

/** After a loan the monitoring gets as long as the loan took, up to this, before the next. */
const LONGEST_REST_MS = 10_000;

export interface Loan {
  /** As it reads after "in use for". */
  purpose: string;
  /** Must leave the analyzer ready to sweep. */
  work(analyzer: Analyzer): Promise<void>;
  /** Withdraws a loan that has not begun. */
  signal?: AbortSignal;
}

interface Waiting extends Loan {
  resolve(): void;
  reject(error: unknown): void;
}

/** Lends an analyzer between two sweeps, and sees to it that loans in a row cannot crowd the monitoring out. */
export class AnalyzerLoans {
  /** Of the loan under way. */
  purpose: string | null = null;
  private waiting: Waiting[] = [];
  private notBeforeMs = 0;
  /** The jobs that have not had a turn since the last loan. */
  private owed = new Set<string>();

  constructor(private readonly clock: Clock) {}

  ask(loan: Loan): Promise<void> {
    return new Promise((resolve, reject) => {
      if (loan.signal?.aborted) return resolve();
      const waiting = { ...loan, resolve, reject };
      this.waiting.push(waiting);
      loan.signal?.addEventListener('abort', () => {
        if (!this.waiting.includes(waiting)) return;
        this.waiting = this.waiting.filter((each) => each !== waiting);
        resolve();
      });
    });
  }

  refuseWaiting(reason: string): void {
    for (const loan of this.waiting.splice(0)) loan.reject(new UserError(reason));
  }

  /** The job that must be swept before a waiting loan can begin. */
  firstOwed<Job extends { id: string }>(jobs: Job[]): Job | undefined {
    return this.waiting.length > 0 ? jobs.find(({ id }) => this.owed.has(id)) : undefined;
  }

  served(jobId: string): void {
    this.owed.delete(jobId);
  }

  isDue(jobs: { id: string }[]): boolean {
    return this.waiting.length > 0 && !this.firstOwed(jobs) && this.clock.monotonicMs() >= this.notBeforeMs;
  }

  /** A failure is the borrower's alone: if the link has died of it, the next sweep finds that out. */
  async lendNext(analyzer: Analyzer, jobs: { id: string }[]): Promise<void> {
    const loan = this.waiting.shift()!;
    const startMs = this.clock.monotonicMs();
    this.purpose = loan.purpose;
    await loan
      .work(analyzer)
      .finally(() => (this.purpose = null))
      .then(loan.resolve, loan.reject);
    const endMs = this.clock.monotonicMs();
    this.notBeforeMs = endMs + Math.min(endMs - startMs, LONGEST_REST_MS);
    this.owed = new Set(jobs.map(({ id }) => id));
  }
}
