import { messageOf } from '@shared/errors';
import type { Cancel, Clock } from '@shared/time/clock';
import { formatDuration } from '@shared/units/format';
import { pause } from '../../system-clock';
import { garbledError, LinkError } from '../analyzer';
import { cancelledError, type Transport } from '../transports/transport';
import { ReplyReader } from './replies';

/** Timeouts count silence, not total time: a trace takes many seconds on a serial line. */
export const SILENCE_LIMIT_MS = 5_000;
/** For a change of mode, and for the user's own commands. */
export const SLOW_COMMAND_LIMIT_MS = 15_000;
const DOUBTFUL_QUERY_LIMIT_MS = 1_500;
const EMPTY_BLOCK_LIMIT_MS = 500;
const FAREWELL_LIMIT_MS = 500;
const MAX_STRAY_REPLIES = 50;
const MAX_QUEUED_ERRORS = 120;
const IDENTITY_QUERY = '*IDN?';

/** Pairs queries with replies. Replies carry no tag, so once out of step it stays failed. */
export class ScpiLink {
  /** Sent on closing, even after a failure or an abort. */
  farewell: string | null = null;
  private readonly reader = new ReplyReader();
  private readonly replies: string[] = [];
  private readonly isAnswered = new Map<string, boolean>();
  private readonly ended = new AbortController();
  private identity: string | null = null;
  private failure: LinkError | null = null;
  private inStep = true;
  private replyOwed = false;
  private onActivity: (() => void) | null = null;
  private closing: Promise<void> | null = null;

  constructor(
    private readonly transport: Transport,
    readonly clock: Clock,
    private readonly signal?: AbortSignal,
  ) {
    transport.listen({ onData: (chunk) => this.receive(chunk), onLost: (error) => this.fail(error) });
    if (signal?.aborted) this.cancel();
    else signal?.addEventListener('abort', this.cancel);
  }

  /** Asks twice if need be: on a serial line, half a command left by another program spoils the first. */
  async askIdentity(): Promise<string> {
    this.send(IDENTITY_QUERY);
    this.identity = (await this.nextReply(SILENCE_LIMIT_MS)) ?? (await this.query(IDENTITY_QUERY));
    return this.identity;
  }

  send(command: string): void {
    if (this.failure) throw this.failure;
    void this.transport.write(`${command}\n`);
  }

  async query(command: string, silenceLimitMs = SILENCE_LIMIT_MS): Promise<string> {
    return (await this.ask(command, silenceLimitMs)) ?? this.giveUp(command, silenceLimitMs);
  }

  /** Null for a query that the instrument does not know. It says so only by silence, and is not asked again. */
  async tryQuery(command: string, silenceLimitMs = DOUBTFUL_QUERY_LIMIT_MS): Promise<string | null> {
    const known = this.isAnswered.get(command);
    if (known === false) return null;
    if (known) return this.query(command, Math.max(silenceLimitMs, SILENCE_LIMIT_MS));
    const reply = (await this.ask(command, silenceLimitMs)) ?? (await this.catchUp()).at(0) ?? null;
    this.isAnswered.set(command, reply !== null);
    return reply;
  }

  /** The replies that were still to come. The identity, which is known, marks their end. */
  async catchUp(silenceLimitMs = SILENCE_LIMIT_MS): Promise<string[]> {
    this.send(IDENTITY_QUERY);
    const strays: string[] = [];
    while (strays.length < MAX_STRAY_REPLIES) {
      const reply = (await this.nextReply(silenceLimitMs)) ?? this.giveUp(IDENTITY_QUERY, silenceLimitMs);
      if (reply === this.identity) return strays;
      strays.push(reply);
    }
    throw this.fail(garbledError('it does not end'));
  }

