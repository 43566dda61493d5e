import { garbledError } from '../analyzer';

const MAX_REPLY_BYTES = 4 * 1024 * 1024;
const QUANTITY = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*([a-z]*)$/i;
const UNIT_FACTORS: Record<string, number> = {
  '': 1,
  hz: 1,
  khz: 1e3,
  mhz: 1e6,
  ghz: 1e9,
  s: 1,
  ms: 1e-3,
  us: 1e-6,
  db: 1,
  dbm: 1,
};
/** Beyond this a level is a marker for "no data", such as SCPI's 9.91e37 or an unused trace's -893. */
const LEVEL_LIMIT_DB = 300;

/** Cuts the incoming bytes into replies: lines, or the contents of blocks, which are read by count. */
export class ReplyReader {
  private unread = '';

  get midReply(): boolean {
    return this.unread !== '';
  }

  /** `#0` is a whole reply on an Anritsu, and elsewhere opens a block that runs to the end of the line. */
  get atBareEmptyBlock(): boolean {
    return this.unread === '#0';
  }

  push(text: string): string[] {
    this.unread += text;
    if (this.unread.length > MAX_REPLY_BYTES) throw garbledError('it is longer than 4 MiB');
    const replies: string[] = [];
    for (let reply = this.next(); reply !== null; reply = this.next()) replies.push(reply);
    return replies;
  }

  private next(): string | null {
    // The line end after a block may come late or never, so it is dropped here and not waited for.
    this.unread = this.unread.replace(/^[\s\0]+/, '');
    const digits = /^#([1-9])/.exec(this.unread)?.[1];
    if (digits === undefined) {
      const end = this.unread.indexOf('\n');
      return end < 0 ? null : this.take(this.unread.startsWith('#0') ? 2 : 0, end);
    }
    const start = 2 + Number(digits);
    if (this.unread.length < start) return null;
    const count = this.unread.slice(2, start);
    if (!/^\d+$/.test(count) || Number(count) > MAX_REPLY_BYTES) {
      throw garbledError('a block has no usable length');
    }
    return this.unread.length < start + Number(count) ? null : this.take(start, start + Number(count));
  }

  private take(start: number, end: number): string {
    const reply = this.unread.slice(start, end).trim();
    this.unread = this.unread.slice(end);
    return reply;
  }
}

/** In hertz, seconds or decibels, whether or not a unit is appended. */
export function numberIn(reply: string): number {
  const [, digits, unit = ''] = QUANTITY.exec(reply.trim()) ?? [];
  const value = Number(digits) * (UNIT_FACTORS[unit.toLowerCase()] ?? NaN);
  if (!Number.isFinite(value)) throw garbledError(`${JSON.stringify(reply.slice(0, 40))} is not a number`);
  return value;
}

/** Empty when the analyzer has no valid data. */
export function levelsIn(reply: string): Float32Array {
  const fields = reply.split(',');
  if (fields.at(-1)!.trim() === '') fields.pop();
  if (fields.length === 1) throw garbledError('it is not a list of levels');
  return Float32Array.from(fields, (field) => {
    const level = /^\s*[+-]?(nan|inf)\s*$/i.test(field) ? NaN : numberIn(field);
    return Math.abs(level) < LEVEL_LIMIT_DB ? level : NaN;
  });
}
