import { UserError } from '@shared/errors';

/** Runs one piece of heavy work at a time, and refuses more than a few waiting. */
export class WorkQueue {
  private waiting = 0;
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly maxWaiting: number,
    private readonly refusal: string,
  ) {}

  run<T>(work: () => Promise<T>): Promise<T> {
    if (this.waiting >= this.maxWaiting) throw new UserError(this.refusal);
    this.waiting++;
    const done = this.last.then(work).finally(() => this.waiting--);
    this.last = done.catch(() => undefined);
    return done;
  }
}
