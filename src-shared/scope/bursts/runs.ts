import type { Envelope } from './envelope';

/** Stretches that are on and off in turn. Run `n` lasts from `bounds[n]` to `bounds[n + 1]`, in cells. */
export interface Runs {
  bounds: Int32Array;
  startsOn: boolean;
}

export function isOn({ startsOn }: Runs, run: number): boolean {
  return (run % 2 === 0) === startsOn;
}

/** Up to 8 MB that finders use one after another, since the collector would let several pile up. */
let workspace = new ArrayBuffer(0);

/**
 * Divides an envelope at a threshold without smoothing it. Each cell above the threshold counts up to 1 for
 * "on", and each below up to 1 for "off". A run stands once its count reaches the persistence, so a deep gap
 * may be short, and a shallow one has to be long.
 */
export class RunFinder {
  private readonly counts: Float64Array;
  private readonly turns: Int32Array;
  private readonly bounds: Int32Array;
  private turnCount = 0;

  constructor(private readonly envelope: Envelope) {
    const length = envelope.length + 2;
    if (workspace.byteLength < 16 * length) workspace = new ArrayBuffer(16 * length);
    this.counts = new Float64Array(workspace, 0, length);
    this.turns = new Int32Array(workspace, 8 * length, length);
    this.bounds = new Int32Array(workspace, 12 * length, length);
  }

  setThreshold(threshold: number): void {
    const { counts, turns } = this;
    const { powers } = this.envelope;
    let [kept, wasAbove] = [0, false];
    for (let at = 0; at < powers.length; at++) {
      const step = Math.min(powers[at]! / threshold, 2) - 1;
      counts[at + 1] = counts[at]! + step;
      if (at === 0 || step > 0 !== wasAbove) turns[kept++] = at;
      wasAbove = step > 0;
    }
    turns[kept] = powers.length;
    this.turnCount = kept + 1;
  }

  /** Drops the runs below a persistence, which may only grow for one threshold. Returns the number of edges left. */
  keepPersistent(persistence: number): number {
    const { counts, turns } = this;
    let [low, high, direction, kept] = [turns[0]!, turns[0]!, 0, 0];
    for (let index = 1; index < this.turnCount; index++) {
      const at = turns[index]!;
      if (counts[at]! < counts[low]!) low = at;
      if (counts[at]! > counts[high]!) high = at;
      if (direction <= 0 && counts[at]! - counts[low]! >= persistence) {
        turns[kept++] = low;
        high = at;
        direction = 1;
      } else if (direction >= 0 && counts[high]! - counts[at]! >= persistence) {
        turns[kept++] = high;
        low = at;
        direction = -1;
      }
    }
    turns[kept] = direction > 0 ? high : low;
    this.turnCount = kept + 1;
    return Math.max(0, kept - 1);
  }

  /** The result is overwritten by the next call, on any finder. */
  runs(): Runs {
    const { counts, turns, turnCount } = this;
    const bounds = this.bounds.subarray(0, Math.max(2, turnCount));
    bounds.set(turns.subarray(0, bounds.length));
    bounds[0] = 0;
    bounds[bounds.length - 1] = this.envelope.length;
    return { bounds, startsOn: turnCount > 1 && counts[turns[1]!]! > counts[turns[0]!]! };
  }
}
