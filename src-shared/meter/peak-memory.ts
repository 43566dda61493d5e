import type { Figure } from '../transmit/result';
import { meanDb } from '../units/decibels';
import type { MeterReading } from './meter';

/** A best has to last this long, so that it is neither a lucky sweep nor a flash of scintillation. */
const LASTING_MS = 800;

/** The best level so far, and the co-polar level that a null is measured against. */
export class PeakMemory {
  bestDbm: number | null = null;
  coPolDbm: number | null = null;
  bestIsolation: Figure | null = null;
  private recent: { atMs: number; levelDbm: number }[] = [];

  /** The mean of the last moments; null unless the signal was there throughout. */
  get lastingDbm(): number | null {
    const { recent } = this;
    const lasted = recent.length > 0 && recent.at(-1)!.atMs - recent[0]!.atMs >= LASTING_MS;
    return lasted ? meanDb(recent.map(({ levelDbm }) => levelDbm)) : null;
  }

  add({ levelDbm, atMs, overloaded }: MeterReading, isolation: Figure | null): void {
    if (levelDbm === null || overloaded) this.recent = [];
    else this.recent.push({ atMs, levelDbm });
    while (this.recent.length > 2 && atMs - this.recent[1]!.atMs >= LASTING_MS) this.recent.shift();
    const { lastingDbm, coPolDbm } = this;
    if (lastingDbm !== null) this.bestDbm = Math.max(lastingDbm, this.bestDbm ?? -Infinity);
    const lasting =
      coPolDbm !== null && lastingDbm !== null ? { valueDb: coPolDbm - lastingDbm, atLeast: false } : null;
    const candidate = isolation?.atLeast ? isolation : lasting;
    if (candidate && candidate.valueDb > (this.bestIsolation?.valueDb ?? -Infinity))
      this.bestIsolation = candidate;
  }

  isolationOf({ levelDbm, belowDbm, overloaded }: MeterReading): Figure | null {
    const crossDbm = levelDbm ?? belowDbm;
    if (this.coPolDbm === null || crossDbm === null || overloaded) return null;
    return { valueDb: this.coPolDbm - crossDbm, atLeast: levelDbm === null };
  }

  /** The readings that follow do not go on from the last. */
  interrupt(): void {
    this.recent = [];
  }

  setCoPol(levelDbm: number | null): void {
    [this.coPolDbm, this.bestIsolation] = [levelDbm, null];
  }
}
