import { isDeepStrictEqual } from 'node:util';
import type { LinkState } from '@shared/api/state';
import { messageOf, UserError } from '@shared/errors';
import type {
  AnalyzerCapabilities,
  AnalyzerIdentity,
  SweepRequest,
} from '@shared/instruments/sweep-settings';
import type { InstrumentSetup } from '@shared/setup/setup';
import type { Clock } from '@shared/time/clock';
import { formatDuration } from '@shared/units/format';
import type { History } from '../history/history';
import { RefusalError, type Analyzer, type ConnectAnalyzer, type Sweep } from '../instruments/analyzer';
import { SegmentedSweep } from '../instruments/segments';
import type { TrafficLogs } from '../instruments/traffic-report';
import { pause } from '../system-clock';
import { AnalyzerLoans, type Loan } from './analyzer-loans';
import { SweepSchedule, type Schedulable } from './sweep-schedule';

/** A job, as the link sees it. */
export interface LinkJob extends Schedulable {
  /** False for a close look, which must not hold up monitoring unnoticed. */
  readonly onDuty: boolean;
  request(): SweepRequest;
  accept(sweep: Sweep, simulated: boolean): void;
  refused(cause: string, simulated: boolean): void;
  /** The link broke: what comes next does not follow on from what came before. */
  interrupt(): void;
  /** The analyzer is given to other work for a good while. */
  pause(): void;
}

export interface LinkContext {
  clock: Clock;
  connect: ConnectAnalyzer;
  traffic: TrafficLogs;
  gaps: Pick<History, 'gapOpened' | 'gapClosed'>;
  jobsOf(instrumentId: string): LinkJob[];
  isFocused(jobId: string): boolean;
  /** The work that has this analyzer to itself, or null. */
  pausedFor(instrumentId: string): string | null;
}

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 5000;
const REFUSED_REST_MS = 5000;
const IDLE_POLL_MS = 250;
const MIN_OVERDUE_MS = 3000;
const OVERDUE_SWEEPS = 3;
/** Pieces that are further apart, as after a pause, are not joined: the dish may have been turned. */
const LONGEST_PIECE_GAP_MS = 20_000;
const REMEMBERED_BREAKS = 100;
/** A shorter loan is like one slow sweep: it leaves no gap, and averages and alarm delays run on across it. */
const LONG_LOAN_MS = 3000;

/** Keeps one analyzer connected and sweeping. Each link runs by itself, so a dead one delays no other. */
export class InstrumentLink {
  identity: AnalyzerIdentity | null = null;
  capabilities: AnalyzerCapabilities | null = null;
  private status: LinkState['status'];
  private problem: string | null = null;
  private warnings: string[] = [];
  private sweeps = 0;
  private lastSweepAtMs: number | null = null;
  /** The sweep under way, and when it should long have ended. */
  private sweeping: { holdsUpDuties: boolean; overdueAtMs: number } | null = null;
  private readonly longestSweepMs = new WeakMap<LinkJob, number>();
  /** Close looks that have held up the monitoring, and are not swept again. */
  private readonly tooSlow = new WeakSet<LinkJob>();
  /** The sweeps that have pieces left, and when each last got one. */
  private unfinished = new WeakMap<LinkJob, { sweep: SegmentedSweep; atMs: number }>();
  private breaksAtMs: number[] = [];
  private dataUntilMs: number;
  private gap: 'lost' | 'paused' | null = null;
  private retryMs = FIRST_RETRY_MS;
  private readonly schedule = new SweepSchedule();
  private readonly loans: AnalyzerLoans;
  private readonly stopping = new AbortController();
  private readonly running: Promise<void>;

  /** Waits for `released` before connecting, since a serial port or an analyzer may take only one client. */
  constructor(
    public setup: InstrumentSetup,
    private readonly context: LinkContext,
    released: Promise<unknown>,
  ) {
    this.status = setup.enabled ? 'connecting' : 'off';
    this.dataUntilMs = context.clock.nowMs();
    this.loans = new AnalyzerLoans(context.clock);
    this.running = released.then(() => (setup.enabled ? this.stayConnected() : undefined));
  }

  get simulated(): boolean {
    return this.identity?.simulated ?? false;
  }

