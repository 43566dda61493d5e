import { z } from 'zod';
import { idField } from '../setup/fields';

export const FADE_COMMAND_INPUTS = {
  'beacon.setClearSky': z.object({ pathId: idField }),
};

export const FADE_COMMAND_LEVELS = { 'beacon.setClearSky': 'operator' } as const;

export interface FadeCommandResults {
  'beacon.setClearSky': void;
}
