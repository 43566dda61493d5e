import { UserError } from '@shared/errors';
import { serveWork } from '../workers/serve-work';
import { importArchive } from './import-archive';

export interface ImportOrder {
  file: string;
  dataFolder: string;
  /** Shared. The worker stops by itself once it is set, so that it can remove what it has written. */
  cancelled: Int32Array;
}

serveWork(({ file, dataFolder, cancelled }: ImportOrder, onProgress) =>
  importArchive(file, dataFolder, (share) => {
    if (Atomics.load(cancelled, 0) !== 0) throw new UserError('The import was cancelled.');
    onProgress(share);
  }),
);
