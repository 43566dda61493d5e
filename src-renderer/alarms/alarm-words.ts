import {
  isActive,
  NO_LONGER_MONITORED,
  type Alarm,
  type AlarmEventType,
  type AlarmState,
} from '@shared/alarms/alarm';
import type { Severity } from '@shared/alarms/policy';
import type { Tone } from '../ui/tone';

export const SEVERITY_NAMES: Record<Severity, string> = { critical: 'Critical', warning: 'Warning' };

export const STATE_NAMES: Record<AlarmState, string> = {
  unacknowledged: 'Unacknowledged',
  acknowledged: 'Acknowledged',
  returned: 'Returned, unacknowledged',
  suppressed: 'Suppressed',
  shelved: 'Shelved',
  closed: 'Closed',
};

export const EVENT_NAMES: Record<AlarmEventType, string> = {
  raised: 'Raised',
  escalated: 'Grew worse',
  returned: 'Returned to normal',
  acknowledged: 'Acknowledged',
  shelved: 'Shelved',
  unshelved: 'Taken off the shelf',
};

/** Red and amber are for trouble that is there now. */
export function toneOf(alarm: Alarm): Tone {
  return isActive(alarm) ? alarm.severity : 'idle';
}

/** The figures of an alarm that is clearing, has returned or is no longer watched must not read as the present. */
export function detailOf(alarm: Alarm): string {
  const { detail, returnedMs, suppressedBy, clearing } = alarm;
  if (detail === NO_LONGER_MONITORED) return detail;
  if (returnedMs !== null || suppressedBy) return `Last seen: ${detail}`;
  return clearing ? `Clearing. Last seen: ${detail}` : detail;
}

export function canBeAcknowledged(alarm: Alarm): boolean {
  return alarm.acknowledgement === null && alarm.shelf === null;
}
