import { outcomeSchema, type Outcome } from '@shared/antenna/antenna-state';
import { patternSchema, type Pattern } from '@shared/antenna/cut';
import { reportPattern } from '@shared/antenna/pattern-report';
import { rotatorSettingsSchema, type RotatorSettings } from '@shared/antenna/rotator';
import { UserError } from '@shared/errors';
import { describeIssue } from '@shared/setup/fields';
import { z } from 'zod';
import type { Documents } from '../history/tables/documents';

const gainSchema = z.object({
  gainDbi: z.number(),
  sigmaDb: z.number(),
  frequencyHz: z.number(),
  timeMs: z.number(),
});
type StoredGain = z.infer<typeof gainSchema>;

const ROTATOR_KEY = 'rotator';
const UNCONFIRMED_STOP_KEY = 'rotator-unconfirmed-stop';
const keyOf = (pathId: string, simulated: boolean): string =>
  `antenna-pattern/${pathId}/${simulated ? 'simulated' : 'measured'}`;

/** The gain from the path's last two pattern cuts. */
export function readAntennaGain(documents: Documents, pathId: string, simulated: boolean): StoredGain | null {
  return (
    documents.read(keyOf(pathId, simulated), z.object({ gain: gainSchema.nullable() }))?.value.gain ?? null
  );
}

export function readPattern(documents: Documents, pathId: string, simulated: boolean): Pattern {
  return (
    documents.read(keyOf(pathId, simulated), patternSchema)?.value ?? {
      azimuth: null,
      elevation: null,
      feedLossDb: 0,
    }
  );
}

export function writePattern(
  documents: Documents,
  pathId: string,
  simulated: boolean,
  pattern: Pattern,
): void {
  // What is stored must open again.
  const checked = patternSchema.safeParse(pattern);
  if (!checked.success) throw new UserError(describeIssue(checked.error));
  const { gain, azimuth, elevation } = reportPattern(pattern);
  const newer = azimuth && elevation && (azimuth.timeMs > elevation.timeMs ? azimuth : elevation);
  const stored: StoredGain | null = gain &&
    newer && {
      gainDbi: gain.gainDbi,
      sigmaDb: gain.sigmaDb,
      frequencyHz: newer.frequencyHz,
      timeMs: newer.timeMs,
    };
  documents.write(keyOf(pathId, simulated), { ...checked.data, gain: stored });
}

export const readRotator = (documents: Documents): RotatorSettings | null =>
  documents.read(ROTATOR_KEY, rotatorSettingsSchema)?.value ?? null;
export const writeRotator = (documents: Documents, settings: RotatorSettings): void =>
  void documents.write(ROTATOR_KEY, settings);

/** Kept, because a stop that fails as the station closes has no screen left to show on. */
export const readUnconfirmedStop = (documents: Documents): Outcome | null =>
  documents.read(UNCONFIRMED_STOP_KEY, outcomeSchema.nullable())?.value ?? null;
export const writeUnconfirmedStop = (documents: Documents, outcome: Outcome | null): void =>
  void documents.write(UNCONFIRMED_STOP_KEY, outcome);
