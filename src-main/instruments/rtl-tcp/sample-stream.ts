import type { Cancel, Clock } from '@shared/time/clock';
import { formatDuration } from '@shared/units/format';
import { LinkError } from '../analyzer';
import { SIMULATOR_MODEL } from '../simulator-model';
import { cancelledError, type OpenOptions, type Transport } from '../transports/transport';
import { encodeCommand, GREETING_BYTES, GREETING_MAGIC, type Setting } from './protocol';
import { SampleTimeline } from './sample-timeline';
import { type Tuner, tunerOfType } from './tuners';

export const SAMPLE_RATE_HZ = 2_048_000;
const BYTES_PER_MS = (2 * SAMPLE_RATE_HZ) / 1000;
/** For a command to cross a local network, and for the tuner to take it and lock. */
const SETTLE_MS = 120;
/** The first commands also restart the converter. */
const FIRST_SETTLE_MS = 400;
/** The timeline cannot see the delay that even the quickest samples had. */
const TRANSIT_MS = 5;
/** The server sends a buffer every 64 ms. */
const HICCUP_MS = 80;
/** Without a limit, a jerky link would never settle. */
const LONGEST_DOUBT_MS = 1000;
const GREETING_LIMIT_MS = 5000;
const LATE_LIMIT_MS = 3000;
/** The greeting has no room for a name, so the simulator spells its own in its first samples. */
const OPENING_BYTES = GREETING_BYTES + SIMULATOR_MODEL.length;

interface Reader {
  /** True once it has all that it wants. */
  take(chunk: Buffer, position: number): boolean;
  /** Starts its time limit again. */
  extend(): void;
  end(error?: LinkError): void;
}

/** The I/Q of one rtl_tcp server. It reads all the time, so that no queue builds up, and keeps only what is asked for. */
export class SampleStream {
  private opening = Buffer.alloc(0);
  private readonly timeline = new SampleTimeline(BYTES_PER_MS);
  private readonly sent = new Map<Setting, number>();
  private settledAtMs = 0;
  private doubtUntilMs = 0;
  private lastDataMs = 0;
  private reader: Reader | null = null;
  private failure: LinkError | null = null;
  private readonly clock: Clock;

  /** Takes the transport over, and closes it if the greeting fails. */
  static async open(transport: Transport, options: OpenOptions): Promise<SampleStream> {
    const stream = new SampleStream(transport, options);
    try {
      await stream.start();
      return stream;
    } catch (error) {
      await stream.close();
      throw error;
    }
  }

  private constructor(
    private readonly transport: Transport,
    private readonly options: OpenOptions,
  ) {
    this.clock = options.clock;
    transport.listen({ onData: (chunk) => this.receive(chunk), onLost: (error) => this.fail(error) });
    if (options.signal?.aborted) this.cancel();
    else options.signal?.addEventListener('abort', this.cancel);
  }

  get tuner(): Tuner {
    return tunerOfType(this.opening.readUInt32BE(GREETING_MAGIC.length));
  }

  get simulated(): boolean {
    return this.opening.toString('latin1', GREETING_BYTES) === SIMULATOR_MODEL;
  }

  /** Sends only what has changed. A null gain is left alone. */
  tune(centerHz: number, gainDb: number | null): void {
    if (gainDb !== null) this.set('gainTenthsDb', Math.round(10 * gainDb), SETTLE_MS);
    this.set('centerHz', Math.round(centerHz), SETTLE_MS);
  }

  /** Consecutive samples as bytes, I then Q, all taken after this call and after the last tuning had settled. */
  async read(samples: number): Promise<Uint8Array> {
    const nowMs = this.clock.monotonicMs();
    const fromMs = (): number => Math.max(nowMs + TRANSIT_MS, this.settledAtMs);
    const bytes = new Uint8Array(2 * samples);
    let filled = 0;
    const take = (chunk: Buffer, position: number): boolean => {
      const skip = filled > 0 ? 0 : this.bytesBefore(fromMs(), position);
      if (skip < chunk.length) filled += chunk.copy(bytes, filled, skip);
      return filled === bytes.length;
    };
    const dueInMs = fromMs() - nowMs + bytes.length / BYTES_PER_MS;
    await this.waitFor(take, dueInMs + LATE_LIMIT_MS, () => this.explainLateness());
    return bytes;
  }

