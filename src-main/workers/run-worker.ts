import { once } from 'node:events';
import { Worker, type ResourceLimits } from 'node:worker_threads';
import { UserError } from '@shared/errors';

export type WorkerMessage<Output> = { share: number } | { problem: string } | { output: Output };

export interface WorkOptions {
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
  resourceLimits?: ResourceLimits;
}

/**
 * Runs long work off the thread that sweeps. `module` is `import('./its-file?modulePath')`, which only the build can resolve.
 * It ends only when the worker has, so that the worker's files are closed before they are renamed or removed.
 */
export async function runWorker<Output>(
  module: Promise<{ default: string }>,
  workerData: unknown,
  { signal, onProgress, resourceLimits }: WorkOptions = {},
): Promise<Output> {
  const { default: file } = await module;
  signal?.throwIfAborted();
  const worker = new Worker(file, { workerData, resourceLimits });
  const stop = (): void => void worker.terminate();
  signal?.addEventListener('abort', stop);
  let outcome = { problem: 'The work was stopped before its end.' } as
    { problem: string } | { output: Output };
  worker.on('message', (message: WorkerMessage<Output>) => {
    if ('share' in message) onProgress?.(message.share);
    else outcome = message;
  });
  await once(worker, 'exit').finally(() => signal?.removeEventListener('abort', stop));
  if ('problem' in outcome) throw new UserError(outcome.problem);
  return outcome.output;
}
