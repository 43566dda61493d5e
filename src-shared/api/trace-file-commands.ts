import { z } from 'zod';
import { frequencyField, idField } from '../setup/fields';
import type { Still } from './still';
import { uploadIdField } from './upload-commands';

export const traceViewSchema = z.object({
  /** Null takes the power average of all the sweeps. */
  sweep: z.int().min(0).nullable(),
  /** The signal path whose LO, correction, plan and masks apply; null reads the file by itself. */
  pathId: idField.nullable(),
  /** In place of the file's own. */
  rbwHz: frequencyField(1, 50e6).nullable(),
});

export type TraceView = z.infer<typeof traceViewSchema>;

export const TRACE_FILE_COMMAND_INPUTS = {
  'traceFile.open': z.object({ uploadId: uploadIdField }),
  'traceFile.show': traceViewSchema.extend({ id: uploadIdField }),
};

export const TRACE_FILE_COMMAND_LEVELS = {
  'traceFile.open': 'operator',
  'traceFile.show': 'operator',
} as const;

export interface OpenTraceFile {
  id: string;
  name: string;
  format: string;
  sweeps: number;
  /** The one to show first. */
  mainSweep: number;
  /** They all lie on one grid. */
  canAverage: boolean;
  /** Null when the file does not state it. */
  rbwHz: number | null;
}

export interface TraceFileCommandResults {
  'traceFile.open': OpenTraceFile;
  'traceFile.show': Still & { label: string };
}
