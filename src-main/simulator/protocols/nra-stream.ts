import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';
import type { Cancel } from '@shared/time/clock';
import {
  BYTE_ORDER_MARK,
  CONTEXT_BYTES,
  HEADER_BYTES,
  INT16_PAIRS,
  IQ_STREAM_ID,
  ITEM_BYTES,
} from '../../instruments/nra/stream-packets';
import { type Bench, LOOPBACK } from './personality';
import { Random } from '../random';
import {
  rootMwPerCount,
  sampleRateOf,
  type StreamSettings,
  StreamSynthesiser,
} from '../analyzer/stream-synthesiser';

export const STREAM_BANDWIDTHS_HZ = [100e3, 400e3, 1.6e6, 6.4e6, 12.8e6, 25.6e6];
const MAX_PACKET_SAMPLES = 4096;
const LONGEST_PACKET_S = 0.01;
/** A slice is well under a millisecond of work, and the rest leaves the thread to others. */
const PACKETS_PER_SLICE = 4;
const LEAST_REST_MS = 2;
const ONE_PACKET_LOST_IN = 13;

/** The second port of a simulated NRA. It is open only from the stream's set-up to the end of the mode. */
export class NraStream {
  settings: StreamSettings = { centerHz: 1550e6, bandwidthHz: 400e3, referenceLevelDbm: -10 };
  private on = false;
  private server: Server | null = null;
  private client: Socket | null = null;
  private synthesiser: StreamSynthesiser | null = null;
  private counter = 0;
  private cancelTimer: Cancel | null = null;

  constructor(private readonly bench: Bench) {}

  /** False when the port is taken. */
  async listen(port: number): Promise<boolean> {
    this.close();
    const server = (this.server = createServer({ noDelay: true }, (socket) => this.accept(socket)));
    try {
      await once(server.listen(port, LOOPBACK), 'listening');
    } catch {
      this.server = null;
    }
    // The control connection may have ended meanwhile.
    if (this.server !== server) server.close();
    return this.server === server;
  }

  /** False when no port has been set up. */
  start(): boolean {
    return (this.on = this.server !== null);
  }

  stop(): void {
    this.on = false;
    this.cancelTimer?.();
    this.client?.destroy();
    this.client = null;
  }

  close(): void {
    this.stop();
    this.server?.close();
    this.server = null;
  }

  private accept(socket: Socket): void {
    socket.on('error', () => socket.destroy()).resume();
    if (!this.on || this.client?.writable) return void socket.destroy();
    this.cancelTimer?.();
    this.client = socket;
    this.rest(socket, LEAST_REST_MS);
  }

  private rest(socket: Socket, restMs: number): void {
    this.cancelTimer = this.bench.clock.after(restMs, () => {
      if (socket.writableNeedDrain) socket.once('drain', () => this.sendSlice(socket));
      else this.sendSlice(socket);
    });
  }

  /** Never faster than the samples would be taken. At high rates it is slower, and still leaves none out. */
  private sendSlice(socket: Socket): void {
    if (!socket.writable) return;
    const { sky, clock, seed, losesPackets } = this.bench;
    const rateHz = sampleRateOf(this.settings);
    const samples = Math.min(MAX_PACKET_SAMPLES, LONGEST_PACKET_S * rateHz);
    const signal = sky.signalAt(clock.monotonicMs());
    this.synthesiser ??= new StreamSynthesiser(new Random(seed));
    for (let packet = 0; packet < PACKETS_PER_SLICE; packet++) {
      const values = this.synthesiser.next(samples, signal, this.settings);
      this.counter = (this.counter + 1) >>> 0;
      if (losesPackets?.() && this.counter % ONE_PACKET_LOST_IN === 0) continue;
      socket.write(Buffer.concat([this.heading(samples), new Uint8Array(values.buffer)]));
    }
    this.rest(socket, Math.max(LEAST_REST_MS, (1000 * PACKETS_PER_SLICE * samples) / rateHz));
  }

  /** The fields whose meaning is not documented stay zero. */
  private heading(samples: number): Buffer {
    const { settings } = this;
    const heading = Buffer.alloc(HEADER_BYTES + CONTEXT_BYTES);
    [BYTE_ORDER_MARK, 1, IQ_STREAM_ID, 1].forEach((word, index) => heading.writeUInt16LE(word, 2 * index));
    [this.counter, CONTEXT_BYTES, samples, ITEM_BYTES].forEach((word, index) =>
      heading.writeUInt32LE(word, 12 + 4 * index),
    );
    const context = heading.subarray(HEADER_BYTES);
    context.writeUInt16LE(INT16_PAIRS, 16);
    context.writeFloatLE(rootMwPerCount(settings), 20);
    context.writeFloatLE(sampleRateOf(settings), 24);
    context.writeFloatLE(settings.bandwidthHz, 28);
    context.writeDoubleLE(settings.centerHz, 32);
    context.writeFloatLE(settings.referenceLevelDbm, 40);
    return heading;
  }
}
