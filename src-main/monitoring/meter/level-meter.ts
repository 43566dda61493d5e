import { isDeepStrictEqual } from 'node:util';
import { UserError } from '@shared/errors';
import { carrierGauge, noiseGauge } from '@shared/meter/band-gauges';
import { BeaconGauge } from '@shared/meter/beacon-gauge';
import type { Gauge } from '@shared/meter/gauge';
import type { MeterReading, MeterResult, MeterTarget } from '@shared/meter/meter';
import { PeakMemory } from '@shared/meter/peak-memory';
import { whyUnreachable } from '@shared/setup/reach';
import type { ReceivePath } from '@shared/setup/setup';
import type { Cancel, Clock } from '@shared/time/clock';
import { beaconOf } from '../fade/clear-sky-commands';
import type { Job } from '../jobs/job';
import type { Station } from '../station';
import { freshReading } from './fresh-reading';
import { MeterWindow } from './meter-window';

export interface MeterLease {
  /** Rejects with a UserError when the analyzer is lost, refuses or is overloaded. */
  measure(dwellMs: number, signal?: AbortSignal): Promise<MeterReading>;
  subscribe(listener: (reading: MeterReading) => void): Cancel;
  release(): void;
}

/** Long enough to go from one of its views to another, or to reload the page. */
const UNWATCHED_LIFE_MS = 2000;
/** A best level outlasts a look at the spectrum, and not a change in the weather. */
const MEMORY_LIFE_MS = 10 * 60_000;

/**
 * Gives one analyzer wholly to one signal. A viewer's meter lasts while it is on a screen, and a held
 * one until it is released, so that monitoring never stays paused by oversight.
 */
export class LevelMeter {
  private running: { job: Job; window: MeterWindow; wantedAtMs: number } | null = null;
  private last: { path: ReceivePath; window: MeterWindow; endedAtMs: number } | null = null;

  constructor(
    private readonly station: Station,
    private readonly clock: Clock,
  ) {}

  get job(): Job | null {
    return this.running?.job ?? null;
  }

  get purpose(): string {
    return this.running?.window.heldFor ?? 'the level meter';
  }

  /** Null unless it runs on this path and is fresh. */
  result(pathId: string): MeterResult | null {
    const { job } = this;
    return job?.path.id === pathId && !job.stale && job.result?.kind === 'meter' ? job.result : null;
  }

  get window(): MeterWindow {
    if (!this.running || this.running.job.stale) throw new UserError('The level meter has no fresh reading.');
    return this.running.window;
  }

  start(pathId: string, target: MeterTarget): MeterWindow {
    const path = this.station.path(pathId);
    if (path.direction !== 'receive') throw new UserError('The level meter needs a receive path.');
    if (this.running?.job.path === path && isDeepStrictEqual(this.running.window.target, target))
      return this.running.window;
    this.refuseWhileHeld();
    const gauge = this.gaugeFor(path, target);
    const reason = whyUnreachable(path, gauge.window.centerHz, gauge.window.spanHz);
    if (reason !== null) throw new UserError(reason);

    this.end();
    const nowMs = this.clock.monotonicMs();
    const { last } = this;
    const resumes =
      last?.path === path &&
      isDeepStrictEqual(last.window.target, target) &&
      nowMs - last.endedAtMs < MEMORY_LIFE_MS;
    const window = new MeterWindow(
      path,
      target,
      gauge,
      resumes ? last.window.memory : new PeakMemory(),
      this.clock,
    );
    this.running = { job: this.station.newJob(path, window), window, wantedAtMs: nowMs };
    this.pauseOthers();
    return window;
  }

  /** Also for jobs that a change of set-up has made meanwhile. */
  pauseOthers(): void {
    const { job: meter } = this;
    for (const job of this.station.jobs)
      if (job !== meter && job.path.instrumentId === meter?.path.instrumentId) job.pause();
  }

  stop(): void {
    this.refuseWhileHeld();
    this.end();
  }

  hold(pathId: string, target: MeterTarget, purpose: string): MeterLease {
    this.refuseWhileHeld();
    const window = this.start(pathId, target);
    window.heldFor = purpose;
    let released = false;
    const trouble = (): string | null => {
      if (released || this.running?.window !== window)
        return 'The level meter was stopped, or its signal path was changed.';
      const { job } = this.running;
      return (
        this.station.links.find((link) => link.setup.id === job.path.instrumentId)?.silence ??
        job.state.problem
      );
    };
    return {
      measure: (dwellMs, signal) => freshReading(window, { dwellMs, clock: this.clock, trouble, signal }),
      subscribe(listener) {
        window.listeners.add(listener);
        return () => void window.listeners.delete(listener);
      },
      release() {
        if (!released) window.heldFor = null;
        released = true;
      },
    };
  }

  endUnwanted(isFocused: (jobId: string) => boolean): void {
    const { running } = this;
    if (!running) return;
    const nowMs = this.clock.monotonicMs();
    if (running.window.heldFor !== null || isFocused(running.job.id)) running.wantedAtMs = nowMs;
    if (nowMs - running.wantedAtMs > UNWATCHED_LIFE_MS) this.end();
  }

  /** Whoever holds it learns of this at their next reading. */
  end(): void {
    if (!this.running) return;
    const { job, window } = this.running;
    job.layers.withdraw();
    window.interrupt();
    this.last = { path: job.path as ReceivePath, window, endedAtMs: this.clock.monotonicMs() };
    this.running = null;
  }

  private refuseWhileHeld(): void {
    const purpose = this.running?.window.heldFor;
    if (purpose) throw new UserError(`The level meter is in use for ${purpose}.`);
  }

  private gaugeFor(path: ReceivePath, target: MeterTarget): Gauge {
    if (target.kind === 'carrier') return carrierGauge(target.centerHz, target.symbolRateHz);
    if (target.kind === 'noise') return noiseGauge(target.centerHz, target.spanHz);
    return new BeaconGauge(beaconOf(this.station, path.id).window.frequencyHz, path.beacon!.searchSpanHz);
  }
}
