import { LinkError } from '../analyzer';

export const PROMPT = 'ch> ';
/** The unit drops the rest of a longer line without a word, and runs what is left. */
export const MAX_COMMAND_LENGTH = 47;
const MAX_TEXT_LENGTH = 4096;
const MAX_LEFTOVER_LENGTH = 200_000;

/** Given all that has arrived, as Latin-1: the reply once it is whole, or else null. Throws a LinkError at nonsense. */
export type ReplyParser<T> = (received: string) => T | null;

function garbledError(cause: string): LinkError {
  return new LinkError(`The tinySA’s reply is garbled: ${cause}.`);
}

function afterEcho(command: string, received: string): string {
  const echo = `${command}\r\n`;
  if (!echo.startsWith(received.slice(0, echo.length))) throw garbledError(`"${command}" was not echoed`);
  return received.slice(echo.length);
}

function linesBeforePrompt(body: string): string[] | null {
  if (body.includes('Command timeout')) throw new LinkError('The tinySA is too busy to take commands.');
  if (body.length > MAX_TEXT_LENGTH) throw garbledError('no prompt ends it');
  if (!body.endsWith(PROMPT)) return null;
  const lines = body.slice(0, -PROMPT.length).split(/[\r\n]+/);
  return lines.map((line) => line.trim()).filter(Boolean);
}

export function textReply(command: string): ReplyParser<string[]> {
  return (received) => linesBeforePrompt(afterEcho(command, received));
}

/** Passes over whatever comes before the echo: the banner, or the rest of an earlier reply. */
export function replyAfterLeftovers(command: string): ReplyParser<string[]> {
  return (received) => {
    if (received.length > MAX_LEFTOVER_LENGTH) throw garbledError('it keeps sending unasked');
    const echoAt = received.indexOf(`${command}\r\n`);
    return echoAt < 0 ? null : textReply(command)(received.slice(echoAt));
  };
}

export type ScanReply = { values: number[] } | { refusal: string } | 'interrupted';

/** Goes by position alone, since a data byte can equal any of the markers. */
export function scanReply(command: string, points: number): ReplyParser<ScanReply> {
  const values: number[] = [];
  return (received) => {
    const body = afterEcho(command, received);
    if (!body.startsWith('{')) {
      const lines = linesBeforePrompt(body);
      return lines && { refusal: lines.join(' ') };
    }
    let at = 1 + 3 * values.length;
    for (; values.length < points && at < body.length; at += 3) {
      if (body[at] === '}') return 'interrupted';
      if (body[at] !== 'x') throw garbledError(`point ${values.length + 1} of the sweep has no marker`);
      if (at + 2 >= body.length) return null;
      values.push(body.charCodeAt(at + 1) + 256 * body.charCodeAt(at + 2));
    }
    const [ending, expected] = [body.slice(at), `}${PROMPT}`];
    if (!expected.startsWith(ending)) throw garbledError('the sweep does not end where it should');
    return ending === expected ? { values } : null;
  };
}

/** The figure in the reply to a bare `rbw` or `zero`, which comes after a usage line. */
export function figureIn(lines: string[], unit: 'Hz' | 'dBm'): number {
  const [, digits, prefix] =
    new RegExp(`^(-?\\d+(?:\\.\\d*)?) ?([kM]?)${unit}$`).exec(lines.at(-1) ?? '') ?? [];
  if (digits === undefined) throw garbledError(`it gives no figure in ${unit}`);
  return Number(`${digits}e${prefix === 'M' ? 6 : prefix === 'k' ? 3 : 0}`);
}

/** Why a setting was refused, or null. */
export function refusalIn(lines: string[]): string | null {
  return lines.find((line) => /^(usage:|\S+\?$)/i.test(line)) ?? null;
}
