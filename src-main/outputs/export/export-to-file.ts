import { realpath } from 'node:fs/promises';
import { UserError } from '@shared/errors';
import { replaceWhole } from '../../files/write-whole';
import { runWorker, type WorkOptions } from '../../workers/run-worker';
import type { ExportInput } from './write-export';

/** Writes in a worker. The file appears, or replaces an old one, only once it is whole. */
export async function exportInWorker(input: ExportInput, options: WorkOptions): Promise<void> {
  const [history, target] = await Promise.all(
    [input.source.file, input.outFile].map((path) => realpath(path).catch(() => path)),
  );
  if (history === target) throw new UserError(`${input.outFile} is the history itself. Choose another file.`);
  await replaceWhole(input.outFile, async (outFile) => {
    await runWorker(import('./worker?modulePath'), { ...input, outFile }, options);
    options.signal?.throwIfAborted();
  });
}
