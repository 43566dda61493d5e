import { z } from 'zod';
import type { Still } from './still';

const LATEST_DATE_MS = 8.64e15;
export const timeField = z.number().min(0).max(LATEST_DATE_MS);
/** Null is the station's own history. */
export const archiveIdField = z.int().min(1).nullable();

/** Whose readings are meant, when they are not those of the station as it runs now. */
export const pastSchema = z.object({
  archiveId: archiveIdField,
  instrumentId: z.string().max(100),
  simulated: z.boolean(),
  levelUnit: z.enum(['dBm', 'dB']),
});

export type Past = z.infer<typeof pastSchema>;

export const REPLAY_COMMAND_INPUTS = {
  'replay.at': z.object({
    archiveId: archiveIdField,
    timeMs: timeField,
    /** The job on screen. It alone brings its trace and its carriers, and steps go by its spectra. */
    jobId: z.string().max(100).nullable(),
  }),
  'replay.landmarks': z.object({ archiveId: archiveIdField, fromMs: timeField, toMs: timeField }),
};

export const REPLAY_COMMAND_LEVELS = { 'replay.at': 'viewer', 'replay.landmarks': 'viewer' } as const;

export interface Landmark {
  timeMs: number;
  kind: 'critical' | 'warning' | 'marker';
  text: string;
}

export interface ReplayCommandResults {
  'replay.at': Still & { previousMs: number | null; nextMs: number | null };
  /** Alarms and markers, oldest first. */
  'replay.landmarks': Landmark[];
}
