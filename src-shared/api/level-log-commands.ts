import { z } from 'zod';
import { levelLogOptionsSchema, type LevelLogOptions, type LevelLogReport } from '../level-log/level-log';
import type { Trend } from './trend-commands';
import { uploadIdField } from './upload-commands';

const log = z.object({ id: z.int() });
/** Made up by the page, which asks about the task while its command is under way. */
const task = z.object({ taskId: z.string().max(100) });

export const LEVEL_LOG_COMMAND_INPUTS = {
  'levelLog.import': task.extend({ uploadId: uploadIdField }),
  'levelLog.reread': task.extend({ ...log.shape, options: levelLogOptionsSchema }),
  'levelLog.progress': task,
  'levelLog.cancel': task,
  'levelLog.list': z.object({}),
  'levelLog.open': log,
  'levelLog.trends': log
    .extend({ fromMs: z.number().min(-1e14), toMs: z.number().max(1e14) })
    .refine(({ fromMs, toMs }) => fromMs < toMs, 'The period must end after it begins.'),
  'levelLog.remove': log,
};

export const LEVEL_LOG_COMMAND_LEVELS = {
  'levelLog.import': 'operator',
  'levelLog.reread': 'operator',
  'levelLog.progress': 'operator',
  'levelLog.cancel': 'operator',
  'levelLog.list': 'viewer',
  'levelLog.open': 'viewer',
  'levelLog.trends': 'viewer',
  'levelLog.remove': 'operator',
} as const;

export interface ListedLevelLog {
  id: number;
  name: string;
  importedMs: number;
}

export interface StoredLevelLog extends ListedLevelLog {
  options: LevelLogOptions;
  report: LevelLogReport;
}

export interface LevelLogCommandResults {
  /** Null when it was cancelled. */
  'levelLog.import': StoredLevelLog | null;
  /** The log under a new id, which replaces the old one. Null when it was cancelled. */
  'levelLog.reread': StoredLevelLog | null;
  /** From 0 to 1. */
  'levelLog.progress': number;
  'levelLog.cancel': void;
  /** The latest first. */
  'levelLog.list': ListedLevelLog[];
  'levelLog.open': StoredLevelLog;
  'levelLog.trends': Record<'level' | 'baseline' | 'attenuation', Trend>;
  'levelLog.remove': void;
}
