import { Worker } from 'node:worker_threads';
import { UserError } from '@shared/errors';

export interface PdfFile {
  fileName: string;
  base64: string;
}

const MAX_WAITING = 4;
let waiting = 0;
let queue: Promise<unknown> = Promise.resolve();

function run(workerFile: string, workerData: unknown): Promise<PdfFile> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(workerFile, { workerData });
    worker.on('message', resolve).on('error', reject);
    worker.on('exit', () => reject(new UserError('The PDF could not be made.')));
  });
}

/** A layout would hold the thread that sweeps for up to a second, so PDFs are made off it, one at a time. */
export function makePdfInWorker(workerFile: string, input: unknown): Promise<PdfFile> {
  if (waiting >= MAX_WAITING) throw new UserError('Other PDFs are being made. Try again in a moment.');
  waiting++;
  const made = queue.then(() => run(workerFile, input)).finally(() => waiting--);
  queue = made.catch(() => undefined);
  return made;
}
