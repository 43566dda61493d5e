import { z } from 'zod';
import { complainTo, frequencyField, numberField } from './fields';

const MAX_CORRECTION_POINTS = 500;

/** Added to the levels, by RF frequency: a cable's loss, a coupler, an LNB's gain. */
export const levelCorrectionSchema = z
  .array(z.object({ frequencyHz: frequencyField(0), correctionDb: numberField(-150, 150, 'dB') }))
  .max(MAX_CORRECTION_POINTS, `Use at most ${MAX_CORRECTION_POINTS} points.`)
  .superRefine((points, context) => {
    const isOutOfOrder = points.some(
      (point, index) => point.frequencyHz <= (points[index - 1]?.frequencyHz ?? -1),
    );
    if (isOutOfOrder) complainTo(context)([], 'Give each frequency once, in rising order.');
  });

export type LevelCorrection = z.infer<typeof levelCorrectionSchema>;

/** Straight between the points, and level beyond the first and the last. */
export function correctionAtDb(points: LevelCorrection, frequencyHz: number): number {
  let [low, high] = [0, points.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (points[middle]!.frequencyHz < frequencyHz) low = middle + 1;
    else high = middle;
  }
  const [below, above] = [points[low - 1], points[low]];
  if (!below || !above) return (below ?? above)?.correctionDb ?? 0;
  const share = (frequencyHz - below.frequencyHz) / (above.frequencyHz - below.frequencyHz);
  return below.correctionDb + share * (above.correctionDb - below.correctionDb);
}
