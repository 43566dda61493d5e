import { clamp } from '@shared/statistics';
import { fromDb, toDb } from '@shared/units/decibels';
import { looksPerPoint } from '../../analyzer/detector';
import type { Bench } from '../personality';
import { Random } from '../../random';
import { acquire, type Acquisition } from './acquire';
import type { Detection, Model, Scale, TraceMode } from './models';

const FASTEST_SWEEP_MS = 40;
const MS_PER_POINT = 0.01;
const NARROWEST_RBW_HZ = 10;
const WIDEST_VBW_HZ = 10e6;
const AVERAGED_SWEEPS = 10;

/** An analyzer that sweeps on command, with no protocol. It keeps no timer: a sweep is computed when it is read. */
export class SweptAnalyzer {
  centerHz = 1.5e9;
  spanHz = 1e9;
  rbwHz = 1e6;
  /** As if the last user had been smoothing a trace. */
  vbwHz = 10e3;
  referenceLevelDbm = 0;
  attenuationDb = 10;
  points: number;
  detection: Detection = 'highest';
  scale: Scale = 'log';
  traceMode: TraceMode = 'write';
  private continuous = true;
  private running: { endMs: number; acquisition: Acquisition } | null = null;
  private shown: { key: string; levels: Float32Array } | null = null;
  private sweeps = 0;

  constructor(
    private readonly model: Model,
    private readonly bench: Bench,
  ) {
    this.points = model.points;
  }

  get isContinuous(): boolean {
    return this.continuous;
  }

  get sweepTimeMs(): number {
    const dwellMs = (1000 * looksPerPoint(this)) / this.rbwHz;
    return Math.round(Math.max(FASTEST_SWEEP_MS, MS_PER_POINT * this.points, dwellMs));
  }

  get remainingMs(): number {
    return Math.max(0, (this.running?.endMs ?? 0) - this.bench.clock.monotonicMs());
  }

  /** The span gives way to the centre. */
  tune(centerHz: number, spanHz: number): void {
    this.centerHz = clamp(centerHz, 50, this.model.highestHz - 50);
    this.spanHz = clamp(spanHz, 0, 2 * Math.min(this.centerHz, this.model.highestHz - this.centerHz));
  }

  setRbw(wantedHz: number): void {
    this.rbwHz = this.stepFor(clamp(wantedHz, NARROWEST_RBW_HZ, this.model.widestRbwHz));
  }

  setVbw(wantedHz: number): void {
    this.vbwHz = this.stepFor(clamp(wantedHz, 1, WIDEST_VBW_HZ));
  }

  setContinuous(continuous: boolean): void {
    this.continuous = continuous;
    this.bench.panel.held = !continuous;
  }

  /** Ignored in continuous mode. */
  trigger(): void {
    if (this.continuous) return;
    this.catchUp();
    this.running = {
      endMs: this.bench.clock.monotonicMs() + this.sweepTimeMs,
      acquisition: this.acquisition,
    };
  }

  /** The last complete sweep, whatever has been set since. Null when there has been none. */
  levelsDbm(): Float32Array | null {
    if (this.continuous)
      this.running = { endMs: this.bench.clock.monotonicMs(), acquisition: this.acquisition };
    this.catchUp();
    return this.shown?.levels ?? null;
  }

  private get acquisition(): Acquisition {
    const { centerHz, spanHz, points, rbwHz, vbwHz, attenuationDb, detection, scale } = this;
    const stepHz = Math.max(spanHz / (points - 1), 1e-6);
    const grid = { startHz: centerHz - spanHz / 2, stepHz, pointCount: points };
    return { grid, rbwHz, vbwHz, attenuationDb, detection, scale };
  }

  private catchUp(): void {
    if (!this.running || this.remainingMs > 0) return;
    const { endMs, acquisition } = this.running;
    const { sky, seed } = this.bench;
    const levels = acquire(sky.signalAt(endMs), acquisition, new Random(seed, ++this.sweeps, endMs));
    const key = JSON.stringify(acquisition);
    const earlier = this.traceMode !== 'write' && this.shown?.key === key ? this.shown.levels : null;
    this.shown = { key, levels: earlier?.map((old, index) => this.merge(old, levels[index]!)) ?? levels };
    this.running = null;
  }

  private merge(oldDbm: number, newDbm: number): number {
    if (this.traceMode === 'max-hold') return Math.max(oldDbm, newDbm);
    if (this.scale !== 'power') return oldDbm + (newDbm - oldDbm) / AVERAGED_SWEEPS;
    return toDb(fromDb(oldDbm) + (fromDb(newDbm) - fromDb(oldDbm)) / AVERAGED_SWEEPS);
  }

  private stepFor(wantedHz: number): number {
    const stepsHz = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7].flatMap((decadeHz) =>
      this.model.steps.map((step) => (step * decadeHz) / 10),
    );
    const belowHz = stepsHz.findLast((hz) => hz <= wantedHz)!;
    const aboveHz = stepsHz.find((hz) => hz >= wantedHz)!;
    return this.model.roundsDown || wantedHz / belowHz < aboveHz / wantedHz ? belowHz : aboveHz;
  }
}
