import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { mkdir, rm, statfs } from 'node:fs/promises';
import { join } from 'node:path';
import type { ExportOutcome } from '@shared/api/commands';
import type { ExportOrder, ExportProgress } from '@shared/api/export-commands';
import { messageOf, UserError } from '@shared/errors';
import { every, type Cancel, type Clock } from '@shared/time/clock';
import { exportInWorker } from './export-to-file';
import { FILE_TYPES, fileNameOf } from './file-types';
import { type ExportSource } from './source';

export interface Download {
  path: string;
  fileName: string;
  contentType: string;
}

interface Task {
  abort: AbortController;
  state: ExportProgress | { problem: string };
  ended: Promise<void>;
  /** For a browser, whose file waits in the data folder. */
  download: Download | null;
  askedAtMs: number;
}

const MAX_RUNNING = 2;
const MAX_TASKS = 8;
/** A browser asks only once a minute from a tab in the background. */
const ABANDONED_MS = 180_000;
const REVIEW_PERIOD_MS = 1000;
/** A file for a browser is made on the disk that logs, and must not fill it. */
const MIN_FREE_BYTES = 250e6;

/** The exports under way, and the finished ones that wait to be fetched. */
export class ExportTasks {
  private readonly tasks = new Map<string, Task>();
  private readonly folder: string;
  private readonly stopReviewing: Cancel;

  constructor(
    dataFolder: string,
    private readonly clock: Clock,
    private readonly write = exportInWorker,
  ) {
    this.folder = join(dataFolder, 'exports-under-way');
    // What a crash left.
    rmSync(this.folder, { recursive: true, force: true });
    this.stopReviewing = every(clock, REVIEW_PERIOD_MS, () => this.review());
  }

  /** Without a path, the file is kept for one download. Returns the task's id. */
  start(source: ExportSource, order: ExportOrder, path: string | null): string {
    const running = [...this.tasks.values()].filter(({ state }) => 'share' in state).length;
    if (running >= MAX_RUNNING || this.tasks.size >= MAX_TASKS)
      throw new UserError('Other exports are under way. Try again when one is done.');
    const id = randomUUID();
    const outFile = path ?? join(this.folder, id);
    const { contentType } = FILE_TYPES[order.format];
    const download =
      path === null ? { path: outFile, fileName: fileNameOf(source, order.format), contentType } : null;
    const abort = new AbortController();
    const run = async (): Promise<Task['state']> => {
      if (download) await mkdir(this.folder, { recursive: true, mode: 0o700 });
      const onProgress = (share: number): void => void (task.state = { share });
      await this.write({ source, order, outFile }, { signal: abort.signal, onProgress });
      return download ? { downloadUrl: `/export/${id}` } : { savedAs: outFile };
    };
    const ended = run()
      .catch((error: unknown): Task['state'] => {
        const cause: unknown = abort.signal.aborted ? abort.signal.reason : error;
        return abort.signal.aborted && !(cause instanceof UserError)
          ? { cancelled: true }
          : { problem: messageOf(cause) };
      })
      .then((state) => void (task.state = state));
    const task: Task = { abort, state: { share: 0 }, ended, download, askedAtMs: this.clock.monotonicMs() };
    this.tasks.set(id, task);
    return id;
  }

  /** An outcome is told once. */
  progress(id: string): ExportProgress {
    const task = this.tasks.get(id);
    if (!task) throw new UserError('The station no longer has this export. Start it again.');
    const { state } = task;
    task.askedAtMs = this.clock.monotonicMs();
    if (!('share' in state || 'downloadUrl' in state)) this.tasks.delete(id);
    if ('problem' in state) throw new UserError(state.problem);
    return state;
  }

  /** For a caller that waits instead of asking. */
  async outcome(id: string): Promise<ExportOutcome> {
    const task = this.tasks.get(id);
    if (task) task.askedAtMs = Infinity;
    await task?.ended;
    return this.progress(id) as ExportOutcome;
  }

  /** Gives a finished file away. The taker calls `remove` afterwards. */
  takeDownload(id: string): (Download & { remove(): Promise<void> }) | null {
    const task = this.tasks.get(id);
    if (!task?.download || !('downloadUrl' in task.state)) return null;
    this.tasks.delete(id);
    return { ...task.download, remove: () => this.removeFile(task) };
  }

  /** Ends once nothing is left of it. */
  async cancel(id: string): Promise<void> {
    const task = this.tasks.get(id);
    if (!task) return;
    task.abort.abort();
    await task.ended;
    this.tasks.delete(id);
    await this.removeFile(task);
  }

  async close(): Promise<void> {
    this.stopReviewing();
    await Promise.all([...this.tasks.keys()].map((id) => this.cancel(id)));
    await rm(this.folder, { recursive: true, force: true }).catch(() => undefined);
  }

  private async removeFile({ download }: Task): Promise<void> {
    if (download) await rm(download.path, { force: true }).catch(() => undefined);
  }

  private review(): void {
    for (const [id, task] of this.tasks) {
      const running = 'share' in task.state;
      // A file that the desktop app saves is wanted even while its window sleeps.
      if (running && !task.download) continue;
      if (this.clock.monotonicMs() - task.askedAtMs > ABANDONED_MS) void this.cancel(id);
      else if (running) void this.guardDisk(task);
    }
  }

  private async guardDisk({ abort }: Task): Promise<void> {
    const disk = await statfs(this.folder).catch(() => null);
    if (disk && disk.bavail * disk.bsize < MIN_FREE_BYTES)
      abort.abort(
        new UserError('The station’s disk is nearly full, so the export was stopped. Export less.'),
      );
  }
}
