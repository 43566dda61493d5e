import type { Duplex } from 'node:stream';
import type { Cancel, Clock } from '@shared/time/clock';
import type { Personality } from './personality';
import { Interpreter } from './scpi/interpreter';
import { MODELS } from './scpi/models';

const MAX_LINE_LENGTH = 1_024;
const MAX_WAITING_LINES = 1_000;

/** SCPI spectrum analyzers of several makers, on any byte stream. */
export const SCPI_PERSONALITY: Personality = {
  models: Object.keys(MODELS),
  serve: (stream, bench) => serveLines(stream, bench.clock, new Interpreter(MODELS[bench.model]!, bench)),
};

/** One line at a time, so that the lines behind `*OPC?` wait for the sweep as it does. */
function serveLines(stream: Duplex, clock: Clock, interpreter: Interpreter): void {
  const lines: string[] = [];
  let unfinished = '';
  let current: Generator<number, string> | null = null;
  let cancelWait: Cancel | null = null;
  let closed = false;

  function work(): void {
    // A client that asks without reading must not fill memory.
    while (!cancelWait && (current || lines.length > 0) && (closed || !stream.writableNeedDrain)) {
      current ??= interpreter.run(lines.shift()!);
      const step = current.next();
      if (step.done) current = null;
      if (closed) continue;
      if (!step.done) cancelWait = clock.after(step.value, resume);
      else if (step.value !== '') stream.write(step.value, 'latin1');
    }
    if (closed) return;
    if (lines.length > MAX_WAITING_LINES) stream.pause();
    else stream.resume();
    if (stream.readableEnded && !current && lines.length === 0) stream.end();
  }

  function resume(): void {
    cancelWait = null;
    work();
  }

  stream.on('data', (chunk: Buffer) => {
    const pieces = (unfinished + chunk.toString('latin1')).split('\n');
    unfinished = pieces.pop()!.slice(0, MAX_LINE_LENGTH);
    for (const piece of pieces) lines.push(piece.slice(0, MAX_LINE_LENGTH));
    work();
  });
  stream.on('drain', work).on('end', work);
  // An instrument still carries out the settings that it has received.
  stream.on('close', () => {
    closed = true;
    cancelWait?.();
    lines.splice(0, lines.length, ...lines.filter((line) => !line.includes('?')));
    resume();
  });
}
