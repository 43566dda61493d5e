import { addedNoiseK, rainNoiseK } from './attenuation';
import type { FadeCause } from './fade-event';
import type { Temperatures } from './settings';

/** How the beacon and the noise stand against clear sky. */
export interface Departure {
  fallDb: number;
  /** Null when N0 cannot be compared with the reference. */
  noiseRiseDb: number | null;
  /** The beacon is lost, so it has fallen further. */
  atLeast: boolean;
}

/** The noise matches an absorber within these factors, which allow for a Ts that is wrong by two. */
const ABSORBING = { least: 0.45, leastWhenLost: 0.6, most: 2.2 };
/** Scintillation and the reference's own error. */
const LEVEL_SLACK_DB = 0.15;
const STEADY_LEVEL_DB = 0.6;
const STEADY_NOISE_DB = 0.8;
const MIN_SUN_RISE_DB = 1;
const DEAD_RECEIVER_DB = 2;

/** What one moment's levels point to. An obstacle absorbs as rain does: only its onset tells them apart. */
export function causeOf(
  { fallDb, noiseRiseDb, atLeast }: Departure,
  temperatures: Temperatures,
): Exclude<FadeCause, 'obstacle'> {
  if (noiseRiseDb === null) return 'unclear';
  const movedAlike = atLeast
    ? noiseRiseDb <= -DEAD_RECEIVER_DB
    : Math.abs(fallDb + noiseRiseDb) <= 0.35 * Math.max(Math.abs(fallDb), Math.abs(noiseRiseDb));
  if (movedAlike) return 'gain-drift';
  const addedK = addedNoiseK(noiseRiseDb, temperatures);
  const mostK =
    ABSORBING.most * rainNoiseK(atLeast ? Infinity : Math.max(0, fallDb) + LEVEL_SLACK_DB, temperatures);
  if (addedK > mostK) {
    const steady = atLeast || Math.abs(fallDb) <= STEADY_LEVEL_DB + 0.05 * noiseRiseDb;
    return steady && noiseRiseDb >= MIN_SUN_RISE_DB ? 'sun-transit' : 'unclear';
  }
  if (fallDb <= 0) return 'unclear';
  if (addedK >= ABSORBING[atLeast ? 'leastWhenLost' : 'least'] * rainNoiseK(fallDb, temperatures))
    return 'rain';
  return Math.abs(noiseRiseDb) <= Math.min(0.35 * fallDb, STEADY_NOISE_DB) ? 'mispointing' : 'unclear';
}

/** How large a departure is, for its cause: the sun leaves the beacon alone and takes its C/N0. */
export function extentDb({ fallDb, noiseRiseDb }: Departure, cause: FadeCause): number {
  if (cause === 'sun-transit') return fallDb + (noiseRiseDb ?? 0);
  return cause === 'gain-drift' ? Math.abs(fallDb) : fallDb;
}

export const CAUSE_WORDS: Record<FadeCause, { title: string; grounds: string; advice: string }> = {
  rain: {
    title: 'rain fade',
    grounds: 'The beacon is down and the noise is up to match.',
    advice: 'Watch the margins. More uplink power or a sturdier MODCOD keeps a link up; brush off wet snow.',
  },
  obstacle: {
    title: 'obstacle in the beam',
    grounds: 'The beacon fell at once and stays down, and the noise is up to match.',
    advice:
      'Look for a vehicle, a person or a cover in front of the dish, and do not raise the uplink’s power.',
  },
  mispointing: {
    title: 'dish mispointed',
    grounds:
      'The beacon is down and the noise is steady. If the carriers are steady too, it is the beacon’s own power.',
    advice: 'Peak the dish again, and do not raise the uplink’s power: it may be aimed at a neighbour.',
  },
  'gain-drift': {
    title: 'receiver gain drift',
    grounds: 'The beacon and the noise have moved together, so this is no fade.',
    advice:
      'Check the LNB’s power and temperature, the cable and its connectors. If it was meant, set clear sky again.',
  },
  'sun-transit': {
    title: 'sun transit',
    grounds: 'The noise is up and the beacon is steady. Broadband interference looks the same.',
    advice: 'A sun transit passes within minutes. If it lasts, look for interference.',
  },
  unclear: {
    title: 'signal down, cause unclear',
    grounds: 'The beacon and the noise fit no single cause.',
    advice: 'Check the weather, the pointing and the LNB, and that the clear-sky reference and Ts are right.',
  },
};
