import { toDb } from '../units/decibels';

export type DropDb = 3 | 10;

const SQUARE_DEGREES: Record<DropDb, number> = { 3: 31_000, 10: 91_000 };

/** Both widths are angles on the sky: one read on the azimuth axis must be multiplied by cos(elevation) first. */
export function gainFromBeamwidthsDbi(
  azimuthDeg: number,
  elevationDeg: number,
  dropDb: DropDb,
  feedLossDb: number,
): number {
  return toDb(SQUARE_DEGREES[dropDb] / (azimuthDeg * elevationDeg)) - feedLossDb;
}
