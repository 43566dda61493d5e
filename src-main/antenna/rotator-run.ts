import type { AntennaActivity } from '@shared/antenna/antenna-state';
import type { Position } from '@shared/antenna/rotator';
import { UserError } from '@shared/errors';
import type { Cancel, Clock } from '@shared/time/clock';
import { formatDuration } from '@shared/units/format';
import { pause } from '../system-clock';
import type { RotctldClient } from './rotctld-client';

const POLL_MS = 100;

/** Ends a run without being a fault. */
export class Interruption extends UserError {}

/** One cut or one peaking: its link to the rotator, and the one signal by which anything ends it. */
export class RotatorRun {
  position: Position | null = null;
  /** For the stop, which is all that may be sent once the run has ended. */
  client: RotctldClient | null = null;
  /** Each gives a reason to end the run, or null. They are asked with every position. */
  readonly guards: (() => string | null)[] = [];
  readonly cleanUps: Cancel[] = [];
  private readonly ending = new AbortController();
  readonly signal = this.ending.signal;

  constructor(
    readonly activity: AntennaActivity,
    readonly clock: Clock,
  ) {}

  get link(): RotctldClient {
    this.signal.throwIfAborted();
    return this.client!;
  }

  end(reason: unknown): void {
    this.ending.abort(reason);
  }

  limitTo(durationMs: number): void {
    const reason = `The time limit of ${formatDuration(durationMs)} was reached.`;
    this.cleanUps.push(this.clock.after(durationMs, () => this.end(new UserError(reason))));
  }

  /** Gives up on the work as soon as the run ends, whatever the work is waiting for. */
  until<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(this.signal.reason);
      if (this.signal.aborted) giveUp();
      this.signal.addEventListener('abort', giveUp, { once: true });
      work.then(resolve, reject);
    });
  }

  wait(durationMs: number): Promise<void> {
    return pause(this.clock, durationMs, this.signal);
  }

  waitToPoll(): Promise<void> {
    return this.wait(POLL_MS);
  }

  async poll(): Promise<Position> {
    this.position = await this.link.position();
    for (const guard of this.guards) {
      const reason = guard();
      if (reason !== null) throw new UserError(reason);
    }
    this.signal.throwIfAborted();
    return this.position;
  }
}
