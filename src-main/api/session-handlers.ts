import type { SessionCommandResults } from '@shared/api/session-commands';
import type { StationKind } from '@shared/api/state';
import { UserError } from '@shared/errors';
import { periodOf } from '@shared/sessions/session';
import type { Database } from 'better-sqlite3';
import type { Application } from '../application';
import type { History } from '../history/history';
import { appliedSettings, settingChanges } from '../sessions/applied-settings';
import { openSession } from '../sessions/session-events';
import { SessionKeeper } from '../sessions/session-keeper';
import { describeSession, searchSessions } from '../sessions/session-search';
import type { CommandHandlers } from './handlers';

const MAX_VERSIONS_COMPARED = 50;

/** Shared by all viewers, so that each sees a deletion that another has under way. */
const keepers = new WeakMap<History, SessionKeeper>();

export function sessionHandlers(app: Application): Pick<CommandHandlers, keyof SessionCommandResults> {
  const db = (): Database => app.station.history.db;
  function keeper(meantFor: StationKind = app.station.kind): SessionKeeper {
    const { history, kind } = app.station;
    if (meantFor !== kind) throw new UserError('Another station has been opened meanwhile.');
    if (!keepers.has(history)) keepers.set(history, new SessionKeeper(history, kind, app.clock));
    return keepers.get(history)!;
  }
  return {
    'session.search': (filter) => searchSessions(db(), app.station.kind, filter),
    'session.running': () => describeSession(db(), app.station.kind, app.station.history.sessionId),
    'session.open': ({ id, within }) => {
      const session = describeSession(db(), app.station.kind, id);
      return session && openSession(db(), session, within);
    },
    'session.settings': ({ id }) => {
      const period = periodOf(keeper().get(id));
      return {
        applied: appliedSettings(db(), period),
        changes: settingChanges(db(), period, MAX_VERSIONS_COMPARED),
      };
    },
    'session.start': ({ runningId, fields }) => {
      const id = keeper().start(runningId, fields);
      app.publishState();
      return id;
    },
    'session.end': ({ runningId }) => {
      keeper().end(runningId);
      app.publishState();
    },
    'session.cut': ({ station, fields, ...period }) => keeper(station).cut(period, fields),
    'session.edit': (edit) => keeper().edit(edit),
    'session.previewDeletion': ({ id }) => keeper().previewDeletion(id),
    'session.delete': (request) => keeper().delete(request),
    'session.saveMarker': (marker) => keeper(marker.station).saveMarker(marker),
    'session.removeMarker': ({ station, seen }) => keeper(station).removeMarker(seen),
  };
}
