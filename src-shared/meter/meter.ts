import { z } from 'zod';
import { frequencyField, nameField } from '../setup/fields';
import type { Figure } from '../transmit/result';

/** Frequencies are RF. */
export const meterTargetSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('beacon') }),
  z.object({
    kind: z.literal('carrier'),
    name: nameField,
    centerHz: frequencyField(1e6),
    symbolRateHz: frequencyField(5e3, 250e6, 'sym/s'),
  }),
  z.object({ kind: z.literal('noise'), centerHz: frequencyField(1e6), spanHz: frequencyField(10e3, 50e6) }),
]);

export type MeterTarget = z.infer<typeof meterTargetSchema>;

export interface MeterLevels {
  /** With the noise taken out. Null when the signal is under the noise, and for a noise target. */
  levelDbm: number | null;
  /** What the noise of the reading leaves uncertain in the level. */
  sigmaDb: number | null;
  /** For a signal under the noise, a level that it is surely below. */
  belowDbm: number | null;
  frequencyHz: number | null;
  n0DbmPerHz: number;
}

export interface MeterReading extends MeterLevels {
  /** UTC, when its last sweep arrived. */
  timeMs: number;
  /** On the station's monotonic clock, the middle of the sweeps that it rests on. */
  atMs: number;
  /** Its levels are then wrong. */
  overloaded: boolean;
}

export interface Nulling {
  coPolDbm: number;
  /** At this moment. Null while the noise shows that the feed is covered or the LNB is off. */
  isolation: Figure | null;
  best: Figure | null;
  /** The null at which the feed last stood, once the co-polar level has come back after it. */
  proven: Figure | null;
}

export interface MeterResult {
  kind: 'meter';
  target: MeterTarget;
  /** The work that holds the meter, such as “a pattern cut”; null while only a viewer does. */
  heldFor: string | null;
  reading: MeterReading;
  /** The best that has lasted, since the last reset. */
  bestDbm: number | null;
  wentThroughPeak: boolean;
  /** Null until a co-polar level has been taken. */
  nulling: Nulling | null;
}

export const DEFAULT_ISOLATION_LIMIT_DB = 30;

export function judgeIsolation(
  { valueDb, atLeast }: Figure,
  limitDb: number,
): 'pass' | 'fail' | 'cannot-tell' {
  if (valueDb >= limitDb) return 'pass';
  return atLeast ? 'cannot-tell' : 'fail';
}
