import type { Position, Travel } from '@shared/antenna/rotator';
import { messageOf, UserError } from '@shared/errors';
import type { Cancel, Clock } from '@shared/time/clock';
import { openTcp } from '../instruments/transports/tcp';
import type { Transport } from '../instruments/transports/transport';

const REPLY_TIMEOUT_MS = 2000;
const MAX_REPLY_CHARACTERS = 4096;
const NUMBER = /^[+-]?\d+([.,]\d+)?$/;
const HAMLIB_ERRORS: Record<string, string> = {
  1: 'bad parameter',
  2: 'bad configuration',
  3: 'out of memory',
  4: 'not implemented',
  5: 'the controller timed out',
  6: 'input or output fault',
  7: 'internal fault',
  8: 'protocol fault',
  9: 'refused by the controller',
  10: 'argument shortened',
  11: 'not available',
  13: 'bus fault',
  14: 'bus collision',
};

interface Question {
  lines: string[];
  isWhole(lines: string[]): boolean;
  resolve(lines: string[]): void;
  reject(error: Error): void;
  cancelTimeout: Cancel;
}

/** A rotctld that runs under another locale may print a decimal comma. */
const numberOf = (text = ''): number => (NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN);

/** One connection to Hamlib's rotctld. A command is written at once, so a stop never waits for an earlier reply. */
export class RotctldClient {
  private readonly waiting: Question[] = [];
  private unread = '';
  private failure: UserError | null = null;

  private constructor(
    private readonly transport: Transport,
    private readonly clock: Clock,
  ) {
    transport.listen({
      onData: (chunk) => this.receive(chunk.toString('latin1')),
      onLost: () => this.fail('The link to the rotator was lost.'),
    });
  }

  static async connect(
    { host, port }: { host: string; port: number },
    clock: Clock,
    signal?: AbortSignal,
  ): Promise<RotctldClient> {
    try {
      return new RotctldClient(await openTcp(host, port, { clock, signal }), clock);
    } catch (error) {
      // The transport words its advice for an analyzer.
      throw new UserError(
        `Cannot reach rotctld: ${messageOf(error).replace('the analyzer', 'its computer')}`,
      );
    }
  }

  async limits(): Promise<Travel> {
    const lines = await this.ask(
      '\\dump_state',
      (sofar) => sofar.at(-1) === 'done' || (sofar.length === 3 && !sofar[2]!.includes('=')),
    );
    const valueOf = (key: string): number => {
      const value = numberOf(lines.find((line) => line.startsWith(`${key}=`))?.slice(key.length + 1));
      if (Number.isNaN(value))
        throw this.fail('This rotctld does not state its travel limits as Hamlib 4.5 does.');
      return value;
    };
    return {
      azimuth: { minDeg: valueOf('min_az'), maxDeg: valueOf('max_az') },
      elevation: { minDeg: valueOf('min_el'), maxDeg: valueOf('max_el') },
    };
  }

  async position(): Promise<Position> {
    const [azimuth = NaN, elevation = NaN] = (await this.ask('p', (lines) => lines.length === 2)).map(
      (line) => numberOf(line),
    );
    if (!(Math.abs(azimuth) <= 720 && Math.abs(elevation) <= 360))
      throw this.fail('The rotator’s answer is not a position.');
    return { azimuth, elevation };
  }

  /** Returns before the move ends. */
  moveTo({ azimuth, elevation }: Position): Promise<void> {
    return this.order(`P ${azimuth.toFixed(2)} ${elevation.toFixed(2)}`);
  }

  stop(): Promise<void> {
    return this.order('S');
  }

  close(): void {
    this.fail('The link to the rotator is closed.');
  }

  private async order(command: string): Promise<void> {
    const [reply] = await this.ask(command, () => true);
    if (reply !== 'RPRT 0') throw this.fail(`The rotator’s answer to “${command}” makes no sense.`);
  }

  private ask(command: string, isWhole: Question['isWhole']): Promise<string[]> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const cancelTimeout = this.clock.after(REPLY_TIMEOUT_MS, () =>
        this.fail(`The rotator did not answer within ${REPLY_TIMEOUT_MS / 1000} s.`),
      );
      this.waiting.push({ lines: [], isWhole, resolve, reject, cancelTimeout });
      void this.transport.write(`${command}\n`);
    });
  }

  private receive(text: string): void {
    const lines = (this.unread + text).split('\n');
    this.unread = lines.pop()!;
    if (this.unread.length > MAX_REPLY_CHARACTERS) this.fail('What answers at that address is not rotctld.');
    for (const line of lines.map((each) => each.trim()).filter(Boolean)) {
      const question = this.waiting[0];
      if (!question) return void this.fail('The rotator sent something that was not asked for.');
      question.lines.push(line);
      if (!line.startsWith('RPRT') && !question.isWhole(question.lines)) continue;
      this.waiting.shift();
      question.cancelTimeout();
      const code = /^RPRT -(\d+)$/.exec(line)?.[1];
      if (code === undefined) question.resolve(question.lines);
      else
        question.reject(
          new UserError(`The rotator reported Hamlib error ${code}: ${HAMLIB_ERRORS[code] ?? 'unknown'}.`),
        );
    }
  }

  /** Replies carry no label, so after a late or a stray one none can be trusted, and the link is dropped. */
  private fail(reason: string): UserError {
    const error = new UserError(reason);
    this.failure ??= error;
    for (const question of this.waiting.splice(0)) {
      question.cancelTimeout();
      question.reject(this.failure);
    }
    void this.transport.close();
    return error;
  }
}
