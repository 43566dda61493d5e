import { messageOf } from '@shared/errors';
import type { Cancel, Clock } from '@shared/time/clock';
import { formatDuration } from '@shared/units/format';
import { pause } from '../../system-clock';
import { garbledError, LinkError } from '../analyzer';
import { cancelledError, type Transport } from '../transports/transport';
import { fieldsIn } from './reply-fields';
import { type Reply, ReplyReader } from './reply-reader';
import { ADJUSTED, NraRefusal, OK, STILL_BUSY } from './return-codes';

/** Timeouts count silence, not total time: a long trace takes many seconds on a serial line. */
export const SILENCE_LIMIT_MS = 5_000;
const BUSY_LIMIT_MS = 30_000;
const FAREWELL_LIMIT_MS = 500;

interface Pending {
  silenceLimitMs: number;
  resolve(reply: Reply): void;
  reject(error: LinkError): void;
}

/** Pairs each command with its one reply. Once out of step it stays failed, as replies carry no tag. */
export class CommandLink {
  private readonly reader = new ReplyReader();
  private readonly ended = new AbortController();
  private failure: LinkError | null = null;
  private inStep = true;
  private repliesOwed = 0;
  private pending: Pending | null = null;
  private cancelTimeout: Cancel | null = null;
  private onNothingOwed: (() => void) | null = null;
  private closing: Promise<void> | null = null;

  constructor(
    private readonly transport: Transport,
    private readonly clock: Clock,
    private readonly signal?: AbortSignal,
  ) {
    transport.listen({ onData: (chunk) => this.receive(chunk), onLost: (error) => this.fail(error) });
    if (signal?.aborted) this.cancel();
    else signal?.addEventListener('abort', this.cancel);
  }

  /** Aborts when the link fails or is cancelled. */
  get endSignal(): AbortSignal {
    return this.ended.signal;
  }

  async query(command: string, silenceLimitMs = SILENCE_LIMIT_MS): Promise<string[]> {
    return fieldsIn(await this.queryBody(command, silenceLimitMs));
  }

  /** Waits while the analyzer is busy, and throws NraRefusal for any other error code. */
  async queryBody(command: string, silenceLimitMs: number): Promise<Buffer> {
    const startMs = this.clock.monotonicMs();
    for (let delayMs = 20; ; delayMs = Math.min(delayMs * 2, 1_000)) {
      const { body, code } = await this.exchange(command, silenceLimitMs);
      if (code === OK || code === ADJUSTED) return body;
      if (code !== STILL_BUSY) throw new NraRefusal(`"${command}"`, code);
      if (this.clock.monotonicMs() - startMs > Math.max(BUSY_LIMIT_MS, silenceLimitMs)) {
        throw new LinkError(`The analyzer stays too busy to take "${command}" (code ${code}).`);
      }
      await this.wait(delayMs);
    }
  }

  async set(command: string, silenceLimitMs = SILENCE_LIMIT_MS): Promise<void> {
    const fields = await this.query(command, silenceLimitMs);
    if (fields.length > 0) throw this.fail(garbledError(`"${command}" was answered with data`));
  }

  /** A pause that ends in a LinkError as soon as the link does. */
  async wait(delayMs: number): Promise<void> {
    if (delayMs > 0) await pause(this.clock, Math.ceil(delayMs), this.ended.signal);
    if (this.failure) throw this.failure;
  }

  /** Sends the last commands, even after a failure or an abort, and closes the transport. */
  close(...farewells: string[]): Promise<void> {
    this.closing ??= (async () => {
      for (const farewell of farewells) await this.sendFarewell(farewell);
      await this.transport.close();
    })();
    return this.closing;
  }

  private sendFarewell(farewell: string): Promise<void> {
    this.signal?.removeEventListener('abort', this.cancel);
    this.cancel();
    return new Promise((resolve) => {
      const cancelTimer = this.clock.after(FAREWELL_LIMIT_MS, resolve);
      const finish = (): void => {
        cancelTimer();
        resolve();
      };
      this.onNothingOwed = finish;
      this.repliesOwed++;
      void this.transport.write(farewell).then(() => {
        if (!this.inStep) finish();
      });
    });
  }

  private exchange(command: string, silenceLimitMs: number): Promise<Reply> {
    if (this.failure) return Promise.reject(this.failure);
    if (this.pending) return Promise.reject(new Error('Calls to an analyzer must not overlap.'));
    return new Promise((resolve, reject) => {
      this.pending = { silenceLimitMs, resolve, reject };
      this.repliesOwed++;
      this.restartTimeout();
      void this.transport.write(command);
    });
  }

  private receive(chunk: Buffer): void {
    if (!this.inStep) return;
    let replies: Reply[];
    try {
      replies = this.reader.push(chunk);
    } catch (error) {
      this.fail(new LinkError(messageOf(error)));
      return;
    }
    if (replies.length + Number(this.reader.midReply) > this.repliesOwed) {
      this.fail(new LinkError('The analyzer sent a reply that nothing asked for.'));
      return;
    }
    this.repliesOwed -= replies.length;
    if (replies[0]) {
      this.pending?.resolve(replies[0]);
      this.pending = null;
    }
    // Bare line breaks are no sign of life.
    if (replies[0] || this.reader.midReply) this.restartTimeout();
    if (this.repliesOwed === 0) this.onNothingOwed?.();
  }

  private restartTimeout(): void {
    this.cancelTimeout?.();
    if (!this.pending) return;
    const { silenceLimitMs } = this.pending;
    this.cancelTimeout = this.clock.after(silenceLimitMs, () => {
      const what = this.reader.midReply ? 'No more of the answer' : 'No answer';
      this.fail(new LinkError(`${what} from ${this.transport.name} for ${formatDuration(silenceLimitMs)}.`));
    });
  }

  private readonly cancel = (): void => this.refuseCalls(cancelledError(this.transport.name));

  private fail(error: LinkError): LinkError {
    this.inStep = false;
    this.refuseCalls(error);
    this.onNothingOwed?.();
    return error;
  }

  private refuseCalls(error: LinkError): void {
    this.failure ??= error;
    this.cancelTimeout?.();
    this.pending?.reject(this.failure);
    this.pending = null;
    this.ended.abort();
  }
}
