import { z } from 'zod';
import { DAY_MS } from '../time/durations';
import type { ExportOutcome } from './commands';

/** What a stretch of time can be written as. A backup is of the whole history, and has a command of its own. */
export const STRETCH_FORMATS = ['csv', 'xlsx', 'json', 'pdf', 'archive'] as const;
export type StretchFormat = (typeof STRETCH_FORMATS)[number];
export type FileFormat = StretchFormat | 'backup';

export const MIN_INTERVAL_MS = 10_000;
export const MAX_INTERVAL_MS = DAY_MS;
const MAX_TIME_MS = Date.UTC(9999, 11, 31);

const timeField = z.number().min(0).max(MAX_TIME_MS).optional();
const task = z.object({ taskId: z.uuid() });

/** With no session and no archive, the latest session. A time that is left out is the session's own. */
const stretchSchema = z.object({
  sessionId: z.string().max(100).optional(),
  archiveId: z.int().min(0).optional(),
  fromMs: timeField,
  toMs: timeField,
});

const orderSchema = stretchSchema.extend({
  format: z.enum(STRETCH_FORMATS),
  /** Keys from `export.choices`. Left out, everything that was logged. */
  quantities: z.array(z.string().max(300)).min(1).max(20_000).optional(),
  /** Left out, the readings as they were logged. */
  intervalMs: z.int().min(MIN_INTERVAL_MS).max(MAX_INTERVAL_MS).multipleOf(1000).optional(),
  minMax: z.boolean().optional(),
  decimalComma: z.boolean().optional(),
});

export type ExportStretch = z.infer<typeof stretchSchema>;
export type ExportOrder = Omit<z.infer<typeof orderSchema>, 'format'> & { format: FileFormat };

export interface ExportSubject {
  id: string;
  name: string;
  quantities: { key: string; label: string; unit: string }[];
}

export type ExportProgress = { share: number } | ExportOutcome;
type Started = { taskId: string } | { cancelled: true };

export const EXPORT_COMMAND_INPUTS = {
  'export.choices': stretchSchema,
  'export.start': orderSchema,
  'export.startBackup': z.object({}),
  'export.progress': task,
  'export.cancel': task,
};

export const EXPORT_COMMAND_LEVELS = {
  'export.choices': 'viewer',
  'export.start': 'viewer',
  'export.startBackup': 'operator',
  'export.progress': 'viewer',
  'export.cancel': 'viewer',
} as const;

export interface ExportCommandResults {
  'export.choices': ExportSubject[];
  'export.start': Started;
  'export.startBackup': Started;
  /** Fails with the cause when the export did. */
  'export.progress': ExportProgress;
  'export.cancel': void;
}
