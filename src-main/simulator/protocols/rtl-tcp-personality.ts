import type { Duplex } from 'node:stream';
import type { Cancel } from '@shared/time/clock';
import { COMMAND_BYTES, COMMANDS, GREETING_BYTES, GREETING_MAGIC } from '../../instruments/rtl-tcp/protocol';
import { tunerOfType } from '../../instruments/rtl-tcp/tuners';
import { SIMULATOR_MODEL } from '../../instruments/simulator-model';
import { BLOCK_SAMPLES, IqSynthesiser, type ReceiverSettings } from '../analyzer/iq-synthesiser';
import type { Bench, FrontPanel, Personality } from './personality';
import { Random } from '../random';

const R820T = 5;
const TUNER = tunerOfType(R820T);
const BUFFER_BYTES = 256 * 1024;
const BLOCK_BYTES = 2 * BLOCK_SAMPLES;
const MAX_QUEUED_BUFFERS = 500;
const MAX_WAITING_CHANGES = 1000;
const TUNING_MS = 40;
/** After a longer hold-up, as when the computer has slept, the samples are lost instead of made up for. */
const MAX_CATCH_UP_MS = 5000;
const POWER_ON: ReceiverSettings = { centerHz: 100e6, sampleRateHz: 2_048_000, gainDb: 40 };

/** The clients of each simulator, of which only the first is served. */
const lines = new WeakMap<FrontPanel, Session[]>();

/** An rtl_tcp server with an R820T dongle. */
export const RTL_TCP_PERSONALITY: Personality = {
  models: ['r820t'],
  serve(stream, bench) {
    const line = lines.get(bench.panel) ?? [];
    lines.set(bench.panel, line);
    const session = new Session(stream, bench);
    stream.on('end', () => stream.destroy());
    stream.once('close', () => {
      session.stop();
      const place = line.indexOf(session);
      line.splice(place, 1);
      if (place === 0) line[0]?.start();
    });
    if (line.push(session) === 1) session.start();
  },
};

function isSampleRate(rateHz: number): boolean {
  return (rateHz > 225e3 && rateHz <= 300e3) || (rateHz > 900e3 && rateHz <= 3.2e6);
}

class Session {
  private readonly synthesiser: IqSynthesiser;
  private settings = POWER_ON;
  private manualGain = false;
  private readonly changes: { atMs: number; change: Partial<ReceiverSettings> }[] = [];
  private readonly queue: Uint8Array[] = [];
  private unfinished = Buffer.alloc(0);
  private cancelTimer: Cancel | null = null;

  constructor(
    private readonly stream: Duplex,
    private readonly bench: Bench,
  ) {
    this.synthesiser = new IqSynthesiser(new Random(bench.seed));
    stream.on('data', (chunk: Buffer) => this.receive(chunk)).on('drain', () => this.flush());
  }

  start(): void {
    const greeting = Buffer.alloc(GREETING_BYTES);
    greeting.write(GREETING_MAGIC);
    greeting.writeUInt32BE(R820T, 4);
    greeting.writeUInt32BE(TUNER.gainsDb.length, 8);
    // To any other client the name is nine odd samples.
    this.stream.write(Buffer.concat([greeting, Buffer.from(SIMULATOR_MODEL)]));
    this.sampleFrom(this.bench.clock.monotonicMs());
  }

  stop(): void {
    this.cancelTimer?.();
  }

  private receive(chunk: Buffer): void {
    let bytes = Buffer.concat([this.unfinished, chunk]);
    for (; bytes.length >= COMMAND_BYTES; bytes = bytes.subarray(COMMAND_BYTES)) {
      const change = this.changeFor(bytes[0]!, bytes.readInt32BE(1));
      if (change && this.changes.length < MAX_WAITING_CHANGES)
        this.changes.push({ atMs: this.bench.clock.monotonicMs() + TUNING_MS, change });
    }
    this.unfinished = bytes;
  }

  /** What cannot be done is ignored without a word. */
  private changeFor(code: number, value: number): Partial<ReceiverSettings> | null {
    if (code === COMMANDS.manualGain) this.manualGain = value !== 0;
    if (code === COMMANDS.sampleRateHz && isSampleRate(value)) return { sampleRateHz: value };
    if (code === COMMANDS.gainTenthsDb && this.manualGain)
      return { gainDb: TUNER.gainsDb.find((gainDb) => gainDb >= value / 10) ?? TUNER.gainsDb.at(-1)! };
    const tunable = TUNER.bands.some(({ lowHz, highHz }) => value >= lowHz && value <= highHz);
    return code === COMMANDS.centerHz && tunable ? { centerHz: value } : null;
  }

  /** A buffer leaves only when it is full, so it holds samples from before a command that came meanwhile. */
  private sampleFrom(startMs: number): void {
    const { clock } = this.bench;
    const lengthMs = (1000 * BUFFER_BYTES) / 2 / this.settings.sampleRateHz;
    this.cancelTimer = clock.after(Math.max(0, startMs + lengthMs - clock.monotonicMs()), () => {
      if (this.queue.push(this.makeBuffer(startMs, lengthMs)) > MAX_QUEUED_BUFFERS) this.queue.shift();
      this.flush();
      this.sampleFrom(Math.max(startMs + lengthMs, clock.monotonicMs() - MAX_CATCH_UP_MS));
    });
  }

  private makeBuffer(startMs: number, lengthMs: number): Uint8Array {
    const { sky, clock } = this.bench;
    const signal = sky.signalAt(clock.monotonicMs());
    const bytes = new Uint8ClampedArray(BUFFER_BYTES);
    let filled = 0;
    const fillUntil = (share: number): void => {
      const end = BLOCK_BYTES * Math.ceil((share * BUFFER_BYTES) / BLOCK_BYTES);
      if (end <= filled) return;
      this.synthesiser.fill(bytes.subarray(filled, end), signal, this.settings);
      filled = end;
    };
    while (this.changes[0] && this.changes[0].atMs < startMs + lengthMs) {
      const { atMs, change } = this.changes.shift()!;
      fillUntil((atMs - startMs) / lengthMs);
      this.settings = { ...this.settings, ...change };
    }
    fillUntil(1);
    return new Uint8Array(bytes.buffer);
  }

  private flush(): void {
    while (this.queue.length > 0 && !this.stream.writableNeedDrain) this.stream.write(this.queue.shift());
  }
}
