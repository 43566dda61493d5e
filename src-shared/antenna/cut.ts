import { z } from 'zod';
import { numberField } from '../setup/fields';
import { highest } from '../statistics';
import { fromDb, meanDb, toDb } from '../units/decibels';

export const AXES = ['azimuth', 'elevation'] as const;
export type Axis = (typeof AXES)[number];

export const MAX_CUT_POINTS = 5000;
/** Nearer the zenith, turning in azimuth hardly moves the beam. */
export const MAX_CUT_ELEVATION_DEG = 85;
/** Closer to the floor than this, the floor's own error swamps what is left of the signal. */
const LEAST_ABOVE_FLOOR_DB = 1;

export const angleField = numberField(-360, 720, 'degrees');
export const levelField = numberField(-250, 150, 'dB');

export const cutPointSchema = z.object({
  /** As read on the axis. */
  angleDeg: angleField,
  levelDb: levelField,
  /** The meter takes the noise out; a level that was given may still hold it; a bound is one that the signal is under. */
  kind: z.enum(['metered', 'given', 'bound']),
});

export const correctionsSchema = z.object({
  /** Of the dish during an azimuth cut. */
  elevationDeg: numberField(0, MAX_CUT_ELEVATION_DEG, 'degrees').nullable(),
  /** Taken out of the levels that were given. */
  noiseFloorDb: levelField.nullable(),
});

const cutSchema = correctionsSchema.extend({
  source: z.enum(['typed', 'imported', 'followed', 'automatic']),
  timeMs: z.number(),
  frequencyHz: z.number(),
  points: z.array(cutPointSchema).max(MAX_CUT_POINTS, `A cut holds at most ${MAX_CUT_POINTS} points.`),
});

export const feedLossField = numberField(0, 10, 'dB');

export const patternSchema = z.object({
  azimuth: cutSchema.nullable(),
  elevation: cutSchema.nullable(),
  feedLossDb: feedLossField,
});

export type CutPoint = z.infer<typeof cutPointSchema>;
export type Cut = z.infer<typeof cutSchema>;
export type Pattern = z.infer<typeof patternSchema>;

/** The shorter way round, from −180° to 180°. */
export const turnDeg = (fromDeg: number, toDeg: number): number =>
  toDeg - fromDeg - 360 * Math.round((toDeg - fromDeg) / 360);

function withoutNoise(point: CutPoint, floorDb: number | null): CutPoint {
  if (point.kind !== 'given' || floorDb === null) return point;
  if (point.levelDb < floorDb + LEAST_ABOVE_FLOOR_DB) return { ...point, levelDb: floorDb, kind: 'bound' };
  return { ...point, levelDb: toDb(fromDb(point.levelDb) - fromDb(floorDb)) };
}

/** Readings of one direction as one point. Keeping only the few that rose above the noise would overstate it. */
export function mergePoints(points: CutPoint[]): CutPoint {
  const levels = points.filter(({ kind }) => kind !== 'bound');
  const kept = 2 * levels.length > points.length ? levels : points.filter(({ kind }) => kind === 'bound');
  return { ...kept[0]!, levelDb: meanDb(kept.map(({ levelDb }) => levelDb)) };
}

/** The signal alone, one point for each angle, in order, and unbroken where the cut passes through north. */
export function netPoints({ points, noiseFloorDb }: Cut): CutPoint[] {
  const strongest = highest(points, ({ levelDb }) => levelDb)!;
  const byAngle = new Map<number, CutPoint[]>();
  for (const point of points) {
    const angleDeg = Number((strongest.angleDeg + turnDeg(strongest.angleDeg, point.angleDeg)).toFixed(6));
    if (!byAngle.has(angleDeg)) byAngle.set(angleDeg, []);
    byAngle.get(angleDeg)!.push({ ...point, angleDeg });
  }
  return [...byAngle.values()]
    .map((same) => withoutNoise(mergePoints(same), noiseFloorDb))
    .sort((a, b) => a.angleDeg - b.angleDeg);
}
