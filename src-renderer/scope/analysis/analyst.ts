import { shallowRef } from 'vue';
import { collectNow } from './collector';
import type { FromWorker, Missing, Questions, Source, ToWorker } from './questions';

export class Stopped extends Error {}

export class AnalysisFailure extends Error {
  constructor(
    message: string,
    readonly missing: Missing | null,
  ) {
    super(message);
  }
}

/** This leaves tens of megabytes of tables and garbage in its worker. */
const LITTERING: keyof Questions = 'recovery';

/** Answers questions about one recording, in turn, in a worker that starts with the first of them. */
export class Analyst {
  /** How far the question in hand has come, if it says. */
  readonly share = shallowRef<number | undefined>();
  private worker: Worker | null = null;
  private readonly waiting: { resolve(answer: unknown): void; reject(error: Error): void }[] = [];
  private idleTimer: ReturnType<typeof setTimeout> | undefined;
  private isLittered = false;

  /**
   * With `mostIdleMs`, a worker is ended after so long without a question, and a littered one as soon as it is idle.
   * That frees at once all that it has left behind.
   */
  constructor(
    private readonly source: Source,
    private readonly mostIdleMs?: number,
  ) {}

  ask<Name extends keyof Questions>(
    question: Name,
    ...details: Parameters<Questions[Name]>
  ): Promise<ReturnType<Questions[Name]>> {
    clearTimeout(this.idleTimer);
    this.isLittered ||= question === LITTERING;
    return new Promise((resolve, reject) => {
      (this.worker ??= this.start()).postMessage({ question, details } satisfies ToWorker);
      this.waiting.push({ resolve, reject });
    });
  }

  /** Analysis does not pause to listen, so the only way to cancel it is to end its worker. */
  stop(reason: Error = new Stopped()): void {
    clearTimeout(this.idleTimer);
    this.worker?.terminate();
    // The page's own garbage, from painting and progress, would lie under the next worker's memory.
    if (this.worker && 'files' in this.source) collectNow();
    this.worker = null;
    this.isLittered = false;
    this.share.value = undefined;
    for (const { reject } of this.waiting.splice(0)) reject(reason);
  }

  private start(): Worker {
    const worker = new Worker(new URL('./scope-worker.ts', import.meta.url), { type: 'module' });
    worker.onerror = () => this.stop(new Error('The analysis could not be started. Reload the page.'));
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      this.share.value = 'share' in data ? data.share : undefined;
      if ('answer' in data) this.waiting.shift()?.resolve(data.answer);
      if ('failure' in data) this.waiting.shift()?.reject(new AnalysisFailure(data.failure, data.missing));
      if (this.waiting.length > 0 || this.mostIdleMs === undefined) return;
      if (this.isLittered) this.stop();
      else this.idleTimer = setTimeout(() => this.stop(), this.mostIdleMs);
    };
    worker.postMessage({ source: this.source } satisfies ToWorker);
    return worker;
  }
}
