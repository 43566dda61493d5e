import { z } from 'zod';
import { bookingSchema, type Booking } from '../line-up/booking';
import type { Finding } from '../line-up/finding';
import { noteField, stepField, type LineUp } from '../line-up/line-up';
import { idField } from '../setup/fields';

export const LISTED_LINE_UPS = 100;

const path = z.object({ pathId: idField });
const lineUp = z.object({ id: idField });
const change = lineUp.extend({ revision: z.int() });

export const LINE_UP_COMMAND_INPUTS = {
  'lineUp.status': path,
  'lineUp.list': z.object({ offset: z.int().min(0).default(0) }),
  'lineUp.suggestBooking': path,
  'lineUp.start': path.extend({ booking: bookingSchema }),
  'lineUp.amend': change.extend({ booking: bookingSchema }),
  /** A step that fails is recorded only with `acceptFailure`. */
  'lineUp.done': change.extend({ acceptFailure: z.boolean().default(false) }),
  'lineUp.skip': change,
  'lineUp.goTo': change.extend({ step: stepField }),
  'lineUp.note': lineUp.extend({ step: stepField, note: noteField }),
  'lineUp.abandon': lineUp,
  'lineUp.delete': lineUp,
  'lineUp.pdf': lineUp,
};

export const LINE_UP_COMMAND_LEVELS = {
  'lineUp.status': 'viewer',
  'lineUp.list': 'viewer',
  'lineUp.suggestBooking': 'viewer',
  'lineUp.start': 'operator',
  'lineUp.amend': 'operator',
  'lineUp.done': 'operator',
  'lineUp.skip': 'operator',
  'lineUp.goTo': 'operator',
  'lineUp.note': 'operator',
  'lineUp.abandon': 'operator',
  'lineUp.delete': 'operator',
  'lineUp.pdf': 'viewer',
} as const;

export interface LineUpCommandResults {
  /** The path's open line-up, with what its open step would record now. */
  'lineUp.status': { lineUp: LineUp; live: Finding } | null;
  /** Of every path, newest first. */
  'lineUp.list': { lineUps: LineUp[]; total: number };
  /** As much as the set-up and the previous booking tell. */
  'lineUp.suggestBooking': Partial<Booking>;
  'lineUp.start': LineUp;
  'lineUp.amend': LineUp;
  /** With a failure, nothing was recorded. */
  'lineUp.done': { lineUp: LineUp; failure: Finding | null };
  'lineUp.skip': LineUp;
  'lineUp.goTo': LineUp;
  'lineUp.note': void;
  'lineUp.abandon': void;
  'lineUp.delete': void;
  'lineUp.pdf': { fileName: string; base64: string };
}
