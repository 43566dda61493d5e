import { Worker } from 'node:worker_threads';
import { UserError } from '@shared/errors';

export type WorkerMessage<Output> = { share: number } | { problem: string } | { output: Output };

export interface WorkOptions {
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

/** Runs long work off the thread that sweeps. `module` is `import('./its-file?modulePath')`, which only the build can resolve. */
export async function runWorker<Output>(
  module: Promise<{ default: string }>,
  input: unknown,
  { signal, onProgress }: WorkOptions = {},
): Promise<Output> {
  const { default: file } = await module;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = new Worker(file, { workerData: input });
    const stop = (): void => void worker.terminate();
    signal?.addEventListener('abort', stop);
    worker.on('message', (message: WorkerMessage<Output>) => {
      if ('share' in message) onProgress?.(message.share);
      else if ('problem' in message) reject(new UserError(message.problem));
      else resolve(message.output);
    });
    worker.on('error', reject);
    worker.on('exit', () => {
      signal?.removeEventListener('abort', stop);
      reject(new UserError('The work was stopped before its end.'));
    });
  });
}
