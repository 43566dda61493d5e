import type { Figure } from '../transmit/result';
import { attenuationByCn0Drop, attenuationByNoise } from './attenuation';
import type { Departure } from './cause';
import type { FadeCause, FadeEvent } from './fade-event';
import type { Temperatures } from './settings';

/** A smaller bound tells nothing. */
export const LEAST_BOUND_DB = 1;

/** How deep the fade is at this moment, and why. A figure that is `atLeast` is a bound. */
export interface FadeAssessment {
  /** What the path has lost: the beacon's fall, unless the receiver's gain explains that. Null when nothing can be said. */
  depth: Figure | null;
  byBeacon: Figure;
  byNoise: Figure | null;
  byCn0: Figure | null;
  /** What a carrier loses, at most. */
  cn0DropDb: number;
  /** Positive while it deepens. */
  slopeDbPerS: number | null;
  /** Null in clear sky. */
  cause: FadeCause | null;
  event: FadeEvent | null;
}

/** The beacon's method takes the departure as it is `measured`; the others, without a known drift of the gain. */
export function assess(
  measured: Departure,
  { fallDb, noiseRiseDb, atLeast }: Departure,
  story: Pick<FadeAssessment, 'slopeDbPerS' | 'cause' | 'event'>,
  temperatures: Temperatures,
): FadeAssessment {
  const cn0DropDb = fallDb + (noiseRiseDb ?? 0);
  const byNoise = noiseRiseDb === null ? null : attenuationByNoise(noiseRiseDb, temperatures);
  const byCn0 =
    noiseRiseDb === null ? null : { valueDb: attenuationByCn0Drop(cn0DropDb, temperatures), atLeast };
  const methods = { byBeacon: { valueDb: measured.fallDb, atLeast }, byNoise, byCn0, cn0DropDb };
  // Neither a receiver that has died nor noise that drowns the beacon says anything of the path.
  if (atLeast && (story.cause === 'gain-drift' || fallDb < LEAST_BOUND_DB))
    return { ...story, ...methods, depth: null };
  if (story.cause === 'gain-drift') return { ...story, ...methods, slopeDbPerS: null, depth: byCn0 };
  return { ...story, ...methods, depth: { valueDb: fallDb, atLeast } };
}
