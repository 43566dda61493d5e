import { z } from 'zod';
import type { SessionSummary } from '../api/commands';
import { textField } from '../setup/fields';

const MAX_NOTES_LENGTH = 4000;
const MAX_SATELLITE_LENGTH = 120;

/** What a user says of a session. One with a name is kept from pruning. */
export const sessionFieldsSchema = z.object({
  name: textField(80),
  operator: textField(60),
  siteName: textField(60),
  satellite: textField(MAX_SATELLITE_LENGTH),
  booking: textField(60),
  notes: z
    .string('Enter some text.')
    .trim()
    .max(MAX_NOTES_LENGTH, `Use at most ${MAX_NOTES_LENGTH} characters.`)
    .regex(/^[\P{Cc}\t\r\n]*$/u, 'Control characters are not allowed.'),
});

export const namedFieldsSchema = sessionFieldsSchema.extend({
  name: sessionFieldsSchema.shape.name.min(1, 'Enter a name.'),
});

export const markerTextField = textField(200).min(1, 'Say what happened.');

export type SessionFields = z.infer<typeof sessionFieldsSchema>;

export interface SessionDetails extends SessionSummary, SessionFields {
  /** True for a time that the station ran; false for a stretch that a user cut out of those. */
  isRun: boolean;
}

export interface Marker {
  id: number;
  timeMs: number;
  text: string;
  /** The account that wrote the text, or '' where nobody signs in. */
  by: string;
}

export interface SettingsGroup {
  heading: string;
  lines: string[];
}

export interface SettingChange {
  timeMs: number;
  text: string;
}

export function titleOf({ id, name }: Pick<SessionDetails, 'id' | 'name'>): string {
  return name || `Session ${id}`;
}

export const FIELD_LABELS: Record<keyof SessionFields, string> = {
  name: 'Name',
  operator: 'Operator',
  siteName: 'Site',
  satellite: 'Satellite',
  booking: 'Booking reference',
  notes: 'Notes',
};

export function periodOf({ startMs, endMs }: SessionSummary): { fromMs: number; toMs: number } {
  return { fromMs: startMs, toMs: endMs };
}

/** The satellites of a set-up's paths, as one field. */
export function joinSatellites(names: string[]): string {
  return [...new Set(names)].filter(Boolean).join(', ').slice(0, MAX_SATELLITE_LENGTH).trim();
}
