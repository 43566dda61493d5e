import { messageOf } from '@shared/errors';
import type { Clock } from '@shared/time/clock';
import { formatIsoTime } from '@shared/units/format';
import type { Transport } from './transports/transport';

/** How a connection begins tells most, so that part is kept when the rest rolls over. */
const OPENING_ENTRIES = 150;
const LATEST_ENTRIES = 350;
const HEAD_BYTES = 400;
const TAIL_BYTES = 60;
const ESCAPES: Record<string, string> = { '\r': '\\r', '\n': '\\n', '\\': '\\\\' };

interface Entry {
  timeMs: number;
  mark: '>' | '<' | '#';
  head: string;
  tail: string;
  bytes: number;
}

function printable(text: string): string {
  return text.replace(
    /[^ -[\]-~]/g,
    (byte) => ESCAPES[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

function lineOf({ timeMs, mark, head, tail, bytes }: Entry): string {
  const skipped = bytes - head.length - tail.length;
  const body =
    mark === '#'
      ? head
      : `${printable(head)}${skipped > 0 ? ` [${skipped} more bytes] ` : ''}${printable(tail)}`;
  return `${formatIsoTime(timeMs).slice(11, 23)} ${mark} ${body}`;
}

/** The bytes that went to one instrument and came back, in a few hundred kilobytes however long it runs. */
export class TrafficLog {
  private opening: Entry[] = [];
  private latest: Entry[] = [];
  private dropped = 0;

  constructor(private readonly clock: Clock) {}

  get lines(): string[] {
    const between = this.dropped > 0 ? [`[${this.dropped} entries left out]`] : [];
    return [...this.opening.map(lineOf), ...between, ...this.latest.map(lineOf)];
  }

  note(text: string): void {
    this.push({ timeMs: this.clock.nowMs(), mark: '#', head: text, tail: '', bytes: 0 });
  }

  tap(transport: Transport): Transport {
    this.note(`Connected to ${transport.name}`);
    return {
      name: transport.name,
      listen: (listener) =>
        transport.listen({
          onData: (chunk) => {
            this.add('<', chunk);
            listener.onData(chunk);
          },
          onLost: (error) => {
            this.note(messageOf(error));
            listener.onLost(error);
          },
        }),
      write: (data) => {
        this.add('>', typeof data === 'string' ? Buffer.from(data, 'latin1') : Buffer.from(data));
        return transport.write(data);
      },
      close: () => transport.close(),
    };
  }

  /** The pieces of one reply make one entry. */
  private add(mark: '>' | '<', chunk: Buffer): void {
    const last = this.latest.at(-1) ?? this.opening.at(-1);
    const entry =
      mark === '<' && last?.mark === '<'
        ? last
        : this.push({ timeMs: this.clock.nowMs(), mark, head: '', tail: '', bytes: 0 });
    const headBytes = Math.min(chunk.length, HEAD_BYTES - entry.head.length);
    entry.head += chunk.toString('latin1', 0, headBytes);
    entry.tail = (
      entry.tail + chunk.toString('latin1', Math.max(headBytes, chunk.length - TAIL_BYTES))
    ).slice(-TAIL_BYTES);
    entry.bytes += chunk.length;
  }

  private push(entry: Entry): Entry {
    if (this.opening.length < OPENING_ENTRIES) this.opening.push(entry);
    else if (this.latest.push(entry) > LATEST_ENTRIES) this.dropped += this.latest.splice(0, 1).length;
    return entry;
  }
}
