import type { StorageCommandResults } from '@shared/api/storage-commands';
import type { Application } from '../application';
import type { CommandHandlers } from './handlers';

export function storageHandlers(app: Application): Pick<CommandHandlers, keyof StorageCommandResults> {
  return {
    'storage.report': () => app.station.history.storage.report(),
    'storage.saveRetention': (edit) => app.station.history.storage.save(edit),
  };
}
