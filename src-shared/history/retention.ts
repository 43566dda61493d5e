import { z } from 'zod';
import { numberField } from '../setup/fields';

/** What retention removes, bulkiest first. */
export const PRUNABLE_KINDS = ['spectra', 'readings', 'minutes'] as const;
export type PrunableKind = (typeof PRUNABLE_KINDS)[number];

const daysField = numberField(1, 3650, 'days').nullable();

/** Null is no limit. */
export const retentionSchema = z.object({
  days: z.object({ spectra: daysField, readings: daysField, minutes: daysField }),
  limitGb: numberField(0.01, 10_000, 'GB').nullable(),
});

export type Retention = z.infer<typeof retentionSchema>;

export const DEFAULT_RETENTION: Retention = {
  days: { spectra: 14, readings: 60, minutes: 400 },
  limitGb: 20,
};

export interface StorageUse {
  bytes: Record<PrunableKind | 'alarms' | 'other', number>;
  /** For a day of unbroken running, at the pace of the last hour. Null until enough has been logged. */
  bytesPerDay: Record<PrunableKind, number> | null;
}

/** What a kind takes once its oldest data leaves as fast as new data comes. */
export function steadyBytes(bytesPerDay: number, days: number | null): number {
  return bytesPerDay === 0 ? 0 : bytesPerDay * (days ?? Infinity);
}

/** Infinity when nothing bounds it. `byLimit` says that the size limit will cut the ages short. */
export function levelOff(
  { bytes, bytesPerDay }: StorageUse,
  { days, limitGb }: Retention,
): { bytes: number; byLimit: boolean } | null {
  if (!bytesPerDay) return null;
  const byAge = PRUNABLE_KINDS.reduce(
    (sum, kind) => sum + steadyBytes(bytesPerDay[kind], days[kind]),
    bytes.alarms + bytes.other,
  );
  const limitBytes = (limitGb ?? Infinity) * 1e9;
  return { bytes: Math.min(byAge, limitBytes), byLimit: byAge > limitBytes };
}

export function formatBytes(bytes: number): string {
  const [size, unit] =
    bytes >= 999.5e9
      ? [1e12, 'TB']
      : bytes >= 999.5e6
        ? [1e9, 'GB']
        : bytes >= 999.5e3
          ? [1e6, 'MB']
          : [1e3, 'kB'];
  return `${(bytes / size).toFixed(size > 1e3 && bytes / size < 99.95 ? 1 : 0)} ${unit}`;
}
