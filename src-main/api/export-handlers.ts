import type { ExportCommandResults, ExportOrder, ExportStretch } from '@shared/api/export-commands';
import type { Application } from '../application';
import { fileNameOf } from '../outputs/export/file-types';
import { bySubject, quantitiesIn } from '../outputs/export/logged-quantities';
import { findSource, readFrom, type ExportSource } from '../outputs/export/source';
import type { CommandHandlers, HostServices } from './handlers';

/** With no session and no archive named, the open station's present session. */
function sourceNow(app: Application, stretch: ExportStretch): ExportSource {
  const { history } = app.station;
  history.flush();
  return findSource(app.dataFolder, { ...stretch, sessionId: stretch.sessionId ?? history.sessionId });
}

export async function startExport(
  app: Application,
  host: Pick<HostServices, 'chooseFile'>,
  order: ExportOrder,
): Promise<ExportCommandResults['export.start']> {
  const source = sourceNow(app, order);
  const path = host.chooseFile ? await host.chooseFile(fileNameOf(source, order.format)) : null;
  if (host.chooseFile && path === null) return { cancelled: true };
  return { taskId: app.exports.start(source, order, path) };
}

export function exportHandlers(
  app: Application,
  host: HostServices,
): Pick<CommandHandlers, keyof ExportCommandResults> {
  return {
    'export.choices': (stretch) => {
      const { file, period } = sourceNow(app, stretch);
      return readFrom(file, (db) => bySubject(quantitiesIn(db, period)));
    },
    'export.start': (order) => startExport(app, host, order),
    'export.startBackup': () => startExport(app, host, { format: 'backup' }),
    'export.progress': ({ taskId }) => app.exports.progress(taskId),
    'export.cancel': ({ taskId }) => app.exports.cancel(taskId),
  };
}
