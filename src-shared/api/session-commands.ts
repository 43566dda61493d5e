import { z } from 'zod';
import type { Severity } from '../alarms/policy';
import {
  markerTextField,
  namedFieldsSchema,
  sessionFieldsSchema,
  type Marker,
  type SessionDetails,
  type SettingChange,
  type SettingsGroup,
} from '../sessions/session';
import { textField } from '../setup/fields';
import type { Figure } from '../transmit/result';
import { timeField } from './replay-commands';
import { STATION_KINDS } from './state';

export const SESSIONS_A_PAGE = 25;
/** Of each of alarms, fades and markers. */
export const MAX_LISTED_EVENTS = 200;

const id = z.string().max(100);
const station = z.enum(STATION_KINDS);
const wholeTime = timeField.transform(Math.round);
const period = z.object({ fromMs: wholeTime, toMs: wholeTime });
const markerContent = z.object({ timeMs: wholeTime, text: markerTextField });
/** As the user saw it, so that a change by someone else is noticed. */
const seenMarker = markerContent.extend({ id: z.int() });

export const SESSION_COMMAND_INPUTS = {
  'session.search': z.object({
    text: z.string().max(200),
    within: period.nullable(),
    offset: z.int().min(0),
  }),
  'session.running': z.object({}),
  /** `within` narrows the alarms, fades and markers. */
  'session.open': z.object({ id, within: period.nullable() }),
  'session.settings': z.object({ id }),
  'session.start': z.object({ runningId: id, fields: namedFieldsSchema }),
  'session.end': z.object({ runningId: id }),
  'session.cut': period.extend({ station, fields: namedFieldsSchema }),
  'session.edit': z.object({ id, seen: sessionFieldsSchema, fields: sessionFieldsSchema }),
  'session.previewDeletion': z.object({ id }),
  'session.delete': z.object({ id, seenName: z.string().max(200), seenRemoved: z.array(period).max(1000) }),
  /** Without `seen`, the marker is a new one. */
  'session.saveMarker': markerContent.extend({ station, by: textField(60), seen: seenMarker.nullable() }),
  'session.removeMarker': z.object({ station, seen: seenMarker }),
};

export const SESSION_COMMAND_LEVELS = {
  'session.search': 'viewer',
  'session.running': 'viewer',
  'session.open': 'viewer',
  'session.settings': 'viewer',
  'session.start': 'operator',
  'session.end': 'operator',
  'session.cut': 'operator',
  'session.edit': 'operator',
  'session.previewDeletion': 'operator',
  'session.delete': 'operator',
  'session.saveMarker': 'operator',
  'session.removeMarker': 'operator',
} as const;

export type Stretch = z.infer<typeof period>;

export interface ListedSession extends SessionDetails {
  alarms: number;
  fades: number;
  deepestFade: Figure | null;
}

export interface SessionEvent {
  key: string;
  kind: Severity | 'fade';
  title: string;
  startMs: number;
  /** Null while it lasts. */
  endMs: number | null;
  /** The moment most worth a look. */
  atMs: number;
  jobId: string | null;
  depth: Figure | null;
}

export interface OpenedSession {
  session: SessionDetails;
  /** Newest first, like the markers. */
  events: SessionEvent[];
  markers: Marker[];
  /** There are older ones than those listed. */
  hasMore: boolean;
}

export interface Deletion {
  session: SessionDetails;
  /** The times whose logged data goes. */
  removed: Stretch[];
  markers: number;
  /** The titles of the sessions whose share of its time stays. */
  keptFor: string[];
}

export interface SessionCommandResults {
  /** Newest first. */
  'session.search': { sessions: ListedSession[]; total: number };
  'session.running': SessionDetails | null;
  /** Null once it has been deleted. */
  'session.open': OpenedSession | null;
  'session.settings': { applied: SettingsGroup[]; changes: SettingChange[] };
  /** The new session's id. */
  'session.start': string;
  'session.end': void;
  'session.cut': string;
  'session.edit': void;
  'session.previewDeletion': Deletion;
  'session.delete': void;
  'session.saveMarker': void;
  'session.removeMarker': void;
}
