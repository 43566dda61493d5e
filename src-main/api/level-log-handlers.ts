import type { LevelLogCommandResults } from '@shared/api/level-log-commands';
import type { Application } from '../application';
import { forgetCurves, levelLogTrends } from '../history/trends/level-log-trends';
import {
  listLevelLogs,
  loadPart,
  openLevelLog,
  removeLevelLog,
  saveLevelLog,
} from '../history/tables/level-logs';
import type { CommandHandlers } from './handlers';

export function levelLogHandlers(app: Application): Pick<CommandHandlers, keyof LevelLogCommandResults> {
  return {
    'levelLog.import': async ({ taskId, uploadId }) => {
      const { db } = app.station.history;
      const { uploads, levelLogTasks } = app;
      const { name, packed } = await uploads.take(uploadId, 'level-log');
      return levelLogTasks.run(taskId, async ({ analyze, signal }) => {
        const source = { packed, options: {} };
        return saveLevelLog(
          db,
          { ...source, ...(await analyze(source)), name, importedMs: app.clock.nowMs() },
          signal,
        );
      });
    },
    'levelLog.reread': ({ taskId, id, options }) =>
      app.levelLogTasks.run(taskId, async ({ analyze, signal }) => {
        const { db } = app.station.history;
        const { name, importedMs } = openLevelLog(db, id);
        const source = { packed: new Uint8Array(await loadPart(db, id, 'file')), options };
        return saveLevelLog(
          db,
          { ...source, ...(await analyze(source)), name, importedMs, replaces: id },
          signal,
        );
      }),
    'levelLog.progress': ({ taskId }) => app.levelLogTasks.progress(taskId),
    'levelLog.cancel': ({ taskId }) => app.levelLogTasks.cancel(taskId),
    'levelLog.list': () => listLevelLogs(app.station.history.db),
    'levelLog.open': ({ id }) => openLevelLog(app.station.history.db, id),
    'levelLog.trends': ({ id, ...period }) => levelLogTrends(app.station.history.db, id, period),
    'levelLog.remove': ({ id }) => {
      forgetCurves(app.station.history.db);
      return removeLevelLog(app.station.history.db, id);
    },
  };
}
