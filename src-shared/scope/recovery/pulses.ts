import { clamp } from '../../statistics';
import type { Filtered, Recording } from './recording';

/** The roll-off of a root-raised cosine, or no shaping at all. */
export type Pulse = number | 'rectangular';

export const ROUGH_PULSES: Pulse[] = [0.1, 0.3, 0.7, 'rectangular'];
export const PULSES: Pulse[] = [0.05, 0.1, 0.15, 0.2, 0.25, 0.35, 0.5, 0.65, 0.8, 1, 'rectangular'];

/** These hold 97.5 % of a rectangular pulse's energy. */
const RECTANGULAR_LOBES = 4;

export function matchedFilter(recording: Recording, center: number, rate: number, pulse: Pulse): Filtered {
  if (pulse === 'rectangular') {
    return recording.filter(center, RECTANGULAR_LOBES * rate, 2 * RECTANGULAR_LOBES * rate, (offset) =>
      offset === 0 ? 1 : (rate * Math.sin((Math.PI * offset) / rate)) / Math.sin(Math.PI * offset),
    );
  }
  return recording.filter(center, (rate * (1 + pulse)) / 2, 4 * rate, (offset) =>
    Math.cos((Math.PI / 2) * clamp((Math.abs(offset) / rate - (1 - pulse) / 2) / pulse, 0, 1)),
  );
}
