import { z } from 'zod';
import { isQuantity, type Quantity } from '../history/quantities';

const MAX_TREND_MS = 24 * 3600_000;

export const TREND_COMMAND_INPUTS = {
  'history.trend': z.object({
    subjectId: z.string().max(100),
    quantity: z.custom<Quantity>(
      (value) => typeof value === 'string' && isQuantity(value),
      'No such quantity.',
    ),
    lastMs: z.number().min(1000).max(MAX_TREND_MS),
  }),
};

export const TREND_COMMAND_LEVELS = { 'history.trend': 'viewer' } as const;

/** Readings gathered into equal stretches of time. A stretch with no reading has no point. */
export interface Trend {
  fromMs: number;
  toMs: number;
  bucketMs: number;
  points: { timeMs: number; min: number; max: number }[];
  /** When the analyzer behind these readings was lost. */
  gaps: { startMs: number; endMs: number }[];
}

export interface TrendCommandResults {
  'history.trend': Trend;
}
