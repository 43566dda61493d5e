import { garbledError } from '../analyzer';
import { leadingFields, numberIn, numbersIn } from './reply-fields';

const FIELD = { counter: 0, sweepTime: 1, start: 4, step: 5, traces: 6, name: 7, overload: 8, count: 9 };
const FIRST_LEVEL = 10;
const NO_LEVEL = -999;
const OVERLOAD_FLAGS = new Map([
  ['YES', true],
  ['NO', false],
]);

export interface TraceReply {
  counter: number | null;
  sweepTimeMs: number | null;
  startHz: number;
  stepHz: number;
  overloaded: boolean | null;
  levels: Float32Array;
}

export function parseTraceReply(body: Buffer): TraceReply {
  const { fields, rest } = leadingFields(body, FIRST_LEVEL);
  const levels = numbersIn(rest);
  const startHz = numberIn(fields[FIELD.start]);
  const stepHz = numberIn(fields[FIELD.step]);
  if (startHz === null || stepHz === null || stepHz <= 0 || levels.length < 2) {
    throw garbledError('the trace has no frequency axis');
  }
  checkLevels(levels);

  // The counter and the count are not confirmed by any source: trust them only amid the expected layout.
  const count = numberIn(fields[FIELD.count]) ?? 0;
  const usualLayout = fields[FIELD.traces] === '1' && /^(ACT|AVG)$/i.test(fields[FIELD.name]!) && count > 1;
  if (usualLayout && count !== levels.length && Math.abs(count - levels.length) < levels.length / 2) {
    throw garbledError(`the trace has ${levels.length} of ${count} points`);
  }
  const sweepTimeMs = numberIn(fields[FIELD.sweepTime]) ?? 0;
  return {
    counter: usualLayout && count === levels.length ? numberIn(fields[FIELD.counter]) : null,
    sweepTimeMs: sweepTimeMs > 0 ? sweepTimeMs : null,
    startHz,
    stepHz,
    overloaded: OVERLOAD_FLAGS.get(fields[FIELD.overload]!.toUpperCase()) ?? null,
    levels,
  };
}

/** Refuses a level that is no number, and blanks those that the analyzer marks as missing. */
function checkLevels(levels: Float32Array): void {
  for (let index = 0; index < levels.length; index++) {
    if (Number.isNaN(levels[index])) throw garbledError(`point ${index + 1} of the trace is not a number`);
    if (levels[index]! <= NO_LEVEL) levels[index] = NaN;
  }
}
