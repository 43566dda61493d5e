import { jobIdOf, type JobKind, type JobResult } from '@shared/api/state';
import type { StillJob } from '@shared/api/still';
import type { BandReport } from '@shared/plan/band-report';
import type { SignalPath, View } from '@shared/setup/setup';
import { toSavedTrace } from '@shared/spectrum/saved-trace';
import { stopHz, type Trace } from '@shared/spectrum/trace';

export function viewOf(trace: Trace, referenceLevelDbm = 0): View {
  const { startHz, settings } = trace;
  const spanHz = stopHz(trace) - startHz;
  return {
    centerHz: startHz + spanHz / 2,
    spanHz,
    rbwHz: settings.rbwHz,
    vbwHz: null,
    referenceLevelDbm,
    averages: 1,
  };
}

export interface Measured {
  result?: JobResult;
  report?: BandReport;
  faults?: StillJob['faults'];
  notes?: string[];
}

/** An RF trace and what was made of it, as the job that the screens would show had it just been swept. */
export function stillJob(
  path: SignalPath,
  kind: JobKind,
  name: string,
  trace: Trace,
  { result, report, faults = [], notes = [] }: Measured,
): StillJob {
  const view = viewOf(trace);
  const job = {
    ...{ id: jobIdOf(path.id, kind), kind, pathId: path.id, name, view, applied: view, segments: 1 },
    ...{ sweepAgeMs: null, sweepsPerSecond: null, stale: false, paused: false, problem: null },
    ...{
      overloaded: trace.overloaded === true,
      levelUnit: trace.unit,
      adjustments: notes,
      result: result ?? null,
    },
  };
  return { job, trace: toSavedTrace(trace), report: report ?? null, faults };
}
