import type { Alarm, AlarmEvent } from '@shared/alarms/alarm';
import { stateOf } from '@shared/alarms/alarm';
import type { StoredAlarms } from '@shared/alarms/alarm-engine';
import { JOURNAL_PAGE, type JournalStep } from '@shared/api/alarm-commands';
import type { CommandInput } from '@shared/api/commands';
import type { Database } from 'better-sqlite3';
import type { Period } from './series';

const toAlarm = (json: string): Alarm => JSON.parse(json) as Alarm;

/** Saves an alarm's present text without making an entry in the journal. */
export function updateAlarm(db: Database, alarm: Alarm): void {
  db.prepare(
    `INSERT INTO alarms (id, source_id, key, severity, raised_ms, returned_ms, open, json, words)
     VALUES (@id, @sourceId, @key, @severity, @raisedMs, @returnedMs, @open, @json, '')
     ON CONFLICT DO UPDATE SET severity = @severity, returned_ms = @returnedMs, open = @open, json = @json`,
  ).run({
    ...alarm,
    open: Number(stateOf(alarm) !== 'closed'),
    json: JSON.stringify({ ...alarm, suppressedBy: null, clearing: undefined }),
  });
}

export function recordEvent(db: Database, { type, timeMs, alarm, signature }: AlarmEvent): void {
  // A fault that comes again takes the place of its last occurrence.
  if (type === 'raised')
    db.prepare('UPDATE alarms SET open = 0 WHERE open AND source_id = ? AND key = ?').run(
      alarm.sourceId,
      alarm.key,
    );
  updateAlarm(db, alarm);
  const { by = null, note = null } = signature ?? {};
  db.prepare(
    `INSERT INTO alarm_events (alarm_id, time_ms, type, severity, detail, signed_by, note) VALUES (?, ?, ?, ?, ?, ?, ?)`,
  ).run(alarm.id, timeMs, type, alarm.severity, alarm.detail, by, note);

  // Folded here, because SQLite folds the case of ASCII letters only.
  const texts = signature
    ? [by, note]
    : [alarm.title, alarm.detail, ...alarm.members.map(({ title }) => title)];
  db.prepare(`UPDATE alarms SET words = words || ' ' || ? WHERE id = ?`).run(
    texts.join(' ').toLowerCase(),
    alarm.id,
  );
}

export function storedAlarms(db: Database): StoredAlarms {
  return {
    open: db.prepare<[], string>('SELECT json FROM alarms WHERE open ORDER BY id').pluck().all().map(toAlarm),
    lastId: db.prepare<[], number>('SELECT coalesce(max(id), 0) FROM alarms').pluck().get()!,
  };
}

export function searchJournal(db: Database, filter: CommandInput<'alarm.journal'>, nowMs: number): Alarm[] {
  const { text, severity, lastMs, beforeId } = filter;
  return db
    .prepare<object, string>(
      `SELECT json FROM alarms
       WHERE id < coalesce(@beforeId, 1e18) AND severity = coalesce(@severity, severity)
         AND (@fromMs IS NULL OR returned_ms IS NULL OR returned_ms >= @fromMs)
         AND NOT EXISTS (SELECT 1 FROM json_each(@words) WHERE instr(alarms.words, value) = 0)
       ORDER BY id DESC LIMIT ${JOURNAL_PAGE}`,
    )
    .pluck()
    .all({
      severity,
      beforeId,
      fromMs: lastMs === null ? null : nowMs - lastMs,
      words: JSON.stringify(text.toLowerCase().match(/\S+/g) ?? []),
    })
    .map(toAlarm);
}

export function findAlarm(db: Database, id: number): Alarm | null {
  const json = db.prepare<[number], string>('SELECT json FROM alarms WHERE id = ?').pluck().get(id);
  return json === undefined ? null : toAlarm(json);
}

export function stepsOf(db: Database, alarmId: number): JournalStep[] {
  return db
    .prepare<[number], Omit<JournalStep, 'signature'> & { by: string | null; note: string }>(
      `SELECT type, time_ms AS timeMs, severity, detail, signed_by AS by, note FROM alarm_events WHERE alarm_id = ? ORDER BY id`,
    )
    .all(alarmId)
    .map(({ by, note, ...step }) => ({
      ...step,
      signature: by === null ? null : { by, note, timeMs: step.timeMs },
    }));
}

/** The alarms that stood, or had something done to them, in a period. */
export function alarmsIn(db: Database, period: Period): Alarm[] {
  return db
    .prepare<Period, string>(
      `SELECT json FROM alarms WHERE raised_ms <= @toMs AND (returned_ms IS NULL OR returned_ms >= @fromMs
         OR id IN (SELECT alarm_id FROM alarm_events WHERE time_ms BETWEEN @fromMs AND @toMs)) ORDER BY id`,
    )
    .pluck()
    .all(period)
    .map(toAlarm);
}
