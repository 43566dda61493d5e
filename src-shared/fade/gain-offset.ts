import type { Departure } from './cause';

/** While C/N0 is this close to clear sky, whatever moves the beacon and the noise together is gain. */
const SAME_CN0_DB = 0.4;
/** From this loss of C/N0 there is a fade on top of the gain. It is a third of a decibel of rain. */
const FADED_CN0_DB = 1;
const MEMORY_MS = 5000;
const LEAST_GAIN_DB = 0.25;

/** Remembers how far the receiver's gain had drifted when a fade began, or the two together would fit a wrong cause. */
export class GainOffset {
  private gainDb = 0;

  /** The departure as it would be with no drift, once there is a fade; until then, as it is. */
  remove(departure: Departure, elapsedMs: number): Departure {
    const { fallDb, noiseRiseDb, atLeast } = departure;
    if (noiseRiseDb === null) return departure;
    const dropDb = fallDb + noiseRiseDb;
    if (!atLeast && Math.abs(dropDb) < SAME_CN0_DB) {
      this.gainDb += ((noiseRiseDb - fallDb) / 2 - this.gainDb) * Math.min(1, elapsedMs / MEMORY_MS);
    }
    if (dropDb < FADED_CN0_DB || Math.abs(this.gainDb) < LEAST_GAIN_DB) return departure;
    return { fallDb: fallDb + this.gainDb, noiseRiseDb: noiseRiseDb - this.gainDb, atLeast };
  }
}
