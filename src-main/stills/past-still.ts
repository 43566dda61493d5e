import type { Alarm } from '@shared/alarms/alarm';
import { jobIdOf, type JobKind } from '@shared/api/state';
import type { Still, StillJob } from '@shared/api/still';
import { planInForce, planOf, plansSchema, type Plan } from '@shared/plan/plan';
import { setupSchema, type SignalPath, type View } from '@shared/setup/setup';
import { bandAround } from '@shared/spectrum/band-power';
import { checkTransmitter } from '@shared/transmit/check-transmitter';
import type { Database } from 'better-sqlite3';
import { alarmsIn, stepsOf } from '../history/tables/alarm-journal';
import { documentAt } from '../history/tables/document-versions';
import { gapsIn } from '../history/tables/gaps';
import { neighbourMs, spectrumAt, type LoggedSpectrum } from '../history/tables/spectra';
import { calmSpectrumIntervalMs } from '../monitoring/jobs/spectrum-pace';
import { readBand, stillJob, unseenJob, type Measured } from './still-job';

const TITLES = { wide: 'wide view', beacon: 'beacon', transmit: 'transmit window' } as const;
type LoggedKind = keyof typeof TITLES & JobKind;

/** A slow analyzer may leave this long between two traces of a job that is running well. */
const LONGEST_PAUSE_MS = 120_000;
/** Rain cancels out of an EIRP only if beacon and carrier were read this close in time. */
const SAME_WEATHER_MS = 3000;

function kindsOf(path: SignalPath): LoggedKind[] {
  if (path.direction === 'transmit') return ['transmit'];
  return path.beacon ? ['wide', 'beacon'] : ['wide'];
}

/** Why a spectrum cannot stand for that moment, or null when it can. */
function whyStale(
  db: Database,
  path: SignalPath,
  jobId: string,
  spectrum: LoggedSpectrum | null,
  timeMs: number,
): string | null {
  const gap = gapsIn(db, { fromMs: timeMs, toMs: timeMs }).find(
    ({ instrumentId }) => instrumentId === path.instrumentId,
  );
  if (gap) return gap.cause;
  if (spectrum) {
    const usualMs = 2 * calmSpectrumIntervalMs(spectrum.trace.levels.length);
    const pauseMs = (neighbourMs(db, jobId, timeMs, 'after') ?? Infinity) - spectrum.timeMs;
    if (timeMs - spectrum.timeMs <= usualMs || (pauseMs <= LONGEST_PAUSE_MS && wasRunning(db, timeMs)))
      return null;
  }
  return wasRunning(db, timeMs)
    ? 'No spectrum is stored for this time. The trends may still have it.'
    : 'The station was not running.';
}

function wasRunning(db: Database, timeMs: number): boolean {
  return (
    db.prepare('SELECT 1 FROM sessions WHERE is_run AND ? BETWEEN start_ms AND end_ms').get(timeMs) !==
    undefined
  );
}

function measureAgain(
  db: Database,
  path: SignalPath,
  { trace, beacon, timeMs }: LoggedSpectrum,
  plan: Plan,
  onScreen: boolean,
): Measured {
  if (path.direction === 'transmit')
    return { result: checkTransmitter(trace, path.uplinks, path.intermodLimitDb) };
  if (beacon) return { result: beacon };
  if (!onScreen) return {};
  const seen = spectrumAt(db, jobIdOf(path.id, 'beacon'), timeMs + SAME_WEATHER_MS / 2);
  const tone = seen && timeMs - seen.timeMs < SAME_WEATHER_MS ? seen.beacon?.tone : null;
  const band =
    path.beacon && bandAround(tone?.frequencyHz ?? path.beacon.frequencyHz, path.beacon.searchSpanHz);
  return readBand(trace, plan, () => band && { band, levelDbm: tone?.levelDbm ?? null });
}

/** The journal keeps each alarm as it ended, so its words and its handling are wound back. */
function alarmAt(db: Database, alarm: Alarm, timeMs: number): Alarm {
  const steps = stepsOf(db, alarm.id).filter((step) => step.timeMs <= timeMs);
  const calledAt = steps.findLastIndex(({ type }) => type === 'raised' || type === 'escalated');
  const { detail, severity } = steps[calledAt] ?? alarm;
  const acknowledgement =
    steps.slice(calledAt + 1).find(({ type }) => type === 'acknowledged')?.signature ?? null;
  return { ...alarm, detail, severity, acknowledgement, returnedMs: null, shelf: null };
}

const NO_VIEW: View = {
  centerHz: 1e9,
  spanHz: 1e6,
  rbwHz: null,
  vbwHz: null,
  referenceLevelDbm: 0,
  averages: 1,
};

/** The station at a moment of its history, measured again with the set-up and the plans that applied then. */
export function stillOfPast(db: Database, timeMs: number, shownJobId: string | null): Still {
  const paths = documentAt(db, 'setup', timeMs, setupSchema)?.paths ?? [];
  const plans = documentAt(db, 'plans', timeMs, plansSchema) ?? {};
  let simulated =
    db.prepare('SELECT 1 FROM sessions WHERE simulated AND ? BETWEEN start_ms AND end_ms').get(timeMs) !==
    undefined;

  const jobOf = (path: SignalPath, kind: LoggedKind): StillJob => {
    const [jobId, name] = [jobIdOf(path.id, kind), `${path.name} ${TITLES[kind]}`];
    const spectrum = spectrumAt(db, jobId, timeMs);
    const problem = whyStale(db, path, jobId, spectrum, timeMs);
    if (!spectrum || problem !== null) {
      const watched =
        path.direction === 'receive' ? path.view : { ...NO_VIEW, centerHz: path.uplinks[0]!.centerHz };
      return unseenJob(path, kind, name, watched, problem!);
    }
    simulated ||= spectrum.simulated;
    // The Fade screen shows the beacon beside the carriers' margins.
    const onScreen = shownJobId === null || shownJobId.startsWith(`${path.id}/`);
    const plan = planInForce(planOf(plans, path.id), spectrum.simulated);
    const still = stillJob(
      path,
      kind,
      name,
      spectrum.trace,
      measureAgain(db, path, spectrum, plan, onScreen),
    );
    return onScreen ? still : { ...still, trace: null };
  };

  const jobs = paths.flatMap((path) => kindsOf(path).map((kind) => jobOf(path, kind)));
  const alarms = alarmsIn(db, { fromMs: timeMs, toMs: timeMs })
    .filter(({ raisedMs, returnedMs }) => raisedMs <= timeMs && timeMs < (returnedMs ?? Infinity))
    .map((alarm) => alarmAt(db, alarm, timeMs));
  return { timeMs, simulated, paths, jobs, alarms };
}
