import { median } from '../statistics';
import { toDb } from '../units/decibels';
import { isFirm, type Edge } from './edges';

const TOLERANCE = { resolutions: 0.4, unlikeResolutions: 0.9, widths: 0.06 };
/** An edge within this share of its width from the other spectrum's belongs to a carrier of another size. */
const NEAR_MISS_WIDTHS = 0.5;
/** Several transponders of the widest raster. */
const FURTHEST_SHIFT_HZ = 250e6;
const BINS_PER_RESOLUTION = 8;

/** The edges of one spectrum in the range that both cover. */
export interface EdgeSet {
  edges: Edge[];
  scatterDb: number;
  /** As it was swept, before it was blurred to the common resolution. */
  ownResolutionHz: number;
}

export interface EdgePair {
  live: Edge;
  saved: Edge;
}

/** An edge as it would be with the signal scaled against a fixed floor. */
export function showsIn({ scatterDb }: EdgeSet, { low, high, widthHz }: Edge, signalRatio = 1): boolean {
  return isFirm(toDb(1 + signalRatio * (high / low - 1)), widthHz, scatterDb);
}

/** Sets two spectra's edges against each other at any shift of frequency, live minus saved. */
export class EdgePairing {
  private readonly binHz: number;
  private readonly reach: number;
  /** How many edges agree at each shift. */
  private readonly votes: Float32Array;
  private readonly firm: Set<Edge>;

  constructor(
    private readonly live: EdgeSet,
    private readonly saved: EdgeSet,
    private readonly resolutionHz: number,
    spanHz: number,
  ) {
    this.binHz = resolutionHz / BINS_PER_RESOLUTION;
    this.reach = Math.ceil(Math.min(spanHz, FURTHEST_SHIFT_HZ) / this.binHz);
    this.votes = new Float32Array(2 * this.reach + 1);
    this.firm = new Set([live, saved].flatMap((set) => set.edges.filter((edge) => showsIn(set, edge))));
    for (const a of live.edges) {
      for (const b of saved.edges) {
        const bin = this.reach + (a.frequencyHz - b.frequencyHz) / this.binHz;
        if (bin < 0 || bin >= this.votes.length || !this.mayPair(a, b)) continue;
        const spread = this.toleranceHz(a, b) / this.binHz;
        const last = Math.min(this.votes.length - 1, bin + spread);
        for (let at = Math.max(0, Math.ceil(bin - spread)); at <= last; at++)
          this.votes[at]! += 1 - 0.5 * ((at - bin) / spread) ** 2;
      }
    }
  }

  /** The shift, among those allowed, at which most edges agree. */
  bestShiftHz(allowed: (shiftHz: number) => boolean): number | null {
    let [bestHz, most]: [number | null, number] = [null, 0];
    for (let bin = 0; bin < this.votes.length; bin++) {
      const shiftHz = (bin - this.reach) * this.binHz;
      if (this.votes[bin]! > most && allowed(shiftHz)) [bestHz, most] = [shiftHz, this.votes[bin]!];
    }
    return bestHz;
  }

  pairsAt(shiftHz: number | null): EdgePair[] {
    if (shiftHz === null) return [];
    const pairs: EdgePair[] = [];
    let next = 0;
    for (const live of this.live.edges) {
      for (let index = next; index < this.saved.edges.length; index++) {
        const saved = this.saved.edges[index]!;
        const missHz = saved.frequencyHz + shiftHz - live.frequencyHz;
        if (missHz > this.toleranceHz(live, live)) break;
        if (Math.abs(missHz) > this.toleranceHz(live, saved) || !this.mayPair(live, saved)) continue;
        pairs.push({ live, saved });
        next = index + 1;
        break;
      }
    }
    return pairs;
  }

  /** The edges without a partner that the other spectrum is strong enough to have shown; halved, as a pair counts once. */
  unpaired(pairs: EdgePair[], inBoth: (edge: Edge, isLive: boolean) => boolean): number {
    const contrast = ({ low, high }: Edge): number => high / low - 1;
    const signalRatio = median(pairs.map(({ live, saved }) => contrast(live) / contrast(saved))) ?? 1;
    const paired = new Set(pairs.flatMap(({ live, saved }) => [live, saved]));
    const missed = (own: EdgeSet, other: EdgeSet, ratio: number): number =>
      own.edges.filter(
        (edge) =>
          this.firm.has(edge) &&
          !paired.has(edge) &&
          inBoth(edge, own === this.live) &&
          showsIn(other, edge, ratio),
      ).length;
    return (missed(this.live, this.saved, 1 / signalRatio) + missed(this.saved, this.live, signalRatio)) / 2;
  }

  /** Carriers come and go, but seldom grow a little. Each of these speaks for another satellite. */
  nearMisses(pairs: EdgePair[], shiftHz: number): number {
    const paired = new Set(pairs.flatMap(({ live, saved }) => [live, saved]));
    const lone = ({ edges }: EdgeSet): Edge[] =>
      edges.filter((edge) => this.firm.has(edge) && !paired.has(edge));
    const saved = lone(this.saved);
    return lone(this.live).filter((a) =>
      saved.some(
        (b) =>
          a.rising === b.rising &&
          Math.abs(a.frequencyHz - shiftHz - b.frequencyHz) <
            NEAR_MISS_WIDTHS * Math.min(a.widthHz, b.widthHz),
      ),
    ).length;
  }

  private mayPair(a: Edge, b: Edge): boolean {
    return a.rising === b.rising && (this.firm.has(a) || this.firm.has(b));
  }

  private toleranceHz(a: Edge, b: Edge): number {
    // Blurring only approximates the coarser analyzer's filter and detector.
    const unlikeHz = Math.abs(this.live.ownResolutionHz - this.saved.ownResolutionHz);
    const { resolutions, unlikeResolutions, widths } = TOLERANCE;
    return (
      Math.max(resolutions * this.resolutionHz, unlikeResolutions * unlikeHz) +
      widths * Math.min(a.widthHz, b.widthHz)
    );
  }
}
