import { WaterfallHistory } from './waterfall-history';

const LENGTHS_S = [60, 600];
/** Each holds about 6 MB at most. */
const KEPT_SWEEPS = 3;

const kept = new Map<string, Map<number, WaterfallHistory>>();

/** A sweep's waterfalls by their length in seconds. Those of the last few sweeps shown outlast the screen. */
export function waterfallsOf(sweepKey: string): Map<number, WaterfallHistory> {
  const waterfalls =
    kept.get(sweepKey) ??
    new Map(LENGTHS_S.map((lengthS) => [lengthS, new WaterfallHistory(1000 * lengthS)]));
  kept.delete(sweepKey);
  kept.set(sweepKey, waterfalls);
  if (kept.size > KEPT_SWEEPS) kept.delete(kept.keys().next().value!);
  return waterfalls;
}
