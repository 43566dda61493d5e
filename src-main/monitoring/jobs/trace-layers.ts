import { JOB_PARTS, jobTopic, type TraceLayer } from '@shared/api/topics';
import { UserError } from '@shared/errors';
import { powersOf, RunningAverage } from '@shared/spectrum/running-average';
import { savedTraceSchema, toSavedTrace } from '@shared/spectrum/saved-trace';
import { SuddenChange } from '@shared/spectrum/sudden-change';
import { onSameGrid, type Trace } from '@shared/spectrum/trace';
import { TraceHold } from '@shared/spectrum/trace-hold';
import type { Feed } from '../../api/feed';
import type { Documents } from '../../history/tables/documents';

/** More than one, so that a restart caused by noise does not slow a fault that follows it. */
const MAX_RESTARTS_IN_A_ROW = 2;

/** One job's live, average, hold and reference traces. They are kept here, so that a slow viewer misses no peak. */
export class TraceLayers {
  average: Trace | null = null;
  private running: RunningAverage | null = null;
  private change = new SuddenChange();
  private calmSweeps = 0;
  private restartsSinceCalm = 0;
  private hold: TraceHold | null = null;
  private referenceKey: string | null = null;

  constructor(
    private readonly jobId: string,
    private readonly feed: Feed,
    private readonly documents: Documents,
  ) {}

  /** Returns the new average, and whether it begins with this sweep. */
  add(live: Trace, averages: number, simulated: boolean): { average: Trace; restarted: boolean } {
    if (this.average && !onSameGrid(this.average, live)) {
      this.running = this.hold = null;
      this.change = new SuddenChange();
    }
    const powers = powersOf(live);
    if (this.breaksCalm(powers, averages)) this.running = null;
    const restarted = this.running === null;
    this.running ??= new RunningAverage(live.levels.length, averages);
    this.hold ??= new TraceHold(live.levels.length);
    this.average = this.running.add(live, powers);
    const traces = { live, average: this.average, ...this.hold.add(live) };
    for (const [layer, trace] of Object.entries(traces)) this.publish(layer as TraceLayer, trace);
    this.showReference(`reference/${this.jobId}/${simulated ? 'simulated' : 'measured'}`);
    return { average: this.average, restarted };
  }

  restartAverage(): void {
    this.running = null;
  }

  resetHold(): void {
    this.hold = null;
  }

  saveReference(): void {
    if (!this.average || this.referenceKey === null) throw new UserError('There is no trace to save yet.');
    this.documents.write(this.referenceKey, toSavedTrace(this.average));
    this.publish('reference', this.average);
  }

  /** Takes all that the job has made off every screen. */
  withdraw(): void {
    for (const part of JOB_PARTS) this.feed.withdraw(jobTopic(this.jobId, part));
  }

  /**
   * A sudden change restarts the average, or a fault would take the average's whole length to show.
   * A spectrum that changes all the time, as with bursts, is never calm, and so keeps its full average.
   */
  private breaksCalm(powers: Float32Array, averages: number): boolean {
    // The ratio to a single sweep has tails too long to judge.
    if (!this.running || this.running.sweeps < 2) return false;
    const changed = this.change.isIn(powers, this.running.meanPowers, this.running.sweeps);
    this.calmSweeps = changed ? 0 : this.calmSweeps + 1;
    if (this.calmSweeps >= averages) this.restartsSinceCalm = 0;
    return changed && this.restartsSinceCalm++ < MAX_RESTARTS_IN_A_ROW;
  }

  private showReference(key: string): void {
    if (key === this.referenceKey) return;
    this.referenceKey = key;
    const saved = this.documents.read(key, savedTraceSchema);
    if (saved) this.publish('reference', saved.value);
    else this.feed.withdraw(jobTopic(this.jobId, 'reference'));
  }

  private publish(layer: TraceLayer, trace: Trace): void {
    this.feed.publish({ topic: jobTopic(this.jobId, layer), trace });
  }
}