  /** Hands over whole samples without a break, from where `read` would begin, until the signal aborts. */
  async follow(deliver: (bytes: Uint8Array) => void, until: AbortSignal): Promise<void> {
    const nowMs = this.clock.monotonicMs();
    const fromMs = (): number => Math.max(nowMs + TRANSIT_MS, this.settledAtMs);
    let unpaired: Buffer | null = null;
    const take = (chunk: Buffer, position: number): boolean => {
      const skip = unpaired ? 0 : this.bytesBefore(fromMs(), position);
      if (skip >= chunk.length) return until.aborted;
      const bytes = unpaired?.length ? Buffer.concat([unpaired, chunk]) : chunk.subarray(skip);
      unpaired = bytes.subarray(bytes.length - (bytes.length % 2));
      if (!until.aborted) deliver(bytes.subarray(0, bytes.length - unpaired.length));
      this.reader?.extend();
      return until.aborted;
    };
    await this.waitFor(take, fromMs() - nowMs + LATE_LIMIT_MS, () => this.explainLateness());
  }

  /** Never rejects. */
  close(): Promise<void> {
    this.options.signal?.removeEventListener('abort', this.cancel);
    this.cancel();
    return this.transport.close();
  }

  /** How much of a chunk at this position to pass over, to begin on a whole sample from that time. */
  private bytesBefore(timeMs: number, position: number): number {
    return Math.max(position % 2, this.timeline.positionAt(timeMs) - position);
  }

  private async start(): Promise<void> {
    const { name } = this.transport;
    await this.waitFor(
      () => this.opening.length === OPENING_BYTES,
      GREETING_LIMIT_MS,
      () =>
        this.opening.length < GREETING_BYTES
          ? `No greeting from ${name}. rtl_tcp serves one program at a time: is another one connected?`
          : this.explainLateness(),
    );
    this.set('sampleRateHz', SAMPLE_RATE_HZ, FIRST_SETTLE_MS);
    this.set('manualGain', 1, FIRST_SETTLE_MS);
    this.set('digitalAgc', 0, FIRST_SETTLE_MS);
  }

  private set(setting: Setting, value: number, settleMs: number): void {
    if (this.failure || this.sent.get(setting) === value) return;
    this.sent.set(setting, value);
    this.settledAtMs = Math.max(this.settledAtMs, this.clock.monotonicMs() + settleMs);
    this.doubtUntilMs = this.clock.monotonicMs() + LONGEST_DOUBT_MS;
    void this.transport.write(encodeCommand(setting, value));
  }

  private waitFor(take: Reader['take'], limitMs: number, explain: () => string): Promise<void> {
    if (this.failure) return Promise.reject(this.failure);
    if (this.reader) return Promise.reject(new Error('Reads of a sample stream must not overlap.'));
    return new Promise((resolve, reject) => {
      const startTimeout = (): Cancel => this.clock.after(limitMs, () => this.fail(new LinkError(explain())));
      let cancelTimeout = startTimeout();
      const extend = (): void => {
        cancelTimeout();
        cancelTimeout = startTimeout();
      };
      const end = (error?: LinkError): void => {
        cancelTimeout();
        this.reader = null;
        if (error) reject(error);
        else resolve();
      };
      this.reader = { take, extend, end };
    });
  }

  private receive(chunk: Buffer): void {
    if (this.failure) return;
    const greetingLeft = Math.max(0, GREETING_BYTES - this.opening.length);
    if (this.opening.length < OPENING_BYTES) {
      this.opening = Buffer.concat([this.opening, chunk.subarray(0, OPENING_BYTES - this.opening.length)]);
      if (!GREETING_MAGIC.startsWith(this.opening.toString('latin1', 0, GREETING_MAGIC.length)))
        return this.fail(new LinkError(`${this.transport.name} does not greet as an rtl_tcp server.`));
    }
    const samples = chunk.subarray(greetingLeft);
    if (samples.length === 0) return;
    const position = this.timeline.bytes;
    const nowMs = this.clock.monotonicMs();
    if (nowMs - this.lastDataMs > HICCUP_MS) this.restartSettling(nowMs);
    this.lastDataMs = nowMs;
    this.timeline.arrived(samples.length, nowMs);
    if (this.reader?.take(samples, position)) this.reader.end();
  }

  /** What held the samples up may have held the command up too. */
  private restartSettling(nowMs: number): void {
    const settled = this.timeline.bytes > this.timeline.positionAt(this.settledAtMs);
    if (settled || this.lastDataMs > this.doubtUntilMs) return;
    this.settledAtMs = Math.max(this.settledAtMs, nowMs + SETTLE_MS);
  }

  private explainLateness(): string {
    const { name } = this.transport;
    const flowing = this.timeline.bytes > 0 && this.clock.monotonicMs() - this.lastDataMs < LATE_LIMIT_MS / 2;
    return flowing
      ? `The samples from ${name} are over ${formatDuration(LATE_LIMIT_MS)} behind. The link must carry 33 Mbit/s.`
      : `The samples from ${name} have stopped. Is the receiver still plugged in?`;
  }

  private readonly cancel = (): void => this.fail(cancelledError(this.transport.name));

  private fail(error: LinkError): void {
    this.failure ??= error;
    this.reader?.end(this.failure);
  }
}
