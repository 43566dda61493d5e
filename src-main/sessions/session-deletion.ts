import type { Deletion } from '@shared/api/session-commands';
import type { StationKind } from '@shared/api/state';
import { periodOf, titleOf, type SessionDetails } from '@shared/sessions/session';
import type { Database } from 'better-sqlite3';
import { markersIn, removeMarkersIn } from '../history/tables/markers';
import type { Period } from '../history/tables/series';
import { listSessions, rowIdOf } from '../history/tables/sessions';

/** Periods hold both of their ends. */
function without(whole: Period, holes: Period[]): Period[] {
  const rest: Period[] = [];
  let { fromMs } = whole;
  for (const hole of holes.toSorted((a, b) => a.fromMs - b.fromMs)) {
    if (hole.fromMs > fromMs) rest.push({ fromMs, toMs: Math.min(whole.toMs, hole.fromMs - 1) });
    fromMs = Math.max(fromMs, hole.toMs + 1);
  }
  return [...rest, { fromMs, toMs: whole.toMs }].filter((part) => part.fromMs <= part.toMs);
}

function overlapping(
  db: Database,
  kind: StationKind,
  { id, startMs, endMs }: SessionDetails,
): SessionDetails[] {
  return listSessions(db, kind).filter(
    (other) => other.id !== id && other.startMs <= endMs && other.endMs >= startMs,
  );
}

/** Runs overlap only where the clock was set back. What another run logged there stays, named or not. */
export function planDeletion(db: Database, kind: StationKind, session: SessionDetails): Deletion {
  if (!session.isRun) return { session, removed: [], markers: 0, keptFor: [] };
  const others = overlapping(db, kind, session);
  const removed = without(periodOf(session), others.map(periodOf));
  return {
    session,
    removed,
    markers: removed.reduce((sum, period) => sum + markersIn(db, period).length, 0),
    keptFor: others
      .filter(({ startMs, endMs }) => startMs < session.endMs && endMs > session.startMs)
      .map(titleOf),
  };
}

/** Trends and replay take a time without a run as a gap, so a run stays under each stretch that was cut out of this one. */
export function removeSession(db: Database, kind: StationKind, { session, removed }: Deletion): void {
  const whole = periodOf(session);
  const cuts = session.isRun ? overlapping(db, kind, session).filter(({ isRun }) => !isRun) : [];
  const keep = db.prepare(
    `INSERT INTO sessions (id, site_name, start_ms, end_ms, simulated)
     VALUES ((SELECT min(0, min(id)) - 1 FROM sessions), ?, ?, ?, ?)`,
  );
  db.transaction(() => {
    for (const { fromMs, toMs } of without(whole, without(whole, cuts.map(periodOf))))
      keep.run(session.siteName, fromMs, toMs, Number(session.simulated));
    for (const period of removed) removeMarkersIn(db, period);
    db.prepare('DELETE FROM sessions WHERE id = ?').run(rowIdOf(kind, session.id));
  })();
}
