import type { ReplayCommandResults } from '@shared/api/replay-commands';
import type { Application } from '../application';
import { neighbourMs } from '../history/tables/spectra';
import { landmarksIn } from '../stills/landmarks';
import { stillOfPast } from '../stills/past-still';
import type { CommandHandlers } from './handlers';

export function replayHandlers(app: Application): Pick<CommandHandlers, keyof ReplayCommandResults> {
  return {
    'replay.at': ({ archiveId, timeMs, jobId }) => {
      const db = app.historyOf(archiveId);
      const still = stillOfPast(db, timeMs, jobId);
      const shown = still.jobs.find(({ job }) => job.id === jobId);
      const paceId = shown?.trace ? jobId : null;
      return {
        ...still,
        previousMs: neighbourMs(db, paceId, shown?.trace?.timeMs ?? timeMs, 'before'),
        nextMs: neighbourMs(db, paceId, timeMs, 'after'),
      };
    },
    'replay.landmarks': ({ archiveId, ...period }) => landmarksIn(app.historyOf(archiveId), period),
  };
}