  get state(): LinkState {
    const { status, problem, identity, warnings, sweeps, lastSweepAtMs } = this;
    const sweepAgeMs = lastSweepAtMs === null ? null : this.context.clock.monotonicMs() - lastSweepAtMs;
    return {
      instrumentId: this.setup.id,
      name: this.setup.name,
      status,
      problem,
      identity,
      capabilities: this.capabilities,
      warnings,
      pausedFor: this.loans.purpose ?? this.context.pausedFor(this.setup.id),
      sweeps,
      sweepAgeMs,
    };
  }

  /** Why no data is coming: the link is down, or it is up and has been silent for far longer than a sweep takes. */
  get silence(): string | null {
    const nowMs = this.context.clock.monotonicMs();
    if (this.problem !== null || !this.sweeping || nowMs < this.sweeping.overdueAtMs) return this.problem;
    const silence = `No sweep has arrived for ${formatDuration(nowMs - (this.lastSweepAtMs ?? nowMs))}.`;
    return this.sweeping.holdsUpDuties
      ? `${silence} A viewer’s close look is holding the analyzer.`
      : silence;
  }

  breaksWithin(lastMs: number): number {
    const nowMs = this.context.clock.monotonicMs();
    return this.breaksAtMs.filter((timeMs) => nowMs - timeMs < lastMs).length;
  }

  /** Gives the analyzer to other work between two sweeps. Rejects when it cannot be had, or the work fails. */
  async borrow(loan: Loan): Promise<void> {
    const reason = this.whyNotLent();
    if (reason !== null) throw new UserError(reason);
    await this.loans.ask(loan);
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.loans.refuseWaiting(this.whyNotLent()!);
    await this.running;
    this.closeGap();
  }

  private async stayConnected(): Promise<void> {
    const { clock, connect } = this.context;
    const { signal } = this.stopping;
    while (!signal.aborted) {
      let analyzer: Analyzer | undefined;
      try {
        analyzer = await connect(this.setup.url, {
          clock,
          signal,
          startupCommands: this.setup.startupCommands,
          traffic: this.context.traffic.of(this.setup.url),
        });
        this.identity = analyzer.identity;
        this.warnings = analyzer.warnings;
        this.capabilities = analyzer.capabilities;
        this.unfinished = new WeakMap();
        while (!signal.aborted) await this.serveNext(analyzer);
      } catch (error) {
        if (!signal.aborted) this.lose(messageOf(error));
      }
      await analyzer?.close();
      await pause(clock, this.retryMs, signal);
      this.retryMs = Math.min(2 * this.retryMs, LONGEST_RETRY_MS);
    }
  }

  private whyNotLent(): string | null {
    const { name, id } = this.setup;
    if (this.stopping.signal.aborted) return `The link to ${name} was closed.`;
    if (this.status !== 'connected') return `${name} is not connected. ${this.problem ?? ''}`.trim();
    const pausedFor = this.context.pausedFor(id);
    return pausedFor === null ? null : `${name} is in use for ${pausedFor}.`;
  }

  private async serveNext(analyzer: Analyzer): Promise<void> {
    const jobs = this.context.jobsOf(this.setup.id).filter((each) => !this.tooSlow.has(each));
    const reason = this.whyNotLent();
    if (reason !== null) this.loans.refuseWaiting(reason);
    if (!this.loans.isDue(jobs)) return this.serveNextJob(analyzer, jobs);

    const cancelPause = this.context.clock.after(LONG_LOAN_MS, () => {
      this.openGap('paused', `Monitoring was paused for ${this.loans.purpose}.`);
      for (const job of jobs) job.pause();
    });
    await this.loans.lendNext(analyzer, jobs);
    cancelPause();
  }

