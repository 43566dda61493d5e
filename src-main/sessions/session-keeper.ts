import { isDeepStrictEqual } from 'node:util';
import type { CommandInput } from '@shared/api/commands';
import type { Deletion } from '@shared/api/session-commands';
import type { StationKind } from '@shared/api/state';
import { UserError } from '@shared/errors';
import { FIELD_LABELS, type Marker, type SessionDetails, type SessionFields } from '@shared/sessions/session';
import type { Clock } from '@shared/time/clock';
import type { History } from '../history/history';
import { findMarker, removeMarker, saveMarker } from '../history/tables/markers';
import { pruneStretch } from '../history/retention/prune-stretch';
import type { Period } from '../history/tables/series';
import { rowIdOf, sessionIdOf } from '../history/tables/sessions';
import { planDeletion, removeSession } from './session-deletion';
import { describeSession } from './session-search';

const FIELDS = Object.keys(FIELD_LABELS) as (keyof SessionFields)[];

/** Every change that users make to one station's sessions and markers. */
export class SessionKeeper {
  private deleting: Deletion | null = null;

  constructor(
    private readonly history: History,
    private readonly kind: StationKind,
    private readonly clock: Clock,
  ) {}

  get(id: string): SessionDetails {
    const session = describeSession(this.history.db, this.kind, id);
    if (!session) throw new UserError('That session is no longer there.');
    return session;
  }

  end(runningId: string): void {
    if (runningId !== this.history.sessionId)
      throw new UserError('Another session has begun meanwhile. Look at it first, then try again.');
    this.history.beginNewSession();
  }

  start(runningId: string, fields: SessionFields): string {
    this.end(runningId);
    this.write(this.history.sessionId, fields);
    return this.history.sessionId;
  }

  cut(period: Period, fields: SessionFields): string {
    if (period.toMs <= period.fromMs) throw new UserError('The end must come after the start.');
    const { simulated } = this.loggedIn(period);
    const { lastInsertRowid } = this.history.db
      .prepare(
        `INSERT INTO sessions (name, operator, site_name, satellite, booking, notes, start_ms, end_ms, simulated, is_run)
         VALUES (@name, @operator, @siteName, @satellite, @booking, @notes, @fromMs, @toMs, @simulated, 0)`,
      )
      .run({ ...fields, ...period, simulated });
    return sessionIdOf(this.kind, Number(lastInsertRowid));
  }

  /** Only the fields that this user changed are written, so two people may edit different ones. */
  edit({ id, seen, fields }: CommandInput<'session.edit'>): void {
    if (this.deleting?.session.id === id) throw new UserError('That session is being deleted.');
    const session = this.get(id);
    const next = { ...session };
    for (const field of FIELDS.filter((each) => fields[each] !== seen[each])) {
      if (session[field] !== seen[field] && session[field] !== fields[field])
        throw new UserError(
          `${FIELD_LABELS[field]} was changed elsewhere while you were editing, to “${session[field]}”. Nothing was saved.`,
        );
      next[field] = fields[field];
    }
    if (next.name === '' && !session.isRun) throw new UserError('A stretch that was cut out needs a name.');
    if (next.name === '' && id === this.history.sessionId && next.siteName !== session.siteName)
      throw new UserError('Until it has a name, the running session takes its site from Setup.');
    this.write(id, next);
  }

  previewDeletion(id: string): Deletion {
    if (id === this.history.sessionId)
      throw new UserError('The running session cannot be deleted. End it first.');
    this.history.flush();
    return planDeletion(this.history.db, this.kind, this.get(id));
  }

  /** The session goes last, so that a deletion that is cut short can be repeated. */
  async delete({ id, seenName, seenRemoved }: CommandInput<'session.delete'>): Promise<void> {
    if (this.deleting) throw new UserError('A session is being deleted. Try again when that is done.');
    const deletion = this.previewDeletion(id);
    if (deletion.session.name !== seenName || !isDeepStrictEqual(deletion.removed, seenRemoved))
      throw new UserError(
        'This session, or one that shares its time, was changed meanwhile. Nothing was deleted.',
      );
    this.deleting = deletion;
    try {
      for (const period of deletion.removed) await pruneStretch(this.history, period);
      removeSession(this.history.db, this.kind, deletion);
    } finally {
      this.deleting = null;
    }
  }

  saveMarker({ seen, timeMs, text, by }: CommandInput<'session.saveMarker'>): void {
    if (seen) this.checkUnchanged(seen);
    if (timeMs !== seen?.timeMs) this.loggedIn({ fromMs: timeMs, toMs: timeMs }, 'any session');
    saveMarker(this.history.db, { id: seen?.id ?? null, timeMs, text, by });
  }

  removeMarker(seen: Omit<Marker, 'by'>): void {
    this.checkUnchanged(seen);
    removeMarker(this.history.db, seen.id);
  }

  private checkUnchanged({ id, timeMs, text }: Omit<Marker, 'by'>): void {
    const marker = findMarker(this.history.db, id);
    if (!marker) throw new UserError('That marker has been removed meanwhile.');
    if (marker.timeMs !== timeMs || marker.text !== text)
      throw new UserError(`That marker was changed elsewhere meanwhile, and now says “${marker.text}”.`);
  }

  /** Refuses a time in which the station did not run. */
  private loggedIn(period: Period, cover: 'a run' | 'any session' = 'a run'): { simulated: number } {
    if (period.toMs > this.clock.nowMs())
      throw new UserError('That time has not come yet. Times are in UTC.');
    if (this.deleting?.removed.some(({ fromMs, toMs }) => fromMs <= period.toMs && toMs >= period.fromMs))
      throw new UserError('That time is being deleted.');
    this.history.flush();
    if (this.history.problem !== null)
      throw new UserError(`The history cannot be written: ${this.history.problem}.`);
    const simulated = this.history.db
      .prepare<object, number | null>(
        'SELECT max(simulated) FROM sessions WHERE is_run >= @isRun AND start_ms <= @toMs AND end_ms >= @fromMs',
      )
      .pluck()
      .get({ ...period, isRun: Number(cover === 'a run') });
    if (typeof simulated !== 'number')
      throw new UserError('Nothing was logged at that time. Times are in UTC.');
    return { simulated };
  }

  private write(id: string, fields: SessionFields): void {
    this.history.db
      .prepare(
        `UPDATE sessions SET name = @name, operator = @operator, site_name = @siteName, satellite = @satellite,
         booking = @booking, notes = @notes WHERE id = @rowId`,
      )
      .run({ ...fields, rowId: rowIdOf(this.kind, id) });
  }
}
