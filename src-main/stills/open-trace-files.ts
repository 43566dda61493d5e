import type { OpenTraceFile } from '@shared/api/trace-file-commands';
import { messageOf, UserError } from '@shared/errors';
import { onSameGrid } from '@shared/spectrum/trace';
import type { TraceFile } from '../files/traces/read';
import { runWorker } from '../workers/run-worker';
import { WorkQueue } from '../workers/work-queue';

export type NamedTraceFile = TraceFile & { name: string };

const MAX_OPEN = 3;

/** The trace files that viewers have opened last. They are held in memory only, and never enter the history. */
export class OpenTraceFiles {
  private readonly files = new Map<string, NamedTraceFile>();

  private readonly queue = new WorkQueue(MAX_OPEN, 'Other files are being read. Try again in a moment.');

  async open(id: string, { name, packed }: { name: string; packed: Uint8Array }): Promise<OpenTraceFile> {
    const file = await this.queue
      .run(() => runWorker<TraceFile>(import('./trace-worker?modulePath'), packed))
      .catch((error: unknown) => {
        throw new UserError(`${name}: ${messageOf(error)}`);
      });
    this.files.set(id, { ...file, name });
    if (this.files.size > MAX_OPEN) this.files.delete(this.files.keys().next().value!);
    const { format, sweeps, mainSweep } = file;
    const first = sweeps[0]!.trace;
    const canAverage =
      sweeps.length > 1 &&
      sweeps.every(
        ({ trace }) => onSameGrid(first, trace) && trace.settings.averaging === first.settings.averaging,
      );
    return { id, name, format, sweeps: sweeps.length, mainSweep, canAverage, rbwHz: first.settings.rbwHz };
  }

  find(id: string): NamedTraceFile {
    const file = this.files.get(id);
    if (!file) throw new UserError('The station no longer holds that file. Open it again.');
    return file;
  }
}
