import { z } from 'zod';
import { idField, numberField } from '../setup/fields';

export const fadeSettingsSchema = z.object({
  /** Ts, in clear sky. */
  systemNoiseK: numberField(20, 3000, 'K').default(120),
  /** Tm. */
  mediumK: numberField(200, 320, 'K').default(290),
  eventDepthDb: numberField(0.5, 10, 'dB').default(1),
  alarmDepthDb: numberField(0.5, 40, 'dB').default(3),
  advice: z
    .object({
      /** Null takes the first transmit path. */
      uplinkPathId: idField.nullable().default(null),
      /** Null takes the square of the ratio of the frequencies. */
      ratio: numberField(0.1, 10, '').nullable().default(null),
      rangeDb: numberField(0, 30, 'dB').default(10),
      slewDbPerS: numberField(0.01, 10, 'dB/s').default(0.5),
      holdS: numberField(0, 86_400, 's').default(600),
      headroomAlarm: z.boolean().default(false),
    })
    .prefault({}),
});

export const fadeSettingsByPathSchema = z.record(idField, fadeSettingsSchema);

export type FadeSettings = z.infer<typeof fadeSettingsSchema>;
export type FadeSettingsByPath = z.infer<typeof fadeSettingsByPathSchema>;
export type Temperatures = Pick<FadeSettings, 'systemNoiseK' | 'mediumK'>;

const DEFAULT_FADE_SETTINGS = fadeSettingsSchema.parse({});

export function fadeSettingsOf(all: FadeSettingsByPath, pathId: string): FadeSettings {
  return Object.hasOwn(all, pathId) ? all[pathId]! : DEFAULT_FADE_SETTINGS;
}
