import { z } from 'zod';
import type { Documents } from '../history/documents';

const gainSchema = z.object({
  gainDbi: z.number(),
  sigmaDb: z.number(),
  frequencyHz: z.number(),
  timeMs: z.number(),
});
const patternSchema = z.object({ gain: gainSchema.nullable() });

const keyOf = (pathId: string, simulated: boolean): string =>
  `antenna-pattern/${pathId}/${simulated ? 'simulated' : 'measured'}`;

/** The gain from the path's last two pattern cuts. */
export function readAntennaGain(
  documents: Documents,
  pathId: string,
  simulated: boolean,
): z.infer<typeof gainSchema> | null {
  return documents.read(keyOf(pathId, simulated), patternSchema)?.value.gain ?? null;
}
