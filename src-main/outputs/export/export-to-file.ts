import { realpath } from 'node:fs/promises';
import { UserError } from '@shared/errors';
import { replaceWhole } from '../../files/write-whole';
import { refuseStationFile } from '../../history/data-folder';
import { runWorker, type WorkOptions } from '../../workers/run-worker';
import type { ExportInput } from './write-export';

/** Left to itself, V8 lets over 100 MB of spent rows pile up before it collects them. */
const SMALL_HEAP = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 1000 };

/** The file appears, or replaces an old one, only once it is whole. */
export async function exportInWorker(input: ExportInput, options: WorkOptions): Promise<void> {
  const [history, target] = await Promise.all(
    [input.source.file, input.outFile].map((path) => realpath(path).catch(() => path)),
  );
  if (history === target) throw new UserError(`${input.outFile} is the history itself. Choose another file.`);
  refuseStationFile(target!, input.source.dataFolder);
  await replaceWhole(input.outFile, async (outFile) => {
    await runWorker(
      import('./worker?modulePath'),
      { ...input, outFile },
      { ...options, resourceLimits: SMALL_HEAP },
    ).finally(() => options.signal?.throwIfAborted());
  });
}
