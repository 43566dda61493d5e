import { z } from 'zod';
import type { Identification } from '../identify/identify';
import { spectrumLabelSchema } from '../identify/saved-spectrum';
import { idField } from '../setup/fields';
import type { SavedTrace } from '../spectrum/saved-trace';

const path = z.object({ pathId: idField });
const spectrum = path.extend({ id: idField });

export const IDENTIFY_COMMAND_INPUTS = {
  'identify.check': path,
  'identify.trace': spectrum,
  'identify.save': path.extend(spectrumLabelSchema.shape),
  'identify.remove': spectrum,
};

export const IDENTIFY_COMMAND_LEVELS = {
  'identify.check': 'viewer',
  'identify.trace': 'viewer',
  'identify.save': 'operator',
  'identify.remove': 'operator',
} as const;

export interface IdentifyCommandResults {
  /** Its candidates list every saved spectrum. */
  'identify.check': Identification;
  'identify.trace': SavedTrace;
  'identify.save': void;
  'identify.remove': void;
}
