import type { ArchiveCommandResults } from '@shared/api/archive-commands';
import type { Application } from '../application';
import { detailsOf } from '../archives/archive-summary';
import { unpackUpload } from '../files/uploads';
import { exportOpenStation, importIntoOpenStation } from '../setup-file/open-station';
import type { CommandHandlers } from './handlers';

export function archiveHandlers(app: Application): Pick<CommandHandlers, keyof ArchiveCommandResults> {
  const importSetup =
    (withOutputs: boolean): CommandHandlers['setupFile.import'] =>
    async ({ uploadId, ...request }) => {
      const { packed } = await app.uploads.take(uploadId, 'setup');
      return importIntoOpenStation(app, await unpackUpload(packed, 'setup'), { ...request, withOutputs });
    };
  return {
    'archive.list': () => app.archives.list(),
    'archive.details': ({ archiveId }) => detailsOf(app.archives.open(archiveId)),
    'archive.import': ({ uploadId }) => app.archives.importUpload(app.uploads, uploadId),
    'archive.progress': ({ uploadId }) => app.archives.progress(uploadId),
    'archive.cancel': ({ uploadId }) => app.archives.cancel(uploadId),
    'archive.remove': ({ archiveId }) => app.archives.remove(archiveId),
    'setupFile.export': () => exportOpenStation(app, false),
    'setupFile.import': importSetup(false),
    'setupFile.exportWithOutputs': () => exportOpenStation(app, true),
    'setupFile.importWithOutputs': importSetup(true),
  };
}
