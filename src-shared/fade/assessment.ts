import type { Figure } from '../transmit/result';
import { attenuationByCn0Drop, attenuationByNoise } from './attenuation';
import type { Departure } from './cause';
import type { FadeCause, FadeEvent } from './fade-event';
import type { Temperatures } from './settings';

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

export function assess(
  { fallDb, noiseRiseDb, atLeast }: Departure,
  story: Pick<FadeAssessment, 'slopeDbPerS' | 'cause' | 'event'>,
  temperatures: Temperatures,
): FadeAssessment {
  const cn0DropDb = fallDb + (noiseRiseDb ?? 0);
  const byBeacon = { valueDb: fallDb, atLeast };
  const byNoise = noiseRiseDb === null ? null : attenuationByNoise(noiseRiseDb, temperatures);
  const byCn0 =
    noiseRiseDb === null ? null : { valueDb: attenuationByCn0Drop(cn0DropDb, temperatures), atLeast };
  if (story.cause !== 'gain-drift') return { ...story, depth: byBeacon, byBeacon, byNoise, byCn0, cn0DropDb };
  // A receiver that has died says nothing of the sky.
  return { ...story, slopeDbPerS: null, depth: atLeast ? null : byCn0, byBeacon, byNoise, byCn0, cn0DropDb };
}
