import type { AppliedSettings } from '@shared/instruments/sweep-settings';
import type { Clock } from '@shared/time/clock';
import { fromDb, toDb } from '@shared/units/decibels';
import { gridFor, MAX_POINTS, nearestSettings } from './analyzer-limits';
import { detect, looksPerPoint, type Grid } from './detector';
import { Random } from '../random';
import type { InputSignal } from '../sky/signals';

const THERMAL_NOISE_DBM_PER_HZ = -174;
const NOISE_FIGURE_DB = 19;
/** Above this reference level the input attenuator comes in, and the noise figure rises with it. */
const UNATTENUATED_LEVEL_DBM = -10;
const FULL_SWEEP_MS = 200;
const FASTEST_SWEEP_MS = 40;

const POWER_ON_SETTINGS: AppliedSettings = {
  centerHz: 1550e6,
  spanHz: 1200e6,
  rbwHz: 1e6,
  vbwHz: null,
  referenceLevelDbm: -10,
};

export interface SignalSource {
  signalAt(monotonicMs: number): InputSignal;
}

export interface SimulatedSweep extends Grid {
  counter: number;
  sweepTimeMs: number;
  overloaded: boolean;
  levelsDbm: Float32Array;
}

interface CompletedSweep {
  counter: number;
  endMs: number;
  settings: AppliedSettings;
  result?: SimulatedSweep;
}

/** A free-running analyzer with no protocol. It keeps no timer: a sweep is computed when it is asked for. */
export class SimulatedAnalyzer {
  private current = POWER_ON_SETTINGS;
  private tunedMs: number;
  private sweepsBeforeTuning = 0;
  private completed: CompletedSweep | null = null;

  constructor(
    private readonly source: SignalSource,
    private readonly clock: Clock,
    private readonly seed: number,
  ) {
    this.tunedMs = clock.monotonicMs();
  }

  get settings(): AppliedSettings {
    return this.current;
  }

  /** Abandons the sweep under way. The last complete one stays on show until the next is done. */
  tune(wanted: AppliedSettings): void {
    this.catchUp();
    this.sweepsBeforeTuning = this.completed?.counter ?? 0;
    this.current = nearestSettings(wanted);
    this.tunedMs = this.clock.monotonicMs();
  }

  /** Null until the first sweep is complete. */
  lastSweep(): SimulatedSweep | null {
    this.catchUp();
    return this.completed && (this.completed.result ??= this.measure(this.completed));
  }

  private catchUp(): void {
    const periodMs = sweepTimeMs(this.current);
    const sweeps = Math.floor((this.clock.monotonicMs() - this.tunedMs) / periodMs);
    const counter = this.sweepsBeforeTuning + sweeps;
    if (sweeps > 0 && counter !== this.completed?.counter) {
      this.completed = { counter, endMs: this.tunedMs + sweeps * periodMs, settings: this.current };
    }
  }

  private measure({ counter, endMs, settings }: CompletedSweep): SimulatedSweep {
    const signal = this.source.signalAt(endMs);
    const grid = gridFor(settings);
    const attenuationDb = Math.max(0, settings.referenceLevelDbm - UNATTENUATED_LEVEL_DBM);
    const detector = {
      rbwHz: settings.rbwHz,
      looks: looksPerPoint(settings),
      ownNoiseMwPerHz: fromDb(THERMAL_NOISE_DBM_PER_HZ + NOISE_FIGURE_DB + attenuationDb),
    };
    // The mixer sees the whole input, not only the span.
    const inputMw = [...signal.bands, ...signal.tones].reduce(
      (sum, each) => sum + each.powerMw,
      signal.floorPowerMw,
    );
    return {
      ...grid,
      counter,
      sweepTimeMs: sweepTimeMs(settings),
      overloaded: toDb(inputMw) > settings.referenceLevelDbm,
      levelsDbm: detect(signal, grid, detector, new Random(this.seed, counter, settings.centerHz)),
    };
  }
}

function sweepTimeMs(settings: AppliedSettings): number {
  const processingMs = (FULL_SWEEP_MS * gridFor(settings).pointCount) / MAX_POINTS;
  // A filter yields one independent look in about 1 / RBW.
  const dwellMs = (1000 * looksPerPoint(settings)) / settings.rbwHz;
  return Math.round(Math.max(FASTEST_SWEEP_MS, processingMs, dwellMs));
}