  /** Empties the error queue. Null when the instrument has none. */
  async takeErrors(silenceLimitMs?: number): Promise<string[] | null> {
    const errors: string[] = [];
    while (errors.length < MAX_QUEUED_ERRORS) {
      const entry = await this.tryQuery(':SYST:ERR?', silenceLimitMs);
      if (entry === null) return null;
      if (/^([+-]?0+\s*(,|$)|"?no error)/i.test(entry)) break;
      errors.push(entry.slice(0, 200));
    }
    return errors;
  }

  /** Whether the error queue stayed empty, or null without one. */
  async trySet(command: string, silenceLimitMs?: number): Promise<boolean | null> {
    // An unanswered query leaves an entry too.
    await this.takeErrors();
    this.send(command);
    const errors = await this.takeErrors(silenceLimitMs);
    return errors && errors.length === 0;
  }

  /** A pause that ends in a LinkError as soon as the link does. */
  async wait(delayMs: number): Promise<void> {
    if (delayMs > 0) await pause(this.clock, Math.ceil(delayMs), this.ended.signal);
    if (this.failure) throw this.failure;
  }

  close(): Promise<void> {
    this.closing ??= this.takeLeave().then(() => this.transport.close());
    return this.closing;
  }

  /** Waits briefly for a last reply: a socket closed with one unread is reset, and may lose the farewell. */
  private takeLeave(): Promise<void> {
    this.signal?.removeEventListener('abort', this.cancel);
    this.cancel();
    if (this.farewell === null) return Promise.resolve();
    const receipt = this.inStep && !this.replyOwed ? `${IDENTITY_QUERY}\n` : '';
    return new Promise((resolve) => {
      const cancelTimer = this.clock.after(FAREWELL_LIMIT_MS, resolve);
      const finishIfDone = (): void => {
        if (this.inStep && this.replies.length === 0) return;
        cancelTimer();
        resolve();
      };
      void this.transport.write(`${this.farewell}\n${receipt}`).then(() => {
        this.onActivity = finishIfDone;
        finishIfDone();
      });
    });
  }

  private async ask(command: string, silenceLimitMs: number): Promise<string | null> {
    if (this.onActivity && !this.failure) throw new Error('Calls to an analyzer must not overlap.');
    // An identity that was asked for twice may also come twice.
    if (this.replies.splice(0).some((reply) => reply !== this.identity)) {
      throw this.fail(new LinkError('The analyzer sent a reply that nothing asked for.'));
    }
    this.send(command);
    const reply = await this.nextReply(silenceLimitMs);
    return reply !== null && reply === this.identity ? this.nextReply(silenceLimitMs) : reply;
  }

  /** Null after that much silence. */
  private nextReply(silenceLimitMs: number): Promise<string | null> {
    this.replyOwed = true;
    return new Promise((resolve, reject) => {
      let cancelTimer: Cancel | null = null;
      const finish = (): void => {
        cancelTimer?.();
        this.onActivity = null;
        if (this.failure) return reject(this.failure);
        this.replyOwed = false;
        resolve(this.replies.shift() ?? null);
      };
      this.onActivity = () => {
        if (this.failure || this.replies.length > 0) return finish();
        cancelTimer?.();
        cancelTimer = this.reader.atBareEmptyBlock
          ? this.clock.after(EMPTY_BLOCK_LIMIT_MS, () => this.receive(Buffer.from('\n')))
          : this.clock.after(silenceLimitMs, finish);
      };
      this.onActivity();
    });
  }

  private giveUp(command: string, silenceLimitMs: number): never {
    const what = this.reader.midReply ? 'No more of the answer' : 'No answer';
    const silence = formatDuration(silenceLimitMs);
    throw this.fail(new LinkError(`${what} to "${command}" from ${this.transport.name} for ${silence}.`));
  }

  private receive(chunk: Buffer): void {
    if (!this.inStep) return;
    try {
      for (const reply of this.reader.push(chunk.toString('latin1'))) this.replies.push(reply);
      if (this.replies.length > MAX_STRAY_REPLIES) throw garbledError('it does not end');
    } catch (error) {
      this.fail(new LinkError(messageOf(error)));
    }
    // Bare line ends are no sign of life.
    if (this.replies.length > 0 || this.reader.midReply) this.onActivity?.();
  }

  private readonly cancel = (): void => this.refuseCalls(cancelledError(this.transport.name));

  private fail(error: LinkError): LinkError {
    this.inStep = false;
    this.refuseCalls(error);
    return error;
  }

  private refuseCalls(error: LinkError): void {
    this.failure ??= error;
    this.onActivity?.();
    this.ended.abort();
  }
}
