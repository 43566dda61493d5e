import type { AlarmCommandResults } from '@shared/api/alarm-commands';
import type { StationKind } from '@shared/api/state';
import type { AlarmEngine } from '@shared/alarms/alarm-engine';
import { UserError } from '@shared/errors';
import type { Application } from '../application';
import { findAlarm, searchJournal, stepsOf } from '../history/tables/alarm-journal';
import { loadEvidence } from '../history/tables/alarm-spectra';
import type { CommandHandlers } from './handlers';

export function alarmHandlers(app: Application): Pick<CommandHandlers, keyof AlarmCommandResults> {
  const act = (meantFor: StationKind, action: (alarms: AlarmEngine) => void): void => {
    if (meantFor !== app.station.kind) throw new UserError('Another station has been opened meanwhile.');
    action(app.station.alarms);
    app.publishState();
  };
  return {
    'alarm.acknowledge': ({ station, ids, ...signer }) =>
      act(station, (alarms) => alarms.acknowledge(ids, signer)),
    'alarm.shelve': ({ station, id, durationMs, ...signer }) =>
      act(station, (alarms) => alarms.shelve(id, durationMs, signer)),
    'alarm.unshelve': ({ station, id, ...signer }) => act(station, (alarms) => alarms.unshelve(id, signer)),
    'alarm.savePolicy': (edit) => app.station.policy.save(edit),
    'alarm.journal': (filter) => searchJournal(app.station.history.db, filter, app.clock.nowMs()),
    'alarm.record': ({ id }) => {
      const { db } = app.station.history;
      const alarm = findAlarm(db, id);
      if (!alarm) throw new UserError('That alarm is not in the journal.');
      return { alarm, steps: stepsOf(db, id) };
    },
    'alarm.spectra': ({ id }) => loadEvidence(app.station.history.db, id),
  };
}
