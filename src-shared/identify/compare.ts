import { stopHz, type Trace } from '../spectrum/trace';
import { differencesOf, type Differences } from './differences';
import { edgesOf, isBold } from './edges';
import { outlineOf, resolutionOfHz } from './outline';
import { EdgePairing, showsIn, type EdgeSet } from './pair-edges';

const MAX_LO_ERROR_HZ = 5e6;
/** Four carriers. Fewer agree by chance. */
export const MIN_EDGES = 8;
/** So many of them must be bold in one of the spectra, or it could all be the receiver's ripple. */
const MIN_BOLD_EDGES = 4;
const MIN_OVERLAP = { hz: 10e6, shareOfNarrower: 0.25 };
/** Fine enough for a carrier of 1 Msym/s, and coarse enough to average the noise. */
const RESOLUTION = { usualHz: 500e3, fewestAcross: 200, mostAcross: 4000 };
const MIN_AGREEMENT = 0.6;
/** Of the edges that a wrong shift leaves unexplained, so many and such a share must agree. */
const BEYOND_RASTER = { edges: 3, share: 0.5 };
/** With fewer edges beyond the raster, the carriers must also have kept their levels against each other. */
const LEVELS_COUNT = { belowEdges: 12, scatterDb: 2, share: 0.7 };
const REGULAR_AGREEMENT = 0.85;

export type Outcome = 'match' | 'too-regular' | 'different' | 'few-carriers' | 'little-overlap';

export interface Comparison {
  outcome: Outcome;
  /** The share of carrier edges that lie where the other spectrum has one, 0 to 1. */
  agreement: number;
  agreeingEdges: number;
  /** Null unless the spectra are alike. */
  differences: Differences | null;
}

/** The live trace meets every saved one, and a saved one meets a new live trace each second. */
const latestEdges = new WeakMap<Trace, EdgeSet & { resolutionHz: number }>();

function edgeSet(trace: Trace, resolutionHz: number): EdgeSet {
  if (latestEdges.get(trace)?.resolutionHz !== resolutionHz) {
    const outline = outlineOf(trace, resolutionHz);
    latestEdges.set(trace, {
      resolutionHz,
      ownResolutionHz: resolutionOfHz(trace),
      edges: edgesOf(outline),
      scatterDb: outline.scatterDb,
    });
  }
  return latestEdges.get(trace)!;
}

function firmEdges(set: EdgeSet): number {
  return set.edges.filter((edge) => showsIn(set, edge)).length;
}

function resolutionForHz(spanHz: number, ...traces: Trace[]): number {
  const { usualHz, fewestAcross, mostAcross } = RESOLUTION;
  return Math.max(
    Math.min(usualHz, spanHz / fewestAcross),
    spanHz / mostAcross,
    ...traces.map(resolutionOfHz),
  );
}

/** Whether a spectrum holds enough to be known again. */
export function hasEnoughCarriers(trace: Trace): boolean {
  const set = edgeSet(trace, resolutionForHz(stopHz(trace) - trace.startHz, trace));
  return firmEdges(set) >= MIN_EDGES && set.edges.filter(isBold).length >= MIN_BOLD_EDGES;
}

export function sharedRange(a: Trace, b: Trace): { lowHz: number; highHz: number } {
  return { lowHz: Math.max(a.startHz, b.startHz), highHz: Math.min(stopHz(a), stopHz(b)) };
}

/** Compares where the carriers begin and end. Their levels, which change more readily, decide only close cases. */
export function compareSpectra(live: Trace, saved: Trace): Comparison {
  const { lowHz, highHz } = sharedRange(live, saved);
  const spanHz = highHz - lowHz;
  const narrowerHz = Math.min(...[live, saved].map((trace) => stopHz(trace) - trace.startHz));
  if (spanHz < Math.max(MIN_OVERLAP.hz, MIN_OVERLAP.shareOfNarrower * narrowerHz))
    return { outcome: 'little-overlap', agreement: 0, agreeingEdges: 0, differences: null };

  const resolutionHz = resolutionForHz(spanHz, live, saved);
  const near = (trace: Trace): EdgeSet => {
    const { edges, ...rest } = edgeSet(trace, resolutionHz);
    const reachHz = spanHz / 2 + MAX_LO_ERROR_HZ;
    return {
      ...rest,
      edges: edges.filter(({ frequencyHz }) => Math.abs(frequencyHz - lowHz - spanHz / 2) < reachHz),
    };
  };
  const sets = [near(live), near(saved)] as const;
  const pairing = new EdgePairing(...sets, resolutionHz, spanHz);
  const shiftHz = pairing.bestShiftHz((each) => Math.abs(each) <= MAX_LO_ERROR_HZ + resolutionHz) ?? 0;
  const pairs = pairing.pairsAt(shiftHz);
  const unpaired = pairing.unpaired(pairs, ({ frequencyHz, widthHz }, isLive) => {
    const [other, atHz] = isLive ? [saved, frequencyHz - shiftHz] : [live, frequencyHz + shiftHz];
    return atHz - widthHz / 2 > other.startHz && atHz + widthHz / 2 < stopHz(other);
  });
  const agreement = pairs.length / Math.max(1, pairs.length + unpaired);
  const figures = { agreement, agreeingEdges: pairs.length, differences: null };
  const bold = pairs.filter((pair) => isBold(pair.live) || isBold(pair.saved));
  if (pairs.length < MIN_EDGES || bold.length < MIN_BOLD_EDGES || agreement < MIN_AGREEMENT) {
    const few = agreement >= MIN_AGREEMENT || sets.some((set) => firmEdges(set) < MIN_EDGES);
    return { ...figures, outcome: few ? 'few-carriers' : 'different' };
  }

  // Moved by whole transponders, the saved spectrum stands for another satellite on the same raster.
  const wrongShiftHz = pairing.bestShiftHz(
    (each) => Math.abs(each - shiftHz) > MAX_LO_ERROR_HZ + resolutionHz,
  );
  const beyond = pairs.length - pairing.pairsAt(wrongShiftHz).length - pairing.nearMisses(pairs, shiftHz);
  const differences = differencesOf(pairs, lowHz, highHz);
  const close = beyond < LEVELS_COUNT.belowEdges;
  if (close && differences.levelScatterDb > LEVELS_COUNT.scatterDb)
    return { ...figures, outcome: 'different' };
  const share = close ? LEVELS_COUNT.share : BEYOND_RASTER.share;
  const distinct = beyond >= BEYOND_RASTER.edges && beyond >= share * (beyond + unpaired);
  if (!distinct && agreement < REGULAR_AGREEMENT) return { ...figures, outcome: 'different' };
  return { ...figures, outcome: distinct ? 'match' : 'too-regular', differences };
}
