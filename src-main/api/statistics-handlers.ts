import type { StatisticsCommandResults } from '@shared/api/statistics-commands';
import { UserError } from '@shared/errors';
import { fadeStatistics } from '@shared/fade/exceedance';
import { predictionSettingsSchema, type PredictionSettings } from '@shared/propagation/path-prediction';
import type { SignalPath } from '@shared/setup/setup';
import type { Application } from '../application';
import { fadeTimeIn, lastCountedSimulated } from '../history/tables/fade-time';
import { StoredDocument } from '../history/stored-document';
import type { CommandHandlers } from './handlers';

export function statisticsHandlers(app: Application): Pick<CommandHandlers, keyof StatisticsCommandResults> {
  function receivePath(pathId: string): SignalPath {
    const path = app.station.setup.value.paths.find((each) => each.id === pathId);
    if (path?.direction !== 'receive') throw new UserError('This station has no such receive path.');
    return path;
  }

  function settingsOf(pathId: string): StoredDocument<PredictionSettings> {
    const { history, kind } = app.station;
    const key = `rain-prediction/${receivePath(pathId).id}`;
    const blank = predictionSettingsSchema.parse({});
    return new StoredDocument(history.documents, kind, key, predictionSettingsSchema, blank);
  }

  return {
    'statistics.measured': ({ pathId, days }) => {
      const { db } = app.station.history;
      const { instrumentId } = receivePath(pathId);
      const link = app.station.links.find((each) => each.setup.id === instrumentId);
      const simulated = link?.identity?.simulated ?? lastCountedSimulated(db, pathId);
      const bins = fadeTimeIn(db, pathId, simulated, { days, nowMs: app.clock.nowMs() });
      return { ...fadeStatistics(bins), simulated };
    },
    'statistics.settings': ({ pathId }) => settingsOf(pathId).current,
    'statistics.saveSettings': ({ pathId, ...edit }) => {
      const settings = settingsOf(pathId);
      settings.save(edit);
      return settings.current;
    },
  };
}