  private async serveNextJob(analyzer: Analyzer, jobs: LinkJob[]): Promise<void> {
    const { clock } = this.context;
    const startMs = clock.monotonicMs();
    const inTurn = this.schedule.next(jobs, startMs);
    const job = this.loans.firstOwed(jobs) ?? inTurn;
    if (!job) {
      this.answering();
      return pause(clock, IDLE_POLL_MS, this.stopping.signal);
    }

    // A close look is held to the pace of the jobs that it shares the analyzer with.
    const duties = jobs.filter((each) => each.onDuty);
    const holdsUpDuties = !job.onDuty && duties.length > 0;
    const yardsticks = holdsUpDuties ? duties : [job];
    // A job's first sweep is never overdue: it may rightly be slow.
    const usualMs = Math.max(...yardsticks.map((each) => this.longestSweepMs.get(each) ?? Infinity));
    const overdueAtMs = startMs + Math.max(MIN_OVERDUE_MS, OVERDUE_SWEEPS * usualMs);
    this.sweeping = { holdsUpDuties, overdueAtMs };
    let outcome: Sweep | RefusalError | null;
    try {
      outcome = await this.sweepNextPiece(analyzer, job);
    } catch (error) {
      if (!(error instanceof RefusalError)) throw error;
      outcome = error;
    } finally {
      this.sweeping = null;
    }
    const endMs = clock.monotonicMs();
    this.schedule.served(job.id, startMs, endMs, this.context.isFocused(job.id));
    this.loans.served(job.id);
    // The set-up may have changed during the sweep.
    if (this.stopping.signal.aborted || !this.context.jobsOf(this.setup.id).includes(job)) return;

    this.answering();
    if (outcome instanceof RefusalError) {
      this.schedule.rest(job.id, endMs + REFUSED_REST_MS);
      return job.refused(outcome.message, this.simulated);
    }
    this.longestSweepMs.set(job, Math.max(endMs - startMs, this.longestSweepMs.get(job) ?? 0));
    this.sweeps++;
    this.lastSweepAtMs = endMs;
    if (outcome) job.accept(outcome, this.simulated);
    if (!holdsUpDuties || endMs < overdueAtMs) return;
    this.tooSlow.add(job);
    const took = formatDuration(endMs - startMs);
    job.refused(
      `Stopped: a sweep takes ${took} and holds up the monitoring. Widen the RBW or the VBW.`,
      this.simulated,
    );
  }

  /** Null while the job's sweep has pieces left. */
  private async sweepNextPiece(analyzer: Analyzer, job: LinkJob): Promise<Sweep | null> {
    const { clock } = this.context;
    const request = job.request();
    const begun = this.unfinished.get(job);
    const goesOn =
      begun &&
      isDeepStrictEqual(begun.sweep.request, request) &&
      clock.monotonicMs() - begun.atMs < LONGEST_PIECE_GAP_MS;
    const sweep = goesOn ? begun.sweep : new SegmentedSweep(analyzer, request);
    this.unfinished.delete(job);
    const whole = await sweep.advance();
    if (!whole) this.unfinished.set(job, { sweep, atMs: clock.monotonicMs() });
    return whole;
  }

  /** Not called on connecting alone: an analyzer that connects and then fails to sweep is still lost. */
  private answering(): void {
    this.status = 'connected';
    this.problem = null;
    this.retryMs = FIRST_RETRY_MS;
    const pausedFor = this.context.pausedFor(this.setup.id);
    if (pausedFor === null) this.closeGap();
    else if (this.gap !== 'paused') this.openGap('paused', `Monitoring was paused for ${pausedFor}.`);
    this.dataUntilMs = this.context.clock.nowMs();
  }

  private lose(cause: string): void {
    this.status = 'lost';
    this.problem = cause;
    this.loans.refuseWaiting(this.whyNotLent()!);
    this.context.traffic.of(this.setup.url).note(`Link lost: ${cause}`);
    if (this.gap === 'lost') return;
    this.breaksAtMs = [...this.breaksAtMs.slice(1 - REMEMBERED_BREAKS), this.context.clock.monotonicMs()];
    this.openGap('lost', cause);
    for (const job of this.context.jobsOf(this.setup.id)) job.interrupt();
  }

  private openGap(kind: 'lost' | 'paused', cause: string): void {
    const startMs = this.gap === null ? this.dataUntilMs : this.context.clock.nowMs();
    this.closeGap();
    this.gap = kind;
    const { id: instrumentId, name: instrumentName } = this.setup;
    this.context.gaps.gapOpened({ instrumentId, instrumentName, cause, simulated: this.simulated, startMs });
  }

  private closeGap(): void {
    if (this.gap !== null) this.context.gaps.gapClosed(this.setup.id, this.context.clock.nowMs());
    this.gap = null;
  }
}
