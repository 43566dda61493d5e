import { once } from 'node:events';
import { realpath } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import { UserError } from '@shared/errors';
import { replaceWhole } from '../../files/write-whole';
import type { WorkerMessage, WorkOptions } from '../../workers/run-worker';
import type { ExportInput } from './write-export';

/** Left to itself, V8 lets over 100 MB of spent rows pile up before it collects them. */
const SMALL_HEAP = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 1000 };

/** Ends only when the worker has, so that its files are closed before they are renamed or removed. */
async function writeInWorker(workerData: ExportInput, { signal, onProgress }: WorkOptions): Promise<void> {
  const { default: file } = await import('./worker?modulePath');
  signal?.throwIfAborted();
  const worker = new Worker(file, { workerData, resourceLimits: SMALL_HEAP });
  const stop = (): void => void worker.terminate();
  signal?.addEventListener('abort', stop);
  let problem: string | null = 'The export was stopped before its end.';
  worker.on('message', (message: WorkerMessage<void>) => {
    if ('share' in message) onProgress?.(message.share);
    else problem = 'problem' in message ? message.problem : null;
  });
  await once(worker, 'exit').finally(() => signal?.removeEventListener('abort', stop));
  signal?.throwIfAborted();
  if (problem !== null) throw new UserError(problem);
}

/** The file appears, or replaces an old one, only once it is whole. */
export async function exportInWorker(input: ExportInput, options: WorkOptions): Promise<void> {
  const [history, target] = await Promise.all(
    [input.source.file, input.outFile].map((path) => realpath(path).catch(() => path)),
  );
  if (history === target) throw new UserError(`${input.outFile} is the history itself. Choose another file.`);
  await replaceWhole(input.outFile, (outFile) => writeInWorker({ ...input, outFile }, options));
}
