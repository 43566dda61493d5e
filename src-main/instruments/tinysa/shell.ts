import type { Cancel, Clock } from '@shared/time/clock';
import { formatDuration } from '@shared/units/format';
import { LinkError } from '../analyzer';
import { cancelledError, type OpenOptions, type Transport } from '../transports/transport';
import { MAX_COMMAND_LENGTH, PROMPT, replyAfterLeftovers, type ReplyParser, textReply } from './replies';

export const REPLY_LIMIT_MS = 5000;
const FAREWELL_LIMIT_MS = 500;
/** Rubs out half a command left by an earlier program. A bare CR would run it. */
const ERASE_LINE = '\b'.repeat(MAX_COMMAND_LENGTH);

/** The tinySA's command line: one command, one reply. Once out of step it stays failed. */
export class Shell {
  /** When the last reply began to arrive. */
  replyBeganMs = 0;
  private received = '';
  private pending: { onData(): void; reject(error: LinkError): void } | null = null;
  private cancelTimeout: Cancel | null = null;
  private failure: LinkError | null = null;
  private lost = false;
  private closing: Promise<void> | null = null;
  private readonly clock: Clock;

  constructor(
    private readonly transport: Transport,
    private readonly options: OpenOptions,
  ) {
    this.clock = options.clock;
    transport.listen({
      onData: (chunk) => {
        if (!this.pending) return;
        if (this.received === '') this.replyBeganMs = this.clock.monotonicMs();
        this.received += chunk.toString('latin1');
        this.pending.onData();
      },
      onLost: (error) => {
        this.lost = true;
        this.fail(error);
      },
    });
    if (options.signal?.aborted) this.cancel();
    else options.signal?.addEventListener('abort', this.cancel);
  }

  /** Gets in step whatever went before, and returns the lines of `version`. */
  synchronise(): Promise<string[]> {
    return this.exchange(`${ERASE_LINE}version`, replyAfterLeftovers('version'), REPLY_LIMIT_MS);
  }

  lines(command: string): Promise<string[]> {
    return this.ask(command, textReply(command), REPLY_LIMIT_MS);
  }

  ask<T>(command: string, parse: ReplyParser<T>, limitMs: number): Promise<T> {
    if (command.length > MAX_COMMAND_LENGTH || /output|[^ -~]/i.test(command))
      return Promise.reject(new Error(`${JSON.stringify(command)} must never go to a tinySA.`));
    return this.exchange(command, parse, limitMs);
  }

  /** Sends the last commands, even after a failure or an abort, and closes the transport. */
  close(farewell: string[]): Promise<void> {
    this.closing ??= this.sendFarewell(farewell).then(() => this.transport.close());
    return this.closing;
  }

  private async sendFarewell(commands: string[]): Promise<void> {
    this.options.signal?.removeEventListener('abort', this.cancel);
    this.cancel();
    if (this.lost || commands.length === 0) return;
    const ending = `${commands.at(-1)}\r\n${PROMPT}`;
    const parse = (received: string): true | null => received.endsWith(ending) || null;
    // Without an answer there is nothing more to try.
    await this.send(commands.join('\r'), parse, FAREWELL_LIMIT_MS).catch(() => undefined);
  }

  private exchange<T>(line: string, parse: ReplyParser<T>, limitMs: number): Promise<T> {
    if (this.failure) return Promise.reject(this.failure);
    if (this.pending) return Promise.reject(new Error('Calls to an analyzer must not overlap.'));
    return this.send(line, parse, limitMs);
  }

  private send<T>(line: string, parse: ReplyParser<T>, limitMs: number): Promise<T> {
    return new Promise((resolve, reject) => {
      const onData = (): void => {
        try {
          const reply = parse(this.received);
          if (reply === null) return;
          this.stopWaiting();
          resolve(reply);
        } catch (error) {
          this.fail(error as LinkError);
        }
      };
      this.received = '';
      this.pending = { onData, reject };
      this.cancelTimeout = this.clock.after(limitMs, () => {
        const what = this.received === '' ? 'No answer' : 'No whole answer of a tinySA';
        this.fail(new LinkError(`${what} from ${this.transport.name} in ${formatDuration(limitMs)}.`));
      });
      void this.transport.write(`${line}\r`);
    });
  }

  private readonly cancel = (): void => this.fail(cancelledError(this.transport.name));

  private fail(error: LinkError): void {
    this.failure ??= error;
    this.pending?.reject(this.failure);
    this.stopWaiting();
  }

  private stopWaiting(): void {
    this.cancelTimeout?.();
    this.pending = null;
  }
}
