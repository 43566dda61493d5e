import { AVERAGING_TYPES, DETECTORS, type Trace } from './trace';
import { z } from 'zod';

const known = z.number().nullable();

/** A trace as JSON: levels in hundredths of a dB, and null for a missing point. */
const savedShape = z.object({
  startHz: z.number(),
  stepHz: z.number(),
  levels: z.array(known),
  unit: z.enum(['dBm', 'dB']),
  settings: z.object({
    rbwHz: known,
    noiseBandwidthHz: known,
    detector: z.enum(DETECTORS).nullable(),
    averaging: z.enum(AVERAGING_TYPES).nullable(),
    averageCount: known,
  }),
  overloaded: z.boolean().nullable(),
  timeMs: known,
});

/** All of a trace but its levels and its time. */
export const traceLayoutSchema = savedShape.omit({ levels: true, timeMs: true });

export type SavedTrace = z.infer<typeof savedShape>;

export function fromSavedTrace(saved: SavedTrace): Trace {
  return { ...saved, levels: Float32Array.from(saved.levels, (level) => (level ?? NaN) / 100) };
}

export const savedTraceSchema = savedShape.transform(fromSavedTrace);

export function toSavedTrace(trace: Trace): SavedTrace {
  return {
    ...trace,
    levels: Array.from(trace.levels, (level) => (Number.isFinite(level) ? Math.round(100 * level) : null)),
  };
}
