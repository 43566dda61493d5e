import { z } from 'zod';

/** What the beacon's level depends on besides the weather. */
const pathSchema = z.object({
  satellite: z.string(),
  instrumentId: z.string(),
  beaconHz: z.number(),
  loHz: z.number(),
  levelOffsetDb: z.number(),
  /** For an uncalibrated receiver, the reference level that sets its gain, and so its scale. */
  ownScale: z.number().nullable().default(null),
});

/** These leave a tone's level calibrated, but move the noise that the analyzer adds or reads. */
const analyzerSchema = z.object({
  identity: z.string(),
  startupCommands: z.string(),
  referenceLevelDbm: z.number(),
  detection: z.string(),
});

export const conditionsSchema = pathSchema.extend({
  analyzer: analyzerSchema.nullable().default(null),
  site: z.string().nullable().default(null),
});

export const CLEAR_SKY_ORIGINS = {
  manual: 'set by hand',
  trend: 'picked from the trend',
  learned: 'learned',
} as const;

export const clearSkySchema = z.object({
  levelDbm: z.number(),
  n0DbmPerHz: z.number(),
  /** For a learned one, when the learning began. */
  setAtMs: z.number(),
  origin: z.enum(['manual', 'trend', 'learned']),
  conditions: conditionsSchema,
  /** The stretch of the trend that it was picked from. */
  stretch: z.object({ fromMs: z.number(), toMs: z.number() }).optional(),
  learning: z
    .object({
      /** The last time that it was moved. */
      updatedMs: z.number(),
      bestCn0DbHz: z.number(),
      /** The changes that made it begin again by itself. */
      begunAfter: z.array(z.string()),
    })
    .optional(),
});

export type ClearSky = z.infer<typeof clearSkySchema>;
export type ClearSkyConditions = ClearSky['conditions'];
export type SkyLevels = Pick<ClearSky, 'levelDbm' | 'n0DbmPerHz'>;

const PATH_NAMES: Record<keyof z.infer<typeof pathSchema>, string> = {
  satellite: 'satellite',
  instrumentId: 'analyzer',
  beaconHz: 'beacon frequency',
  loHz: 'LO',
  levelOffsetDb: 'level offset',
  ownScale: 'receiver’s gain',
};

const ANALYZER_NAMES: Record<keyof z.infer<typeof analyzerSchema>, string> = {
  identity: 'analyzer’s model or serial number',
  startupCommands: 'start-up commands',
  referenceLevelDbm: 'reference level',
  detection: 'detector',
};

export interface Changes {
  /** While there are any, the reference gives no attenuation. */
  path: string[];
  /** While there are any, the reference's N0 is not used. */
  analyzer: string[];
}

function differences<T extends object>(names: Record<keyof T, string>, a: T, b: T): string[] {
  return (Object.keys(names) as (keyof T)[]).filter((key) => a[key] !== b[key]).map((key) => names[key]);
}

/** A satellite is the same however its name is typed. */
export function satelliteKey(name: string): string {
  return name.trim().toLowerCase().replace(/\s+/g, ' ');
}

/** The names of the conditions that differ. */
export function changesBetween(then: ClearSkyConditions, now: ClearSkyConditions): Changes {
  const [a, b] = [then, now].map((each) => ({ ...each, satellite: satelliteKey(each.satellite) }));
  const moved = then.site !== null && now.site !== null && then.site !== now.site;
  return {
    path: [...differences<z.infer<typeof pathSchema>>(PATH_NAMES, a!, b!), ...(moved ? ['site'] : [])],
    analyzer: then.analyzer && now.analyzer ? differences(ANALYZER_NAMES, then.analyzer, now.analyzer) : [],
  };
}
