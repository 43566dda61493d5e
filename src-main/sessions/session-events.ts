import type { Alarm } from '@shared/alarms/alarm';
import {
  MAX_LISTED_EVENTS,
  type ListedSession,
  type OpenedSession,
  type SessionEvent,
} from '@shared/api/session-commands';
import { jobIdOf } from '@shared/api/state';
import { FADE_CAUSES, type FadeCause } from '@shared/fade/fade-event';
import type { SessionDetails } from '@shared/sessions/session';
import { setupSchema } from '@shared/setup/setup';
import type { Figure } from '@shared/transmit/result';
import type { Database } from 'better-sqlite3';
import { documentAt } from '../history/tables/document-versions';
import { markersIn } from '../history/tables/markers';
import type { Period } from '../history/tables/series';

interface FadeRow {
  pathId: string;
  startMs: number;
  endMs: number;
  peakMs: number;
  peakDb: number;
  atLeast: number;
  cause: FadeCause;
}

const ALARM_STOOD = 'raised_ms <= @toMs AND (returned_ms IS NULL OR returned_ms >= @fromMs)';

const depthOf = ({ peakDb, atLeast }: FadeRow): Figure => ({ valueDb: peakDb, atLeast: atLeast === 1 });

/** Of every path, newest first. A drift of the receiver's gain is logged beside fades, but is none. */
function fadesIn(db: Database, period: Period, limit = -1): FadeRow[] {
  return db
    .prepare<object, FadeRow>(
      `SELECT path_id AS pathId, start_ms AS startMs, end_ms AS endMs, peak_ms AS peakMs, peak_db AS peakDb, at_least AS atLeast, cause
       FROM fade_events WHERE start_ms <= @toMs AND end_ms >= @fromMs AND cause <> 'gain-drift'
       ORDER BY start_ms DESC LIMIT @limit`,
    )
    .all({ ...period, limit });
}

/** Each table is read once for the whole page. A fade gives its depth only to a session that holds its peak. */
export function withTallies(db: Database, sessions: SessionDetails[]): ListedSession[] {
  if (sessions.length === 0) return [];
  const span = {
    fromMs: Math.min(...sessions.map(({ startMs }) => startMs)),
    toMs: Math.max(...sessions.map(({ endMs }) => endMs)),
  };
  const alarms = db
    .prepare<Period, [number, number | null]>(
      `SELECT raised_ms, returned_ms FROM alarms WHERE ${ALARM_STOOD}`,
    )
    .raw()
    .all(span);
  const fades = fadesIn(db, span).sort((a, b) => b.peakDb - a.peakDb);
  return sessions.map((session) => {
    const touches = (fromMs: number, toMs: number | null): boolean =>
      fromMs <= session.endMs && (toMs === null || toMs >= session.startMs);
    const deepest = fades.find(({ peakMs }) => touches(peakMs, peakMs));
    return {
      ...session,
      alarms: alarms.filter((alarm) => touches(alarm[0], alarm[1])).length,
      fades: fades.filter(({ startMs, endMs }) => touches(startMs, endMs)).length,
      deepestFade: deepest ? depthOf(deepest) : null,
    };
  });
}

function alarmEvents(db: Database, period: Period, limit: number): SessionEvent[] {
  return db
    .prepare<object, string>(`SELECT json FROM alarms WHERE ${ALARM_STOOD} ORDER BY id DESC LIMIT @limit`)
    .pluck()
    .all({ ...period, limit })
    .map((json) => {
      const { id, severity, title, sinceMs, raisedMs, returnedMs, sourceId } = JSON.parse(json) as Alarm;
      const jobId = sourceId.includes('/') ? sourceId : null;
      return {
        key: `alarm ${id}`,
        kind: severity,
        title,
        startMs: sinceMs,
        endMs: returnedMs,
        atMs: raisedMs,
        jobId,
        depth: null,
      };
    });
}

function fadeEvents(db: Database, period: Period, limit: number): SessionEvent[] {
  const paths = [period.toMs, period.fromMs].flatMap(
    (timeMs) => documentAt(db, 'setup', timeMs, setupSchema)?.paths ?? [],
  );
  return fadesIn(db, period, limit).map((fade) => ({
    key: `fade ${fade.pathId} ${fade.startMs}`,
    kind: 'fade',
    title: `${paths.find(({ id }) => id === fade.pathId)?.name ?? 'A removed path'}: ${FADE_CAUSES[fade.cause].toLowerCase()}`,
    startMs: fade.startMs,
    endMs: fade.endMs,
    atMs: fade.peakMs,
    jobId: jobIdOf(fade.pathId, 'wide'),
    depth: depthOf(fade),
  }));
}

export function openSession(db: Database, session: SessionDetails, within: Period | null): OpenedSession {
  const period = {
    fromMs: Math.max(session.startMs, within?.fromMs ?? 0),
    toMs: Math.min(session.endMs, within?.toMs ?? Infinity),
  };
  if (period.fromMs > period.toMs) return { session, events: [], markers: [], hasMore: false };
  const lists = [alarmEvents, fadeEvents].map((read) => read(db, period, MAX_LISTED_EVENTS + 1));
  const markers = markersIn(db, period).reverse();
  return {
    session,
    events: lists.flatMap((list) => list.slice(0, MAX_LISTED_EVENTS)).sort((a, b) => b.startMs - a.startMs),
    markers: markers.slice(0, MAX_LISTED_EVENTS),
    hasMore: [...lists, markers].some((list) => list.length > MAX_LISTED_EVENTS),
  };
}
