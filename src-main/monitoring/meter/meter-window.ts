import { UserError } from '@shared/errors';
import { DeepReader } from '@shared/meter/deep-reader';
import type { Gauge } from '@shared/meter/gauge';
import type { MeterReading, MeterTarget } from '@shared/meter/meter';
import { NullSearch } from '@shared/meter/null-search';
import type { PeakMemory } from '@shared/meter/peak-memory';
import type { ReceivePath, View } from '@shared/setup/setup';
import type { Trace } from '@shared/spectrum/trace';
import type { Clock } from '@shared/time/clock';
import type { Circumstances, Findings, Monitor } from '../jobs/monitor';

export type SweepListener = (reading: MeterReading, trace: Trace) => void;

const REMEMBERED_SWEEPS = 100;

/** The level meter's job: one target, read on every sweep. */
export class MeterWindow implements Monitor {
  readonly kind = 'meter';
  readonly title = 'level meter';
  readonly revisitMs = null;
  readonly measureEveryMs = 0;
  readonly logEveryMs = Infinity;
  readonly listeners = new Set<SweepListener>();
  heldFor: string | null = null;
  private readonly reader: DeepReader;
  private nullSearch: NullSearch | null = null;
  private n0DbmPerHz = NaN;
  private arrivalsMs: number[] = [];

  constructor(
    private readonly path: ReceivePath,
    readonly target: MeterTarget,
    readonly gauge: Gauge,
    readonly memory: PeakMemory,
    private readonly clock: Clock,
  ) {
    this.reader = new DeepReader(gauge);
  }

  view(): View {
    return {
      ...this.gauge.window,
      vbwHz: null,
      referenceLevelDbm: this.path.view.referenceLevelDbm,
      averages: 1,
    };
  }

  measure(trace: Trace, { timeMs }: Circumstances): Findings {
    const { memory, target, heldFor } = this;
    const nowMs = this.clock.monotonicMs();
    const overloaded = trace.overloaded === true;
    const read = this.reader.add(trace);
    if (!read) throw new UserError('The trace has too few points to measure the noise beside the signal.');
    if (overloaded) this.reader.restart();
    this.gauge.follow?.(read.levels, nowMs);
    this.arrivalsMs = [...this.arrivalsMs.slice(-REMEMBERED_SWEEPS), nowMs];
    const beganMs = this.arrivalsMs.at(-1 - read.sweeps) ?? this.arrivalsMs[0]!;

    const reading = { ...read.levels, timeMs, atMs: (beganMs + nowMs) / 2, overloaded };
    memory.add(reading);
    const nulling = this.nullSearch?.add(reading, memory.lastingDbm) ?? null;
    this.n0DbmPerHz = reading.n0DbmPerHz;
    for (const listener of [...this.listeners]) listener(reading, trace);
    const { bestDbm, wentThrough: wentThroughPeak } = memory;
    return {
      result: { kind: 'meter', target, heldFor, reading, bestDbm, wentThroughPeak, nulling },
      readings: [],
      conditions: [],
    };
  }

  /** Takes the present level as the co-polar one, or forgets it. It never outlasts the meter, since the dish may then be moved. */
  setCoPol(take: boolean): void {
    const { lastingDbm } = this.memory;
    if (take && lastingDbm === null)
      throw new UserError('There is no steady signal to take as the co-polar level.');
    this.nullSearch = take ? new NullSearch(lastingDbm!, this.n0DbmPerHz) : null;
  }

  interrupt(): void {
    this.reader.restart();
    this.memory.interrupt();
    this.arrivalsMs = [];
  }
}
