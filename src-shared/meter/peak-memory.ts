import { meanDb } from '../units/decibels';
import type { MeterReading } from './meter';

/** A best has to last this long, so that it is neither a lucky sweep nor a flash of scintillation. */
const LASTING_MS = 800;
const STEADY_DB = 2.5;
/** With hysteresis: off the peak, and back on it. */
const DIP_DB = 1;
const BACK_DB = 0.5;

/** The best level so far, and whether it has been shown to be a peak. */
export class PeakMemory {
  bestDbm: number | null = null;
  private recent: { atMs: number; levelDbm: number }[] = [];
  private dips = { belowDbm: -Infinity, count: 0, within: false };

  /** The mean of the last moments; null unless the signal was there and steady throughout. */
  get lastingDbm(): number | null {
    const { recent } = this;
    if (recent.length === 0 || recent.at(-1)!.atMs - recent[0]!.atMs < LASTING_MS) return null;
    const levelsDbm = recent.map(({ levelDbm }) => levelDbm);
    return Math.max(...levelsDbm) - Math.min(...levelsDbm) <= STEADY_DB ? meanDb(levelsDbm) : null;
  }

  /** The level has been well under the best twice, as on either side of a peak. The first best of a dish at rest proves nothing. */
  get wentThrough(): boolean {
    return this.dips.count >= 2;
  }

  add({ levelDbm, sigmaDb, atMs, overloaded }: MeterReading): void {
    if (levelDbm === null || overloaded) this.recent = [];
    else this.recent.push({ atMs, levelDbm });
    while (this.recent.length > 2 && atMs - this.recent[1]!.atMs >= LASTING_MS) this.recent.shift();
    const { lastingDbm, dips } = this;
    if (lastingDbm !== null) this.bestDbm = Math.max(lastingDbm, this.bestDbm ?? -Infinity);
    if (this.bestDbm === null || overloaded) return;

    // The climb to a better peak is its first side.
    if (this.bestDbm > dips.belowDbm + DIP_DB)
      Object.assign(dips, { count: Number(dips.belowDbm > -Infinity), belowDbm: this.bestDbm });
    const belowBestDb = this.bestDbm - (levelDbm ?? -Infinity);
    if (belowBestDb < BACK_DB) dips.within = false;
    else if (!dips.within && belowBestDb >= DIP_DB + 2 * (sigmaDb ?? 0))
      Object.assign(dips, { count: dips.count + 1, within: true });
  }

  /** The readings that follow do not go on from the last. */
  interrupt(): void {
    this.recent = [];
  }

  reset(): void {
    [this.bestDbm, this.dips] = [null, { belowDbm: -Infinity, count: 0, within: false }];
  }
}
