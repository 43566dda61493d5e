import type { AlarmEngine } from '@shared/alarms/alarm-engine';
import { sweepRefused } from '@shared/alarms/station-rules';
import { jobIdOf, type JobResult, type JobState } from '@shared/api/state';
import { jobTopic } from '@shared/api/topics';
import { messageOf } from '@shared/errors';
import { quantityOnScale, type Reading } from '@shared/history/quantities';
import type { SweepRequest } from '@shared/instruments/sweep-settings';
import type { BandReport } from '@shared/plan/band-report';
import { toIfHz, toRfHz, toRfTrace } from '@shared/setup/frequency-conversion';
import type { SignalPath, View } from '@shared/setup/setup';
import type { LevelUnit, Trace } from '@shared/spectrum/trace';
import { onScale } from '@shared/units/level-scale';
import type { Clock } from '@shared/time/clock';
import type { Feed } from '../../api/feed';
import type { History } from '../../history/history';
import { spectrumWrite, waitingBytesOf } from '../../history/tables/spectra';
import type { Sweep } from '../../instruments/analyzer';
import type { LinkJob } from '../instrument-link';
import type { Findings, Monitor } from './monitor';
import { RecentSpectra } from './recent-spectra';
import { SpectrumPace } from './spectrum-pace';
import { SweepPace } from './sweep-pace';
import { TraceLayers } from './trace-layers';

export interface JobContext {
  clock: Clock;
  alarms: AlarmEngine;
  history: History;
  feed: Feed;
}

/** The way from a sweep to the screen and the log: to RF, averaged, measured, alarmed, stored. */
export class Job implements LinkJob {
  readonly id: string;
  readonly name: string;
  readonly revisitMs: number | null;
  readonly layers: TraceLayers;
  readonly recent = new RecentSpectra();
  /** The latest readings, logged or not. */
  readings: Reading[] = [];
  result: JobResult | null = null;
  simulated = false;
  overloaded = false;
  paused = false;
  levelUnit: LevelUnit = 'dBm';

  private applied: View | null = null;
  private segments = 1;
  private adjustments: string[] = [];
  private problem: string | null = null;
  private conditionKeys = new Set<string>();
  private measuredSlot: number | null = null;
  private loggedSlot: number | null = null;
  private readonly spectrumPace = new SpectrumPace();
  private readonly pace = new SweepPace();

  constructor(
    readonly path: SignalPath,
    readonly monitor: Monitor,
    private readonly context: JobContext,
  ) {
    this.id = jobIdOf(path.id, monitor.kind);
    this.name = `${path.name} ${monitor.title}`;
    this.revisitMs = monitor.revisitMs;
    this.layers = new TraceLayers(this.id, context.feed, context.history.documents);
  }

  /** A close look or the level meter is one viewer's business: it raises no alarm and logs nothing. */
  get onDuty(): boolean {
    return this.monitor.kind !== 'look' && this.monitor.kind !== 'meter';
  }

  get stale(): boolean {
    return this.problem !== null || this.pace.isStale(this.context.clock.monotonicMs());
  }

  get state(): JobState {
    const { id, name, applied, stale, paused, overloaded, problem, adjustments, result } = this;
    return {
      ...{ id, name, applied, stale, paused, overloaded, problem, adjustments, result },
      segments: this.segments,
      levelUnit: this.levelUnit,
      kind: this.monitor.kind,
      pathId: this.path.id,
      view: this.monitor.view(),
      sweepAgeMs: this.pace.ageMs(this.context.clock.monotonicMs()),
      sweepsPerSecond: this.pace.sweepsPerSecond,
    };
  }

  request(): SweepRequest {
    const { centerHz, spanHz, rbwHz, vbwHz, referenceLevelDbm } = this.monitor.view();
    return { centerHz: toIfHz(this.path, centerHz), spanHz, rbwHz, vbwHz, referenceLevelDbm };
  }

