import type { Stretch } from '@shared/api/session-commands';

const MARGIN_MS = 2 * 60_000;

/** An event's time, with enough on either side to show how it began and ended. `endMs` is null while it lasts. */
export function stretchAround(startMs: number, endMs: number | null, nowMs: number): Stretch {
  return {
    fromMs: startMs - MARGIN_MS,
    toMs: Math.max(endMs ?? 0, Math.min(nowMs, (endMs ?? nowMs) + MARGIN_MS)),
  };
}
