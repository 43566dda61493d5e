import type { Condition, Standing } from '@shared/alarms/alarm';
import type { JobKind, JobResult } from '@shared/api/state';
import type { Reading } from '@shared/history/quantities';
import type { BandReport } from '@shared/plan/band-report';
import type { View } from '@shared/setup/setup';
import type { Trace } from '@shared/spectrum/trace';

export interface Findings {
  result: JobResult | null;
  report?: BandReport;
  readings: Reading[];
  conditions: Condition[];
}

export interface Circumstances {
  timeMs: number;
  simulated: boolean;
  standing: Standing;
}

/** What one kind of job sweeps, and what it makes of the averaged RF trace. */
export interface Monitor {
  readonly kind: JobKind;
  readonly title: string;
  readonly revisitMs: number | null;
  /** Sweeps that come quicker than this are shown and averaged, but not measured. */
  readonly measureEveryMs: number;
  readonly logEveryMs: number;
  view(): View;
  /** Throws a UserError when the trace cannot serve the job. */
  measure(trace: Trace, circumstances: Circumstances): Findings;
  /** The link broke. */
  interrupt?(): void;
  /** The analyzer has been given to other work. */
  pause?(): void;
}
