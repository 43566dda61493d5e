import type { Figure } from '../transmit/result';
import type { MeterReading, Nulling } from './meter';

/** Less is a feed on its way, or a dish a little off, and no null. */
const LEAST_NULL_DB = 10;
const BACK_DB = 1;
const HELD_MS = 800;
/** Noise that has moved this far is a hand at the feed or an LNB off its cable. */
const SAME_NOISE_DB = 1.5;

/**
 * A search for the cross-polar null. A signal that has simply gone looks like a perfect null, so a null
 * is proven only by the co-polar level coming back after it.
 */
export class NullSearch {
  private best: Figure | null = null;
  private held: Figure | null = null;
  private proven = false;
  private underNoiseSinceMs: number | null = null;

  constructor(
    private readonly coPolDbm: number,
    private readonly n0DbmPerHz: number,
  ) {}

  /** `lastingDbm` is the level of the last moments, when it was steady. */
  add(
    { levelDbm, belowDbm, n0DbmPerHz, atMs, overloaded }: MeterReading,
    lastingDbm: number | null,
  ): Nulling {
    const { coPolDbm } = this;
    const sound = !overloaded && Math.abs(n0DbmPerHz - this.n0DbmPerHz) <= SAME_NOISE_DB;
    const isolation = sound
      ? { valueDb: coPolDbm - (levelDbm ?? belowDbm!), atLeast: levelDbm === null }
      : null;
    this.underNoiseSinceMs = isolation?.atLeast ? (this.underNoiseSinceMs ?? atMs) : null;
    const boundLasts =
      this.underNoiseSinceMs !== null && Math.abs(atMs - this.underNoiseSinceMs) >= HELD_MS / 2;
    const steady = boundLasts
      ? isolation
      : sound && lastingDbm !== null
        ? { valueDb: coPolDbm - lastingDbm, atLeast: false }
        : null;

    if (steady && steady.valueDb >= LEAST_NULL_DB) [this.held, this.proven] = [steady, false];
    if (steady && Math.abs(steady.valueDb) <= BACK_DB) this.proven = this.held !== null;
    if (this.held && this.held.valueDb > (this.best?.valueDb ?? -Infinity)) this.best = this.held;
    return { coPolDbm, isolation, best: this.best, proven: this.proven ? this.held : null };
  }
}
