import { bandAround, type Band } from '../spectrum/band-power';
import type { Trace } from '../spectrum/trace';
import { middleOf, widthOf } from './bands';
import type { Term } from './distortion';
import { type Floor } from './levels';
import type { OnAir } from './locate';

export interface NamedCarrier extends OnAir {
  name: string;
}

/** What one trace shows of one amplifier. */
export interface Scene {
  trace: Trace;
  floor: Floor;
  carriers: NamedCarrier[];
  terms: Term<NamedCarrier>[];
}

/** A Gaussian filter smears an edge this far: three of its sigmas. */
const SMEAR_RBWS = 1.3;

export function smearHz(trace: Trace): number {
  return SMEAR_RBWS * (trace.settings.rbwHz ?? trace.stepHz);
}

/** Where the trace shows the carrier itself. */
export function footprint(trace: Trace, { occupied }: OnAir): Band {
  return bandAround(middleOf(occupied), widthOf(occupied) + 2 * smearHz(trace));
}
