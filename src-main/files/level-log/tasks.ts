import { UserError } from '@shared/errors';
import type { AnalyzedLevelLog } from '@shared/level-log/level-log';
import { runWorker } from '../../workers/run-worker';
import type { WorkerInput } from './worker';

export interface LevelLogTask {
  signal: AbortSignal;
  analyze(input: WorkerInput): Promise<AnalyzedLevelLog>;
}

/** Reads logs off the thread that sweeps, and one at a time, since a large one takes much memory. */
export class LevelLogTasks {
  private running: { id: string; share: number; abort: AbortController } | null = null;

  /** Null when it was cancelled. */
  async run<T>(id: string, work: (task: LevelLogTask) => Promise<T>): Promise<T | null> {
    if (this.running) throw new UserError('Another log is being read. Try again when it is done.');
    const running = (this.running = { id, share: 0, abort: new AbortController() });
    const { signal } = running.abort;
    try {
      return await work({
        signal,
        analyze: (input) =>
          runWorker(import('./worker?modulePath'), input, {
            signal,
            onProgress: (share) => (running.share = share),
          }),
      });
    } catch (error) {
      if (signal.aborted) return null;
      throw error;
    } finally {
      this.running = null;
    }
  }

  progress(id: string): number {
    return this.running?.id === id ? this.running.share : 0;
  }

  cancel(id: string): void {
    if (this.running?.id === id) this.close();
  }

  close(): void {
    this.running?.abort.abort();
  }
}
