import { z } from 'zod';
import { retentionSchema, type PrunableKind, type Retention, type StorageUse } from '../history/retention';
import { STATION_KINDS } from './state';
import type { Revised } from './topics';

export const STORAGE_COMMAND_INPUTS = {
  'storage.report': z.object({}),
  'storage.saveRetention': z.object({
    station: z.enum(STATION_KINDS),
    revision: z.int(),
    value: retentionSchema,
  }),
};

export const STORAGE_COMMAND_LEVELS = {
  'storage.report': 'viewer',
  'storage.saveRetention': 'operator',
} as const;

export interface StorageReport {
  retention: Revised<Retention>;
  /** What the size limit counts: the file less its reusable space. */
  usedBytes: number;
  reusableBytes: number;
  /** Null where the system does not say. */
  freeDiskBytes: number | null;
  /** Null until the file has been surveyed. */
  use: StorageUse | null;
  /** The end of the latest period that retention has removed. */
  prunedUntilMs: Record<PrunableKind, number | null>;
  /** The end of the readings from before the update, which stay until a retention is saved. */
  inheritedUntilMs: number | null;
  /** Over the limit, with nothing left that may be removed. */
  overLimit: boolean;
}

export interface StorageCommandResults {
  'storage.report': StorageReport;
  'storage.saveRetention': void;
}
