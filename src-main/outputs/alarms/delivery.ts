import { explainCode } from '@shared/errors';
import type { Outcome, OutputStatus } from '@shared/sharing/status';
import type { Clock } from '@shared/time/clock';
import { pause } from '../../system-clock';
import type { Message } from './message';

/** Makes one attempt, and lets go of its socket when the signal aborts. Resolves with the outcome in words. */
export type Send = (message: Message, signal: AbortSignal) => Promise<string>;

/** The receiver has said no in a way that asking again will not change. */
export class Refusal extends Error {}

export const MAX_WAITING = 200;
export const ATTEMPT_TIMEOUT_MS = 5000;
export const RETRY_DELAYS_MS = [1000, 4000, 15_000, 60_000];

/** Takes messages to one receiver in order. Nothing waits for it, and its queue and its patience are bounded. */
export class Delivery {
  private readonly queue: Message[] = [];
  private readonly closing = new AbortController();
  private sending = false;
  private last: Outcome | null = null;
  private delivered = 0;
  private lost = 0;

  constructor(
    private readonly send: Send,
    private readonly clock: Clock,
  ) {}

  get status(): OutputStatus {
    const { last, delivered, lost } = this;
    return { last, delivered, lost, waiting: this.queue.length + Number(this.sending) };
  }

  /** A full queue loses its oldest, since the newest says how things stand. */
  enqueue(message: Message): void {
    if (this.queue.push(message) > MAX_WAITING) {
      this.queue.shift();
      this.lost++;
    }
    if (!this.sending) void this.drain();
  }

  /** One attempt, ahead of the queue. */
  async test(message: Message): Promise<Outcome> {
    return (await this.attempt(message, 'Test')).outcome;
  }

  close(): void {
    this.queue.length = 0;
    this.closing.abort();
  }

  private async drain(): Promise<void> {
    this.sending = true;
    for (let message = this.queue.shift(); message; message = this.queue.shift()) {
      if (await this.deliver(message)) this.delivered++;
      else this.lost++;
    }
    this.sending = false;
  }

  private async deliver(message: Message): Promise<boolean> {
    for (let tries = 0; !this.closing.signal.aborted; tries++) {
      const label = tries === 0 ? 'Alarm' : `Alarm, attempt ${tries + 1} of ${RETRY_DELAYS_MS.length + 1}`;
      const { outcome, final } = await this.attempt(message, label);
      const delayMs = RETRY_DELAYS_MS[tries];
      if (final || delayMs === undefined) return outcome.ok;
      await pause(this.clock, delayMs, this.closing.signal);
    }
    return false;
  }

  private async attempt(message: Message, label: string): Promise<{ outcome: Outcome; final: boolean }> {
    const timeout = new AbortController();
    const abort = (): void => timeout.abort();
    const cancel = this.clock.after(ATTEMPT_TIMEOUT_MS, abort);
    this.closing.signal.addEventListener('abort', abort);
    const { ok, text, final } = await this.send(message, timeout.signal).then(
      (text) => ({ ok: true, text, final: true }),
      (error: unknown) => ({
        ok: false,
        text: timeout.signal.aborted
          ? `No answer within ${ATTEMPT_TIMEOUT_MS / 1000} s.`
          : explainCode(error, CAUSES),
        final: error instanceof Refusal,
      }),
    );
    cancel();
    this.closing.signal.removeEventListener('abort', abort);
    this.last = { timeMs: this.clock.nowMs(), ok, text: `${label}: ${text}` };
    return { outcome: this.last, final };
  }
}

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'Nothing listens at that address and port.',
  ECONNRESET: 'The receiver hung up without an answer.',
  ENOTFOUND: 'There is no host of that name.',
  EAI_AGAIN: 'The name server does not answer.',
  EHOSTUNREACH: 'The host cannot be reached.',
  ENETUNREACH: 'The network cannot be reached.',
  EPROTO: 'The receiver does not speak TLS on that port.',
};
