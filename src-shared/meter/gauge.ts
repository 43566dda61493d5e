import type { BeaconWindowShape } from '../beacon/beacon-search';
import type { Trace } from '../spectrum/trace';
import type { MeterLevels } from './meter';

/** How the meter sweeps and reads one kind of target. */
export interface Gauge {
  readonly window: BeaconWindowShape;
  /** Null when the trace has too few points. The trace may be an average. */
  read(trace: Trace): MeterLevels | null;
  /** Once for each sweep, with what came of it. Times are monotonic. */
  follow?(levels: MeterLevels, nowMs: number): void;
}
