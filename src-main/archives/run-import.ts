import type { ImportedArchive } from '@shared/api/archive-commands';
import { runWorker, type WorkOptions } from '../workers/run-worker';
import type { ImportOrder } from './import-worker';

export function runImport(
  file: string,
  dataFolder: string,
  { signal, onProgress }: WorkOptions,
): Promise<ImportedArchive> {
  signal?.throwIfAborted();
  const order: ImportOrder = { file, dataFolder, cancelled: new Int32Array(new SharedArrayBuffer(4)) };
  signal?.addEventListener('abort', () => Atomics.store(order.cancelled, 0, 1));
  return runWorker(import('./import-worker?modulePath'), order, { onProgress });
}
