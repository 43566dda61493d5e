import { policySchema } from '@shared/alarms/policy';
import { rotatorSettingsSchema } from '@shared/antenna/rotator';
import { STATION_KINDS } from '@shared/api/state';
import { messageOf, UserError } from '@shared/errors';
import { fadeSettingsByPathSchema } from '@shared/fade/settings';
import { plansSchema } from '@shared/plan/plan';
import { savedPointingSchema } from '@shared/pointing/saved-pointing';
import { predictionSettingsSchema } from '@shared/propagation/path-prediction';
import { describeIssue, idField } from '@shared/setup/fields';
import { setupSchema } from '@shared/setup/setup';
import { outputsSchema } from '@shared/sharing/settings';
import { z } from 'zod';
import { decodeText } from '../files/text-file';

export const HEADING = { format: 'clearsky-setup', version: 1 } as const;

/** What the history keeps of a set-up. */
const partsSchema = z.object({
  setup: setupSchema,
  plans: plansSchema,
  alarmRules: policySchema,
  fadeSettings: fadeSettingsByPathSchema,
  rainPrediction: z.record(idField, predictionSettingsSchema),
  pointing: savedPointingSchema,
  rotator: rotatorSettingsSchema.nullable(),
});

const snmp = outputsSchema.shape.snmp.shape;
const addressesSchema = z.object({
  snmp: z
    .object({ host: z.union([z.hostname(), z.ipv6()]), port: snmp.port, inform: snmp.inform })
    .nullable()
    .default(null),
  /** A webhook's user name, path and query are often its secret. */
  webhook: z
    .object({
      origin: z
        .url({ protocol: /^https?$/ })
        .max(300)
        .transform((url) => new URL(url).origin),
    })
    .nullable()
    .default(null),
});

/** A part that is left out stays as the station has it. A misspelt one is refused, so that it is not passed over. */
const fileSchema = z.strictObject({
  format: z.literal(HEADING.format),
  version: z.literal(HEADING.version),
  station: z.enum(STATION_KINDS).default('own'),
  ...partsSchema.partial().shape,
  outputs: addressesSchema.optional(),
});

export type SetupParts = z.infer<typeof partsSchema>;
export type OutputAddresses = z.infer<typeof addressesSchema>;
export type SetupFile = z.infer<typeof fileSchema>;

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new UserError('The file is empty.');
  if (!text.trimStart().startsWith('{')) throw new UserError('It is not a Clearsky set-up file.');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UserError(`It is not valid JSON: ${messageOf(error)}`);
  }
}

export function parseSetupFile(bytes: Uint8Array): SetupFile {
  const json = parseJson(decodeText(bytes));
  const { format, version } = json as Record<string, unknown>;
  if (format !== HEADING.format) throw new UserError('It is not a Clearsky set-up file.');
  if (typeof version === 'number' && version > HEADING.version) {
    throw new UserError(
      `It has version ${version}, from a newer Clearsky; this one reads version ${HEADING.version}. Update Clearsky.`,
    );
  }
  const parsed = fileSchema.safeParse(json);
  if (!parsed.success) throw new UserError(`The set-up is not valid: ${describeIssue(parsed.error)}`);
  return parsed.data;
}
