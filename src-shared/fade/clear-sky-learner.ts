import type { ClearSky, ClearSkyConditions, SkyLevels } from '../beacon/clear-sky';
import { clamp } from '../statistics';
import { meanLevels } from './beacon-smoother';
import { HOUR_MS } from '../time/durations';

/** Long enough to average scintillation out. */
const BLOCK_MS = 30_000;
const MEMORY_MS = 10 * 60_000;
/** A wander of ±1 dB in a day moves by at most 0.26 dB an hour. */
const DRY_DB_PER_HOUR = 0.6;
/** Lets it out of a small, lasting rise of the noise that is no rain. */
const DAMP_DB_PER_HOUR = 0.1;
/** The most that it makes up at once, after rain or a time switched off. */
const MAX_STEP_DB = 1.2;
/** Rain raises the noise about twice as much as it lowers the beacon, so the noise shows it first. */
const WET = { noiseRiseDb: 0.1, cn0DropDb: 0.15, risePerFall: 0.25 };
/** A loss of C/N0 beyond this is not wander, whatever its cause. */
const MAX_WANDER_DB = 1.3;
const CLEARER_DB = 0.3;
const FALL_BACK_MS = 30 * 60_000;
const STEADY_DB = 0.1;
/** However slowly a loss creeps in, the reference gives up no more C/N0 than this against its best. */
const MAX_BELOW_BEST_DB = 1.5;
const BEST_DECAY_DB_PER_HOUR = 0.1 / 24;

const cn0Of = ({ levelDbm, n0DbmPerHz }: SkyLevels): number => levelDbm - n0DbmPerHz;

export function beginLearning(
  levels: SkyLevels,
  conditions: ClearSkyConditions,
  nowMs: number,
  begunAfter: string[],
): ClearSky {
  const { levelDbm, n0DbmPerHz } = levels;
  const learning = { updatedMs: nowMs, bestCn0DbHz: cn0Of(levels), begunAfter };
  return { levelDbm, n0DbmPerHz, setAtMs: nowMs, origin: 'learned', conditions, learning };
}

/** Moves a learned reference after the day's wander, and keeps it still in rain. */
export class ClearSkyLearner {
  private block: { startMs: number; samples: SkyLevels[] } | null = null;
  private previous: SkyLevels | null = null;
  /** The reference before the last quick rise, in case that was a passing one. */
  private former: { reference: ClearSky; untilMs: number } | null = null;

  interrupt(): void {
    this.block = this.previous = this.former = null;
  }

  /** Returns the reference when it has moved. `atMs` is monotonic and `timeMs` UTC. */
  add(reference: ClearSky, sample: SkyLevels, atMs: number, timeMs: number): ClearSky | null {
    const block = (this.block ??= { startMs: atMs, samples: [] });
    block.samples.push(sample);
    if (atMs - block.startMs < BLOCK_MS || !reference.learning) return null;
    const seen = meanLevels(block.samples);
    const steady = this.previous !== null && Math.abs(seen.levelDbm - this.previous.levelDbm) < STEADY_DB;
    [this.block, this.previous] = [null, seen];

    const fallDb = reference.levelDbm - seen.levelDbm;
    const riseDb = seen.n0DbmPerHz - reference.n0DbmPerHz;
    const dropDb = fallDb + riseDb;
    if (dropDb > CLEARER_DB && this.isBackAt(seen, reference, atMs)) return this.fallBack();
    if (dropDb > MAX_WANDER_DB) return null;
    const wet = riseDb > Math.max(WET.noiseRiseDb, WET.risePerFall * fallDb) && dropDb > WET.cn0DropDb;
    // Nothing in the weather is better than clear sky, so a reference that was learned in rain is soon put right.
    const clearer = dropDb < -CLEARER_DB && fallDb < 0;
    if (clearer && atMs > (this.former?.untilMs ?? -Infinity))
      this.former = { reference, untilMs: atMs + FALL_BACK_MS };
    const unmovedMs = Math.max(BLOCK_MS, timeMs - reference.learning.updatedMs);
    const elapsedMs = steady && !wet ? unmovedMs : BLOCK_MS;
    const limitDb = Math.min(MAX_STEP_DB, ((wet ? DAMP_DB_PER_HOUR : DRY_DB_PER_HOUR) * elapsedMs) / HOUR_MS);
    // A young reference rests on a few seconds, and gives way to the mean of all that agrees with it.
    const ageMs = Math.max(BLOCK_MS, timeMs - reference.setAtMs);
    const settling = !wet && ageMs < MEMORY_MS && Math.max(Math.abs(fallDb), Math.abs(riseDb)) < CLEARER_DB;
    const step = (errorDb: number): number => {
      if (clearer) return errorDb;
      if (settling) return (errorDb * BLOCK_MS) / ageMs;
      return clamp(errorDb * Math.min(1, elapsedMs / MEMORY_MS), -limitDb, limitDb);
    };
    const moved = {
      levelDbm: reference.levelDbm - step(fallDb),
      n0DbmPerHz: reference.n0DbmPerHz + step(riseDb),
    };

    const decayedDbHz = reference.learning.bestCn0DbHz - (BEST_DECAY_DB_PER_HOUR * unmovedMs) / HOUR_MS;
    if (cn0Of(moved) < Math.min(cn0Of(reference), decayedDbHz - MAX_BELOW_BEST_DB)) return null;
    // A damp block leaves the time running, so that the first dry ones can make up for it.
    const learning = wet
      ? reference.learning
      : { ...reference.learning, updatedMs: timeMs, bestCn0DbHz: Math.max(decayedDbHz, cn0Of(moved)) };
    return { ...reference, ...moved, learning };
  }

  /** The noise must not have moved, or the return of a shower would undo what was learned between two. */
  private isBackAt(seen: SkyLevels, reference: ClearSky, atMs: number): boolean {
    if (!this.former || atMs > this.former.untilMs) return false;
    const { levelDbm, n0DbmPerHz } = this.former.reference;
    const differencesDb = [
      seen.levelDbm - levelDbm,
      seen.n0DbmPerHz - n0DbmPerHz,
      reference.n0DbmPerHz - n0DbmPerHz,
    ];
    return differencesDb.every((db) => Math.abs(db) < CLEARER_DB);
  }

  private fallBack(): ClearSky {
    const { reference } = this.former!;
    this.former = null;
    return reference;
  }
}
