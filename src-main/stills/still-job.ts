import { jobIdOf, type JobKind, type JobResult, type JobState } from '@shared/api/state';
import type { StillJob } from '@shared/api/still';
import { analyzeSpectrum } from '@shared/carriers/analyze-spectrum';
import type { Tone } from '@shared/carriers/types';
import { reportBand, type BandReport, type BeaconSighting } from '@shared/plan/band-report';
import { planConditions } from '@shared/plan/band-rules';
import { CarrierTracker } from '@shared/plan/carrier-tracker';
import type { Plan } from '@shared/plan/plan';
import type { SignalPath, View } from '@shared/setup/setup';
import { toSavedTrace } from '@shared/spectrum/saved-trace';
import { stopHz, type Trace } from '@shared/spectrum/trace';

export function viewOf(trace: Trace): View {
  const { startHz, settings } = trace;
  const spanHz = stopHz(trace) - startHz;
  return {
    centerHz: startHz + spanHz / 2,
    spanHz,
    rbwHz: settings.rbwHz,
    vbwHz: null,
    referenceLevelDbm: 0,
    averages: 1,
  };
}

export interface Measured {
  result?: JobResult;
  report?: BandReport;
  faults?: StillJob['faults'];
  notes?: string[];
}

function blankJob(path: SignalPath, kind: JobKind, name: string, view: View): JobState {
  return {
    ...{ id: jobIdOf(path.id, kind), kind, pathId: path.id, name, view, applied: view, segments: 1 },
    ...{ sweepAgeMs: null, sweepsPerSecond: null, stale: false, paused: false, problem: null },
    ...{ overloaded: false, levelUnit: 'dBm', adjustments: [], result: null },
  };
}

/** An RF trace and what was made of it, as the job that the screens would show had it just been swept. */
export function stillJob(
  path: SignalPath,
  kind: JobKind,
  name: string,
  trace: Trace,
  { result, report, faults = [], notes = [] }: Measured,
): StillJob {
  const measured = {
    overloaded: trace.overloaded === true,
    levelUnit: trace.unit,
    adjustments: notes,
    result: result ?? null,
  };
  const job = { ...blankJob(path, kind, name, viewOf(trace)), ...measured };
  return { job, trace: toSavedTrace(trace), report: report ?? null, faults };
}

/** A job of which nothing is known at that moment. */
export function unseenJob(
  path: SignalPath,
  kind: JobKind,
  name: string,
  view: View,
  problem: string,
): StillJob {
  const job = { ...blankJob(path, kind, name, view), applied: null, stale: true, problem };
  return { job, trace: null, report: null, faults: [] };
}

/** Reads one trace against a plan, with no memory of the traces before it. */
export function readBand(
  trace: Trace,
  plan: Plan,
  beaconIn: (tones: Tone[]) => BeaconSighting | null,
): Required<Omit<Measured, 'result'>> {
  const analysis = analyzeSpectrum(trace);
  const tracker = new CarrierTracker(plan.carriers);
  const report = reportBand({ trace, analysis, plan, tracker, beacon: beaconIn(analysis.tones) });
  const faults = planConditions('', plan, report, { isRaised: () => false, deadbandDb: 0 }).map(
    ({ key, kind }) => ({ key, kind }),
  );
  return { report, faults, notes: analysis.problem === null ? [] : [analysis.problem] };
}
