import { deflateSync, inflateSync } from 'node:zlib';
import type { AlarmCommandResults } from '@shared/api/alarm-commands';
import { toSavedTrace, type SavedTrace } from '@shared/spectrum/saved-trace';
import type { Trace } from '@shared/spectrum/trace';
import type { Database } from 'better-sqlite3';

/** The spectrum from just before a fault began, and the one that raised its alarm. */
export interface Evidence {
  before?: Trace;
  trigger?: Trace;
}

/** Alarms that one sweep raises share its traces, which are then packed only once. */
const packed = new WeakMap<Trace, Buffer>();

export function saveEvidence(db: Database, alarmId: number, evidence: Evidence): void {
  const insert = db.prepare('INSERT INTO alarm_spectra (alarm_id, moment, deflated_json) VALUES (?, ?, ?)');
  for (const moment of ['before', 'trigger'] as const) {
    const trace = evidence[moment];
    if (!trace) continue;
    if (!packed.has(trace)) packed.set(trace, deflateSync(JSON.stringify(toSavedTrace(trace)), { level: 1 }));
    insert.run(alarmId, moment, packed.get(trace));
  }
}

export function loadEvidence(db: Database, alarmId: number): AlarmCommandResults['alarm.spectra'] {
  const rows = db
    .prepare<[number], { moment: string; bytes: Buffer }>(
      'SELECT moment, deflated_json AS bytes FROM alarm_spectra WHERE alarm_id = ?',
    )
    .all(alarmId);
  return Object.fromEntries(
    rows.map(({ moment, bytes }) => [moment, JSON.parse(inflateSync(bytes).toString()) as SavedTrace]),
  );
}
