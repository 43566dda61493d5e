import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '@shared/errors';
import type { WorkerMessage } from './run-worker';

/** The worker's end of `runWorker`. The buffers that `movedOf` names are handed over, and not copied. */
export function serveWork<Input, Output>(
  work: (input: Input, onProgress: (share: number) => void) => Output | Promise<Output>,
  movedOf: (output: Output) => ArrayBufferLike[] = () => [],
): void {
  const post = (message: WorkerMessage<Output>, moved: ArrayBufferLike[] = []): void =>
    parentPort!.postMessage(message, moved as ArrayBuffer[]);
  Promise.resolve()
    .then(() => work(workerData as Input, (share) => post({ share })))
    .then((output) => post({ output }, movedOf(output)))
    .catch((error: unknown) => post({ problem: messageOf(error) }));
}
