export const DB_PER_NEPER = 10 / Math.LN10;
const NEPERS_PER_DB = Math.LN10 / 10;

/** A power ratio from decibels; equally, milliwatts from dBm. */
export function fromDb(db: number): number {
  return Math.exp(db * NEPERS_PER_DB);
}

export function toDb(powerRatio: number): number {
  return 10 * Math.log10(powerRatio);
}

/** Levels are averaged as power, never as decibels. */
export function meanDb(levelsDb: number[]): number {
  return toDb(levelsDb.reduce((sum, levelDb) => sum + fromDb(levelDb), 0) / levelsDb.length);
}
