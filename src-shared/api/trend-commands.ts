import { z } from 'zod';
import { isQuantity, type Quantity } from '../history/quantities';
import { pastSchema, timeField } from './replay-commands';

export const MAX_TREND_MS = 366 * 24 * 3600_000;
const MAX_QUANTITIES = 8;

const quantity = z.custom<Quantity>(
  (value) => typeof value === 'string' && isQuantity(value),
  'No such quantity.',
);
const subjectAndTime = z.object({
  subjectId: z.string().max(100),
  lastMs: z.number().min(1000).max(MAX_TREND_MS, 'A trend covers at most 366 days.'),
  /** The present, if left out. */
  endMs: timeField.nullish(),
  past: pastSchema.optional(),
});

export const TREND_COMMAND_INPUTS = {
  'history.trend': subjectAndTime.extend({ quantity }),
  'history.trends': subjectAndTime.extend({ quantities: z.array(quantity).min(1).max(MAX_QUANTITIES) }),
};

export const TREND_COMMAND_LEVELS = { 'history.trend': 'viewer', 'history.trends': 'viewer' } as const;

export interface TrendGap {
  startMs: number;
  endMs: number;
  /** The station was not running. Otherwise it was, and had lost the analyzer. */
  off?: true;
  /** Set where several short gaps are given as one: how much of the time they really took. */
  missingMs?: number;
}

/** Readings gathered into equal stretches of time. A stretch with no reading has no point. */
export interface Trend {
  fromMs: number;
  toMs: number;
  bucketMs: number;
  /** Each at the time of its first reading. */
  points: { timeMs: number; min: number; max: number; mean?: number }[];
  gaps: TrendGap[];
}

export interface TrendCommandResults {
  'history.trend': Trend;
  /** In the order of the quantities asked for. */
  'history.trends': Trend[];
}