  accept(sweep: Sweep, simulated: boolean): void {
    const { averages } = this.monitor.view();
    const { average, restarted } = this.layers.add(toRfTrace(this.path, sweep.trace), averages, simulated);
    this.recent.add(average, this.context.clock.nowMs());
    // Neither the start of a fault nor the end of its delay waits for the next regular measurement.
    if (restarted || (this.onDuty && this.context.alarms.awaitsReport(this.id))) this.measuredSlot = null;
    this.simulated = simulated;
    this.paused = false;
    this.applied = { ...sweep.applied, centerHz: toRfHz(this.path, sweep.applied.centerHz), averages };
    this.levelUnit = sweep.trace.unit;
    this.segments = sweep.segments ?? 1;
    this.adjustments = sweep.adjustments;
    this.overloaded = average.overloaded === true;
    this.pace.record(this.context.clock.monotonicMs());

    try {
      this.measure(average);
    } catch (error) {
      // One job that cannot measure must not take its analyzer's other jobs down.
      this.refused(messageOf(error), simulated);
    }
  }

  refused(cause: string, simulated: boolean): void {
    this.problem = cause;
    this.paused = false;
    if (this.onDuty) this.context.alarms.reportOnly(this.id, sweepRefused(this.name, cause), simulated);
  }

  interrupt(): void {
    this.layers.restartAverage();
    this.pace.interrupt();
    this.monitor.interrupt?.();
    if (this.onDuty) this.context.alarms.interrupt(this.id);
  }

  /** Until its next sweep. */
  pause(): void {
    if (this.paused) return;
    this.paused = true;
    this.interrupt();
    this.monitor.pause?.();
  }

  /** Reads the latest average again, as after a change of plan, without logging or judging it. */
  measureNow(): BandReport | undefined {
    return this.layers.average ? this.findingsOf(this.layers.average).report : undefined;
  }

  private findingsOf(trace: Trace): Findings {
    const { alarms, clock, feed } = this.context;
    const findings = this.monitor.measure(trace, {
      timeMs: clock.nowMs(),
      simulated: this.simulated,
      standing: alarms.standing(this.id),
    });
    if (findings.report) feed.publish({ topic: jobTopic(this.id, 'band'), report: findings.report });
    if (findings.result?.kind === 'meter')
      feed.publish({ topic: jobTopic(this.id, 'meter'), meter: findings.result });
    return findings;
  }

  private measure(trace: Trace): void {
    const { alarms, clock, history } = this.context;
    const { monitor, simulated, overloaded } = this;
    const timeMs = clock.nowMs();
    const slot = Math.floor(timeMs / Math.max(1, monitor.measureEveryMs));
    if (slot === this.measuredSlot) return;
    this.measuredSlot = slot;

    const { result, readings, conditions } = this.findingsOf(trace);
    this.problem = null;
    this.result = result;
    if (!this.onDuty) return;

    // An overloaded analyzer's levels are wrong, so they are neither logged nor judged.
    this.readings = overloaded
      ? []
      : readings.map((each) => ({ ...each, quantity: quantityOnScale(each.quantity, trace.unit) }));
    const faultBegins = conditions.some(({ key }) => !this.conditionKeys.has(key));
    if (faultBegins) this.recent.faultBegins(timeMs);
    this.conditionKeys = new Set(conditions.map(({ key }) => key));
    if (overloaded) alarms.interrupt(this.id);
    else
      alarms.report(
        this.id,
        conditions.map((each) => ({ ...each, detail: onScale(each.detail, trace.unit) })),
        simulated,
      );

    const beacon = result?.kind === 'beacon' ? result : null;
    if (faultBegins) this.spectrumPace.noteTrouble(clock.monotonicMs());
    if (this.spectrumPace.takes(trace.levels.length, clock.monotonicMs()))
      history.later(spectrumWrite(this.id, { timeMs, trace, simulated, beacon }), waitingBytesOf(trace));

    const logSlot = Math.floor(timeMs / monitor.logEveryMs);
    if (logSlot === this.loggedSlot || this.readings.length === 0) return;
    this.loggedSlot = logSlot;
    history.log(timeMs, this.readings, simulated);
  }
}
