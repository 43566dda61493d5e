import type { Duplex } from 'node:stream';
import type { Cancel, Clock } from '@shared/time/clock';
import { MAX_COMMAND_LENGTH, PROMPT } from '../../instruments/tinysa/replies';
import type { Grid } from '../analyzer/detector';
import type { Personality } from './personality';
import { TinySaUnit } from './tinysa-unit';

/** The points of a long sweep leave in bursts. */
const BURST_MS = 250;

/** The tinySA's shell, on any byte stream. It also serves the model `basic`, which cannot reach the demo's beacon. */
export const TINYSA_PERSONALITY: Personality = {
  models: ['ultra'],
  serve(stream, bench) {
    new TinySaShell(stream, new TinySaUnit(bench), bench.clock).start();
  },
};

class TinySaShell {
  private line = '';
  private cancelSweep: Cancel | null = null;
  private inputEnded = false;

  constructor(
    private readonly stream: Duplex,
    private readonly unit: TinySaUnit,
    private readonly clock: Clock,
  ) {}

  start(): void {
    const { stream } = this;
    stream.on('data', (chunk: Buffer) => {
      stream.cork();
      for (const key of chunk.toString('latin1')) this.type(key);
      stream.uncork();
      // A client that asks without reading must not fill memory.
      if (stream.writableNeedDrain) stream.pause();
    });
    stream.on('drain', () => stream.resume());
    stream.on('end', () => {
      this.inputEnded = true;
      if (!this.cancelSweep) stream.end();
    });
    stream.on('close', () => this.cancelSweep?.());
    this.send(`\r\ntinySA Shell\r\n${PROMPT}`);
  }

  private type(key: string): void {
    if (key === '\n') return;
    this.interrupt();
    if (key === '\r') return this.enter();
    if (key === '\b' || key === '\x7f') {
      if (this.line !== '') this.send('\b \b');
      this.line = this.line.slice(0, -1);
    } else if (key >= ' ' && this.line.length < MAX_COMMAND_LENGTH) {
      this.line += key;
      this.send(key);
    }
  }

  /** Typing stands in for whatever interrupts a real unit. No prompt follows. */
  private interrupt(): void {
    if (!this.cancelSweep) return;
    this.cancelSweep();
    this.cancelSweep = null;
    this.send('}');
  }

  private enter(): void {
    const answer = this.unit.run(this.line);
    this.line = '';
    if (Array.isArray(answer)) return this.send(['', ...answer, PROMPT].join('\r\n'));
    this.send('\r\n{');
    this.sweep(answer);
  }

  private sweep({ startHz, stepHz, pointCount }: Grid): void {
    const { pointMs } = this.unit;
    const burst = Math.min(pointCount, Math.ceil(BURST_MS / pointMs));
    this.cancelSweep = this.clock.after(burst * pointMs, () => {
      this.cancelSweep = null;
      const points = this.unit.measure({ startHz, stepHz, pointCount: burst }).toString('latin1');
      this.send(burst < pointCount ? points : `${points}}${PROMPT}`);
      if (burst < pointCount)
        this.sweep({ startHz: startHz + burst * stepHz, stepHz, pointCount: pointCount - burst });
      else if (this.inputEnded) this.stream.end();
    });
  }

  private send(text: string): void {
    if (this.stream.writable) this.stream.write(Buffer.from(text, 'latin1'));
  }
}
