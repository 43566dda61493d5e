import { z } from 'zod';
import {
  dishShapeSchema,
  savedSatelliteSchema,
  savedSiteSchema,
  type SavedPointing,
} from '../pointing/saved-pointing';
import { nameField } from '../setup/fields';

export const POINTING_COMMAND_INPUTS = {
  'pointing.saved': z.object({}),
  /** A site or a satellite replaces the one of the same name. */
  'pointing.saveSite': savedSiteSchema,
  'pointing.saveSatellite': savedSatelliteSchema,
  'pointing.saveDish': dishShapeSchema,
  'pointing.remove': z.object({ list: z.enum(['sites', 'satellites']), name: nameField }),
};

export const POINTING_COMMAND_LEVELS = {
  'pointing.saved': 'viewer',
  'pointing.saveSite': 'operator',
  'pointing.saveSatellite': 'operator',
  'pointing.saveDish': 'operator',
  'pointing.remove': 'operator',
} as const;

/** Each answers with all that is saved. */
export type PointingCommandResults = Record<keyof typeof POINTING_COMMAND_INPUTS, SavedPointing>;
