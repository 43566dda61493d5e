import type { FadeCause, FadeTime } from './fade-event';

/** Bins are stored, so this never changes. */
export const BINS_PER_DB = 10;
const MAX_DEPTH_DB = 100;

/** The time spent deeper than `bin − 1` tenths of a dB and no deeper than `bin`. Bin 0 is no fade at all. */
export interface DepthBin {
  bin: number;
  atLeast: boolean;
  cause: FadeCause | null;
  durationMs: number;
}

/** A bound counts as exceeded. */
export function binOf({ depthDb, atLeast }: Pick<FadeTime, 'depthDb' | 'atLeast'>): number {
  const tenths = Number((depthDb * BINS_PER_DB).toFixed(6));
  const bin = atLeast ? Math.max(0, Math.floor(tenths)) + 1 : Math.max(0, Math.ceil(tenths));
  return Math.min(bin, MAX_DEPTH_DB * BINS_PER_DB);
}
