import { garbledError, LinkError } from '../analyzer';
import { fieldAt } from './reply-fields';

/** About three times the largest trace that any model is said to send (600,000 points). */
export const MAX_REPLY_BYTES = 16 * 2 ** 20;

const [TAB, LF, CR, SPACE, QUOTE, SEMICOLON] = [0x09, 0x0a, 0x0d, 0x20, 0x22, 0x3b];

export interface Reply {
  /** All before the return code, so each field ends in a comma. Left whole, as a trace has thousands. */
  body: Buffer;
  code: number;
}

/** Gathers replies from bytes that may be split anywhere, looking at each byte once. */
export class ReplyReader {
  private parts: Buffer[] = [];
  private byteCount = 0;
  private quoted = false;
  private started = false;

  /** True when something other than white space has come since the last complete reply. */
  get midReply(): boolean {
    return this.started;
  }

  /** The replies that this chunk completes. After a LinkError the reader is of no further use. */
  push(chunk: Buffer): Reply[] {
    const replies: Reply[] = [];
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index]!;
      // Digits, signs and commas: nearly every byte of a trace.
      if (byte > QUOTE && byte < SEMICOLON && this.started) continue;
      if (byte === CR || byte === LF || byte === SPACE || byte === TAB) continue;
      this.started = true;
      if (byte === QUOTE) this.quoted = !this.quoted;
      if (this.quoted) continue;
      if (byte < SPACE || byte > 0x7e) throw garbledError('it is not text');
      if (byte === SEMICOLON) {
        this.keep(chunk, start, index);
        replies.push(this.finish());
        start = index + 1;
      }
    }
    this.keep(chunk, start, chunk.length);
    return replies;
  }

  private keep(chunk: Buffer, start: number, end: number): void {
    this.byteCount += end - start;
    if (this.byteCount > MAX_REPLY_BYTES) {
      throw new LinkError(`The analyzer's reply is over the limit of ${MAX_REPLY_BYTES / 2 ** 20} MiB.`);
    }
    this.parts.push(chunk.subarray(start, end));
  }

  private finish(): Reply {
    const bytes = Buffer.concat(this.parts);
    this.parts = [];
    this.byteCount = 0;
    this.started = false;
    const body = bytes.subarray(0, bytes.lastIndexOf(',') + 1);
    const code = fieldAt(bytes, body.length, bytes.length);
    if (!/^(0|[1-9]\d\d)$/.test(code)) throw garbledError('it does not end in a return code');
    return { body, code: Number(code) };
  }
}
