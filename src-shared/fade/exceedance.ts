import { BINS_PER_DB, type DepthBin } from './exceedance-bins';
import type { FadeCause } from './fade-event';

/** A share of the time is stated only when about ten readings stand behind it. */
const MIN_SUPPORT_MS = 10_000;

export interface Exceedance {
  totalMs: number;
  /** At index i, the time known to be deeper than i tenths of a dB. It ends with a zero. */
  deeperMs: number[];
  /** At index i, the time with the beacon lost at a bound short of that depth, which may have been deeper too. */
  unknownMs: number[];
}

export interface FadeStatistics {
  /** Without the time in events of other causes, when rain could not be seen. */
  rain: Exceedance;
  /** All monitored time. */
  allLosses: Exceedance;
  otherCauses: { cause: FadeCause; durationMs: number }[];
}

function exceedanceOf(bins: DepthBin[]): Exceedance {
  const length = bins.reduce((deepest, { bin }) => Math.max(deepest, bin), 0) + 1;
  const [inBinMs, lostInBinMs] = [new Array<number>(length).fill(0), new Array<number>(length).fill(0)];
  let totalMs = 0;
  for (const { bin, atLeast, durationMs } of bins) {
    totalMs += durationMs;
    inBinMs[bin]! += durationMs;
    if (atLeast) lostInBinMs[bin]! += durationMs;
  }
  let [leftMs, lostMs] = [totalMs, 0];
  return {
    totalMs,
    deeperMs: inBinMs.map((durationMs) => (leftMs -= durationMs)),
    unknownMs: lostInBinMs.map((durationMs) => (lostMs += durationMs)),
  };
}

export function fadeStatistics(bins: DepthBin[]): FadeStatistics {
  const rain: DepthBin[] = [];
  const otherMs = new Map<FadeCause, number>();
  for (const each of bins) {
    const { cause, durationMs } = each;
    if (cause === null || cause === 'rain' || cause === 'unclear') rain.push(each);
    else otherMs.set(cause, (otherMs.get(cause) ?? 0) + durationMs);
  }
  // A drift of the receiver's gain moves signal and noise together, and so costs the link nothing.
  const losses = bins.map((each) =>
    each.cause === 'gain-drift' && !each.atLeast ? { ...each, bin: 0 } : each,
  );
  return {
    rain: exceedanceOf(rain),
    allLosses: exceedanceOf(losses),
    otherCauses: [...otherMs]
      .map(([cause, durationMs]) => ({ cause, durationMs }))
      .sort((a, b) => b.durationMs - a.durationMs),
  };
}

/** The smallest percentage that the record can speak of; above 100 when it is too short for any. */
export function supportedPercent({ totalMs }: Exceedance): number {
  return (100 * MIN_SUPPORT_MS) / totalMs;
}

/** Time with the beacon lost is an outage at any margin. A margin between bins is rounded down. */
export function outageMs({ deeperMs, unknownMs }: Exceedance, marginDb: number): number {
  const index = Math.min(Math.floor(marginDb * BINS_PER_DB + 1e-6), deeperMs.length - 1);
  return deeperMs[index]! + unknownMs[index]!;
}

/** The depth exceeded for `percent` of the time; null when the record is too short to say. */
export function depthExceeded(
  exceedance: Exceedance,
  percent: number,
): { depthDb: number; atLeast: boolean } | null {
  if (percent < supportedPercent(exceedance)) return null;
  const { totalMs, deeperMs, unknownMs } = exceedance;
  const allowedMs = (totalMs * percent) / 100;
  const index = deeperMs.findIndex((durationMs) => durationMs <= allowedMs);
  const atLeast = deeperMs[index]! + unknownMs[index]! > allowedMs;
  // A bin's depths lie below its upper edge, so a bound takes the lower one.
  return { depthDb: (atLeast ? Math.max(0, index - 1) : index) / BINS_PER_DB, atLeast };
}

export interface ExceedancePoint {
  depthDb: number;
  /** Known to be deeper. */
  percent: number;
  /** With all the time in which the beacon was lost. */
  atMostPercent: number;
}

export function measuredCurve({ totalMs, deeperMs, unknownMs }: Exceedance): ExceedancePoint[] {
  if (totalMs === 0) return [];
  return deeperMs.map((durationMs, index) => ({
    depthDb: index / BINS_PER_DB,
    percent: (100 * durationMs) / totalMs,
    atMostPercent: (100 * (durationMs + unknownMs[index]!)) / totalMs,
  }));
}
