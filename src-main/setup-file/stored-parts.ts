import { DEFAULT_POLICY, policySchema } from '@shared/alarms/policy';
import { fadeSettingsByPathSchema } from '@shared/fade/settings';
import { plansSchema } from '@shared/plan/plan';
import { savedPointingSchema } from '@shared/pointing/saved-pointing';
import { predictionSettingsSchema } from '@shared/propagation/path-prediction';
import { emptySetup } from '@shared/setup/defaults';
import { setupSchema } from '@shared/setup/setup';
import type { z } from 'zod';
import { readRotator, writeRotator } from '../antenna/antenna-store';
import type { Documents } from '../history/tables/documents';
import type { SetupParts } from './format';

const KEYS = {
  setup: 'setup',
  plans: 'plans',
  alarmRules: 'alarm-policy',
  fadeSettings: 'fade-settings',
  pointing: 'pointing',
} as const;
const predictionKey = (pathId: string): string => `rain-prediction/${pathId}`;

/** `documents` is null for a station that has never run. */
export function readParts(documents: Documents | null): SetupParts {
  const read = <T>(key: string, schema: z.ZodType<T>): T | undefined => documents?.read(key, schema)?.value;
  const setup = read(KEYS.setup, setupSchema) ?? emptySetup();
  const predictions = setup.paths.flatMap(({ id }) => {
    const settings = read(predictionKey(id), predictionSettingsSchema);
    return settings ? [[id, settings] as const] : [];
  });
  return {
    setup,
    plans: read(KEYS.plans, plansSchema) ?? {},
    alarmRules: read(KEYS.alarmRules, policySchema) ?? DEFAULT_POLICY,
    fadeSettings: read(KEYS.fadeSettings, fadeSettingsByPathSchema) ?? {},
    rainPrediction: Object.fromEntries(predictions),
    pointing: read(KEYS.pointing, savedPointingSchema) ?? savedPointingSchema.parse({}),
    rotator: documents && readRotator(documents),
  };
}

export function writeParts(documents: Documents, parts: Partial<SetupParts>): void {
  if (parts.rainPrediction) {
    for (const id of Object.keys(readParts(documents).rainPrediction)) documents.remove(predictionKey(id));
    for (const [id, settings] of Object.entries(parts.rainPrediction))
      documents.write(predictionKey(id), settings);
  }
  for (const part of Object.keys(KEYS) as (keyof typeof KEYS)[])
    if (parts[part]) documents.write(KEYS[part], parts[part]);
  if (parts.rotator) writeRotator(documents, parts.rotator);
}
