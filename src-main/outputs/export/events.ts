import { isMainThread } from 'node:worker_threads';
import { NO_LONGER_MONITORED } from '@shared/alarms/alarm';
import type { JournalStep } from '@shared/api/alarm-commands';
import { FADE_CAUSES, type FadeEvent } from '@shared/fade/fade-event';
import type { Database } from 'better-sqlite3';
import { alarmsIn, stepsOf } from '../../history/tables/alarm-journal';
import { fadeEventsIn } from '../../history/tables/fade-events';
import { gapsIn } from '../../history/tables/gaps';
import { hasTable } from '../../history/has-table';
import { markersIn } from '../../history/tables/markers';
import type { Period } from '../../history/tables/series';
import { settingChanges } from '../../sessions/applied-settings';
import { namesIn } from './logged-quantities';
import { repeatedTimeIn } from './repeats';
import type { ExportSource } from './source';

export interface LoggedEvent {
  timeMs: number;
  simulated: boolean;
  kind: 'Alarm' | 'Gap' | 'Fade' | 'Marker' | 'Setting' | 'Note';
  /** Always begins with its kind, and so never with a user's text. */
  text: string;
}

export type PathFade = FadeEvent & { pathName: string; simulated: boolean };

/** Comparing versions of a large plan is slow, and the thread that sweeps cannot wait for many. */
const MAX_SETTING_VERSIONS = isMainThread ? 50 : Infinity;
const NO_LIMIT = -1;

/** Oldest first. */
export function fadesIn(db: Database, period: Period): PathFade[] {
  if (!hasTable(db, 'fade_events')) return [];
  const names = namesIn(db, period);
  return db
    .prepare<[], { pathId: string; simulated: number }>(
      'SELECT DISTINCT path_id AS pathId, simulated FROM fade_events',
    )
    .all()
    .flatMap(({ pathId, simulated }) =>
      fadeEventsIn(db, pathId, simulated === 1, period, NO_LIMIT).map((fade) => ({
        ...fade,
        pathName: names.get(pathId) ?? pathId,
        simulated: simulated === 1,
      })),
    )
    .sort((a, b) => a.startMs - b.startMs);
}

function describeStep(title: string, { type, severity, detail, signature }: JournalStep): string {
  if (signature) return `Alarm ${type} by ${signature.by}: ${title}. ${signature.note}`.trim();
  if (detail === NO_LONGER_MONITORED) return `Alarm ended: ${title}. ${detail}`;
  return type === 'raised' || type === 'escalated'
    ? `Alarm ${type} (${severity}): ${title}. ${detail}`
    : `Alarm ${type}: ${title}`;
}

/** In time order. What was under way when the period began is given at its start. */
export function eventsIn(db: Database, { period, simulated }: ExportSource): LoggedEvent[] {
  const events: LoggedEvent[] = [];
  const add = (kind: LoggedEvent['kind'], timeMs: number | null, simulated: boolean, text: string): void => {
    if (timeMs !== null && timeMs <= period.toMs)
      events.push({ timeMs: Math.max(timeMs, period.fromMs), simulated, kind, text });
  };
  for (const { id, simulated, title, severity, raisedMs, returnedMs } of alarmsIn(db, period)) {
    if (raisedMs < period.fromMs && (returnedMs ?? Infinity) >= period.fromMs)
      add('Alarm', period.fromMs, simulated, `Alarm standing (${severity}): ${title}`);
    for (const step of stepsOf(db, id))
      if (step.timeMs >= period.fromMs) add('Alarm', step.timeMs, simulated, describeStep(title, step));
  }
  for (const gap of gapsIn(db, period)) {
    add('Gap', gap.startMs, gap.simulated, `Gap begins: ${gap.instrumentName}. ${gap.cause}`);
    add('Gap', gap.endMs, gap.simulated, `Gap ends: ${gap.instrumentName}`);
  }
  for (const fade of fadesIn(db, period)) {
    const peak = `${fade.atLeast ? 'at least ' : ''}${fade.peakDb.toFixed(1)} dB`;
    const what = `${fade.pathName}. ${FADE_CAUSES[fade.cause]}, peak ${peak}`;
    add(
      'Fade',
      fade.startMs,
      fade.simulated,
      `Fade ${fade.startMs < period.fromMs ? 'under way' : 'begins'}: ${what}`,
    );
    add('Fade', fade.endMs, fade.simulated, `Fade ${fade.complete ? 'ends' : 'last seen'}: ${fade.pathName}`);
  }
  for (const { timeMs, by, text } of markersIn(db, period))
    add('Marker', timeMs, simulated, `Marker${by ? ` by ${by}` : ''}: ${text}`);
  for (const { timeMs, text } of settingChanges(db, period, MAX_SETTING_VERSIONS))
    add('Setting', timeMs, simulated, `Setting: ${text}`);
  const repeated = repeatedTimeIn(db, period);
  if (repeated) add('Note', repeated.timeMs, simulated, `Note: ${repeated.text}`);
  return events.sort((a, b) => a.timeMs - b.timeMs);
}
