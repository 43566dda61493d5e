import { z } from 'zod';

export const MAX_LEVEL_LOG_BYTES = 200e6;
export const MAX_LEVEL_LOG_ROWS = 5e6;

export const DATE_ORDERS = {
  dmy: 'day, month, year',
  mdy: 'month, day, year',
  ymd: 'year, month, day',
} as const;
export type DateOrder = keyof typeof DATE_ORDERS;
export const DATE_ORDER_NAMES = Object.keys(DATE_ORDERS) as DateOrder[];

const THRESHOLD_RANGE = 'Give a threshold from 0.1 to 50 dB.';
export const fadeThresholdField = z
  .number(THRESHOLD_RANGE)
  .min(0.1, THRESHOLD_RANGE)
  .max(50, THRESHOLD_RANGE);

/** What is left out is decided from the file. */
export const levelLogOptionsSchema = z.object({
  column: z.string().max(300).optional(),
  dateOrder: z.enum(DATE_ORDER_NAMES).optional(),
  thresholdDb: fadeThresholdField.optional(),
});
export type LevelLogOptions = z.infer<typeof levelLogOptionsSchema>;

/** Times rise strictly, and every level is a reading. */
export interface LevelSeries {
  timesMs: Float64Array;
  levelsDb: Float32Array;
}

export interface LoggedFade {
  startMs: number;
  endMs: number;
  peakMs: number;
  peakDb: number;
  /** A hole or the log's edge hides its start or its end, so it may have been longer and deeper. */
  cutAtStart: boolean;
  cutAtEnd: boolean;
}

export interface LevelLogReport {
  column: string;
  /** Every column that could be a level. */
  columns: string[];
  unit: string;
  /** Null where the spelling of the times leaves no choice. */
  dateOrder: DateOrder | null;
  samples: number;
  startMs: number;
  endMs: number;
  stepMs: number;
  thresholdDb: number;
  maxAttenuationDb: number;
  maxAttenuationMs: number;
  events: LoggedFade[];
  notes: string[];
}

export interface LevelLogCurves extends LevelSeries {
  baselineDb: Float32Array;
  attenuationDb: Float32Array;
}

export interface AnalyzedLevelLog {
  report: LevelLogReport;
  curves: LevelLogCurves;
}

export function describeCut({ cutAtStart, cutAtEnd }: LoggedFade): string {
  if (cutAtStart) return cutAtEnd ? 'both ends' : 'start';
  return cutAtEnd ? 'end' : '';
}
