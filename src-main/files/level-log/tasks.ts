import { Worker } from 'node:worker_threads';
import { UserError } from '@shared/errors';
import type { AnalyzedLevelLog } from '@shared/level-log/level-log';
import type { WorkerInput, WorkerMessage } from './worker';

/** An entry of the build, beside the chunk that holds this file. */
const WORKER_FILE = 'level-log-worker.js';

export interface LevelLogTask {
  signal: AbortSignal;
  analyze(input: WorkerInput): Promise<AnalyzedLevelLog>;
}

function analyzeInWorker(
  input: WorkerInput,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<AnalyzedLevelLog> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const worker = new Worker(new URL(WORKER_FILE, import.meta.url), { workerData: input });
    signal.addEventListener('abort', () => void worker.terminate());
    worker.on('message', (message: WorkerMessage) => {
      if ('share' in message) onProgress(message.share);
      else if ('problem' in message) reject(new UserError(message.problem));
      else resolve(message);
    });
    worker.on('error', reject);
    worker.on('exit', () => reject(new UserError('Reading stopped before the end of the log.')));
  });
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
        analyze: (input) => analyzeInWorker(input, signal, (share) => (running.share = share)),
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
