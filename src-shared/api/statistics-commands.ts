import { z } from 'zod';
import type { FadeStatistics } from '../fade/exceedance';
import { predictionSettingsSchema, type PredictionSettings } from '../propagation/path-prediction';
import { idField } from '../setup/fields';
import { STATION_KINDS } from './state';
import type { Revised } from './topics';

export const STATISTICS_COMMAND_INPUTS = {
  /** `days` counts UTC days, of which today is one; null means all. */
  'statistics.measured': z.object({ pathId: idField, days: z.int().min(1).max(36_500).nullable() }),
  'statistics.settings': z.object({ pathId: idField }),
  'statistics.saveSettings': z.object({
    pathId: idField,
    station: z.enum(STATION_KINDS),
    revision: z.int(),
    value: predictionSettingsSchema,
  }),
};

export const STATISTICS_COMMAND_LEVELS = {
  'statistics.measured': 'viewer',
  'statistics.settings': 'viewer',
  'statistics.saveSettings': 'operator',
} as const;

export interface StatisticsCommandResults {
  'statistics.measured': FadeStatistics & { simulated: boolean };
  'statistics.settings': Revised<PredictionSettings>;
  'statistics.saveSettings': Revised<PredictionSettings>;
}
