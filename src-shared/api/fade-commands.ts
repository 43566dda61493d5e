import { z } from 'zod';
import type { FadeEvent } from '../fade/fade-event';
import { fadeSettingsSchema } from '../fade/settings';
import { idField, numberField } from '../setup/fields';
import { pastSchema } from './replay-commands';
import { STATION_KINDS } from './state';

export const MAX_LISTED_FADES = 500;

export const skyLevelsSchema = z.object({
  levelDbm: numberField(-200, 100, 'dBm'),
  n0DbmPerHz: numberField(-250, 0, 'dBm/Hz'),
});

const path = z.object({ pathId: idField });
const stretch = path.extend({ fromMs: z.number(), toMs: z.number() });

export const FADE_COMMAND_INPUTS = {
  /** Without levels, the present ones are taken. */
  'beacon.setClearSky': path.extend({ levels: skyLevelsSchema.optional() }),
  'beacon.pickClearSky': stretch,
  'beacon.learnClearSky': path.extend({ from: z.enum(['reference', 'present']) }),
  'fade.saveSettings': path.extend({
    station: z.enum(STATION_KINDS),
    revision: z.int(),
    value: fadeSettingsSchema,
  }),
  'fade.events': stretch.extend({ past: pastSchema.optional() }),
};

export const FADE_COMMAND_LEVELS = {
  'beacon.setClearSky': 'operator',
  'beacon.pickClearSky': 'operator',
  'beacon.learnClearSky': 'operator',
  'fade.saveSettings': 'operator',
  'fade.events': 'viewer',
} as const;

export interface FadeCommandResults {
  'beacon.setClearSky': void;
  'beacon.pickClearSky': void;
  'beacon.learnClearSky': void;
  'fade.saveSettings': void;
  /** Newest first. */
  'fade.events': FadeEvent[];
}
