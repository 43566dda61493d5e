import { randomUUID } from 'node:crypto';
import { stateOf, type AlarmEvent, type AlarmEventType, type AlarmState } from '@shared/alarms/alarm';
import type { Severity } from '@shared/alarms/policy';
import { formatIsoTime } from '@shared/units/format';

/** What a receiver is told. This is the webhook's body, so its fields are a contract. */
export interface Message {
  /** The same in every attempt, so that a receiver can drop repeats. */
  id: string;
  event: AlarmEventType | 'test';
  time: string;
  site: string;
  simulated: boolean;
  /** All of it in one line, for people. */
  summary: string;
  by: string | null;
  note: string | null;
  alarm: {
    id: number;
    kind: string;
    source: string;
    key: string;
    severity: Severity;
    state: AlarmState;
    title: string;
    detail: string;
    advice: string;
    since: string;
  } | null;
}

function envelope(
  site: string,
  simulated: boolean,
  timeMs: number,
  text: string,
): Omit<Message, 'event' | 'by' | 'note' | 'alarm'> {
  const summary = `${simulated ? 'SIMULATED: ' : ''}${site === '' ? '' : `${site}: `}${text}`;
  return { id: randomUUID(), time: formatIsoTime(timeMs), site, simulated, summary };
}

export function alarmMessage({ type, timeMs, alarm, signature }: AlarmEvent, site: string): Message {
  const { id, kind, key, severity, title, detail, advice } = alarm;
  const since = formatIsoTime(alarm.sinceMs);
  return {
    ...envelope(site, alarm.simulated, timeMs, `${title} (${severity}, ${type})`),
    event: type,
    by: signature?.by ?? null,
    note: signature?.note ?? null,
    alarm: {
      id,
      kind,
      source: alarm.sourceId,
      key,
      severity,
      state: stateOf(alarm),
      title,
      detail,
      advice,
      since,
    },
  };
}

export function testMessage(site: string, simulated: boolean, timeMs: number): Message {
  const text = 'This is a test from Clearsky, not an alarm.';
  return { ...envelope(site, simulated, timeMs, text), event: 'test', by: null, note: null, alarm: null };
}
