import type { Policy } from '../alarms/policy';
import type { FadeSettingsByPath } from '../fade/settings';
import type { MeterResult } from '../meter/meter';
import type { BandReport } from '../plan/band-report';
import type { Plans } from '../plan/plan';
import type { Setup } from '../setup/setup';
import type { SharingSettings } from '../sharing/settings';
import type { SharingStatus } from '../sharing/status';
import type { Trace } from '../spectrum/trace';
import type { Access } from './access';
import type { StationKind, StationState } from './state';

/** A stored document. A save names the revision it started from, so that it cannot undo someone else's. */
export interface Revised<T> {
  station: StationKind;
  revision: number;
  value: T;
}

/** What a viewer is sent whenever it changes. */
export interface Documents {
  state: StationState;
  setup: Revised<Setup>;
  plans: Revised<Plans>;
  policy: Revised<Policy>;
  fadeSettings: Revised<FadeSettingsByPath>;
  /** Sent first and once: a change of role begins a new conversation. */
  access: Access;
  sharing: Revised<SharingSettings>;
  sharingStatus: SharingStatus;
}

export const DOCUMENT_TOPICS = [
  'setup',
  'plans',
  'policy',
  'fadeSettings',
  'state',
] as const satisfies (keyof Documents)[];

/** These hold secrets and account names, and go to the owner alone. */
export const OWNER_TOPICS = ['sharing', 'sharingStatus'] as const satisfies (keyof Documents)[];

const TRACE_LAYERS = ['live', 'average', 'max', 'min', 'reference'] as const;
export type TraceLayer = (typeof TRACE_LAYERS)[number];

/** The bulky things that a job makes, which a viewer gets only by asking. */
export const JOB_PARTS = [...TRACE_LAYERS, 'band', 'meter'] as const;
export type JobPart = (typeof JOB_PARTS)[number];

export type JobTopic = `job:${string}:${JobPart}`;

export function jobTopic(jobId: string, part: JobPart): JobTopic {
  return `job:${jobId}:${part}`;
}

export type JobUpdate = { topic: JobTopic } & (
  { trace: Trace } | { report: BandReport } | { meter: MeterResult } | { withdrawn: true }
);

export type Update =
  { [Topic in keyof Documents]: { topic: Topic; document: Documents[Topic] } }[keyof Documents] | JobUpdate;

export type Topic = Update['topic'];

/** The state is sent at least this often, so that a viewer can tell silence from a quiet station. */
export const STATE_PERIOD_MS = 250;
