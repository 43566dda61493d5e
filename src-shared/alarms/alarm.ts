import type { Band } from '../spectrum/band-power';
import { SEVERITIES, type AlarmKind, type Severity } from './policy';

export interface AlarmText {
  /** Names the fault within its source, the same from one report to the next. */
  key: string;
  /** What is wrong, and with what. */
  title: string;
  /** The value against its limit. */
  detail: string;
  /** What to check. */
  advice: string;
  /** Where in the spectrum to look. */
  focus?: Band;
}

/** Something that is wrong at this moment. It becomes an alarm once it has lasted for its kind's delay. */
export interface Condition extends AlarmText {
  kind: AlarmKind;
  /** A cause that it shares with others. All conditions of one cause make a single alarm. */
  cause?: AlarmText;
  /** How many things it has lost or found, where one more is news to someone who has acknowledged it. */
  extent?: number;
}

/** What a rule may know of the alarms of its own source, so that a value at its limit raises only once. */
export interface Standing {
  isRaised(key: string): boolean;
  deadbandDb: number;
}

export interface Signature {
  by: string;
  note: string;
  timeMs: number;
}

/** One occurrence of a fault, from its raising until it has both returned and been acknowledged. */
export interface Alarm extends AlarmText {
  id: number;
  sourceId: string;
  kind: AlarmKind;
  severity: Severity;
  /** For a shared cause, the conditions that it stands for. */
  members: Pick<Condition, 'key' | 'kind' | 'title'>[];
  /** The greatest summed extent that its conditions have had. */
  extent: number;
  simulated: boolean;
  /** When the fault was first seen, which is its on delay before `raisedMs`. */
  sinceMs: number;
  raisedMs: number;
  returnedMs: number | null;
  acknowledgement: Signature | null;
  shelf: (Signature & { untilMs: number }) | null;
  /** Why nothing can be known of it at present. The alarm for that reason speaks for it. */
  suppressedBy: string | null;
  /** The fault was gone at the last look, and the alarm waits out its off delay. Never stored. */
  clearing?: true;
}

/** Most urgent first. */
export const ALARM_STATES = [
  'unacknowledged',
  'acknowledged',
  'returned',
  'suppressed',
  'shelved',
  'closed',
] as const;
export type AlarmState = (typeof ALARM_STATES)[number];

export function stateOf({ returnedMs, acknowledgement, shelf, suppressedBy }: Alarm): AlarmState {
  if (shelf) return 'shelved';
  if (returnedMs !== null) return acknowledgement ? 'closed' : 'returned';
  if (suppressedBy !== null) return 'suppressed';
  return acknowledgement ? 'acknowledged' : 'unacknowledged';
}

/** The fault is there now, and nothing has set it aside. */
export function isActive(alarm: Alarm): boolean {
  return stateOf(alarm) === 'unacknowledged' || stateOf(alarm) === 'acknowledged';
}

export function worstFirst(a: Alarm, b: Alarm): number {
  const state = (alarm: Alarm): number => ALARM_STATES.indexOf(stateOf(alarm));
  const severity = (alarm: Alarm): number => SEVERITIES.indexOf(alarm.severity);
  const bothActive = isActive(a) && isActive(b);
  return (
    (bothActive ? 0 : state(a) - state(b)) || severity(a) - severity(b) || state(a) - state(b) || b.id - a.id
  );
}

/** The detail of an alarm that returned only because its source was switched off or removed. */
export const NO_LONGER_MONITORED = 'No longer monitored: the fault may still be there.';

export type AlarmEventType = 'raised' | 'escalated' | 'returned' | 'acknowledged' | 'shelved' | 'unshelved';

export interface AlarmEvent {
  type: AlarmEventType;
  timeMs: number;
  /** As it is after the event. */
  alarm: Alarm;
  /** Who did it; null when the station did. */
  signature: Signature | null;
}

/** Tells apart the times that an alarm asks for attention: on being raised, and again on growing worse. */
export function callOf(alarm: Alarm): string {
  return `${alarm.id} ${alarm.raisedMs} ${alarm.severity}`;
}
