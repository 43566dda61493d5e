import { isActive, type Alarm, type Condition } from '@shared/alarms/alarm';
import type { AlarmEngine } from '@shared/alarms/alarm-engine';
import {
  analyzerLost,
  analyzerOverloaded,
  analyzerUnsteady,
  clockSetBack,
  historyOverLimit,
  historySetAside,
  loggingFailed,
  monitoringPaused,
  pruningFailed,
  SET_ASIDE_KEY,
} from '@shared/alarms/station-rules';
import { jobIdOf } from '@shared/api/state';
import { WHOLE_PATH_SINKING } from '@shared/plan/sinking';
import type { Evidence } from '../history/tables/alarm-spectra';
import type { History } from '../history/history';
import type { InstrumentLink } from './instrument-link';
import type { Job } from './jobs/job';

/** The parts of a station that can be at fault. Only jobs on duty are among them. */
export interface StationParts {
  links: InstrumentLink[];
  jobs: Job[];
  history: History;
  demo: boolean;
}

const HISTORY_SOURCE = 'history';
/** Breaks that are each too short for an alarm still lose data. */
const UNSTEADY = { breaks: 4, withinMs: 60_000 };

const linkSource = (instrumentId: string): string => `link:${instrumentId}`;
const jobsOn = (link: InstrumentLink, jobs: Job[]): Job[] =>
  jobs.filter((job) => job.path.instrumentId === link.setup.id);

export function alarmSources({ links, jobs }: StationParts): string[] {
  return [HISTORY_SOURCE, ...links.map((link) => linkSource(link.setup.id)), ...jobs.map((job) => job.id)];
}

/** The alarm that explains why nothing can be known from a job, or what it finds. */
function explanationFor(job: Job, standing: Alarm[]): Alarm | undefined {
  const find = (sourceId: string, key: string): Alarm | undefined =>
    standing.find((alarm) => alarm.sourceId === sourceId && alarm.key === key);
  const link = linkSource(job.path.instrumentId);
  const sinking =
    job.monitor.kind === 'beacon' ? find(jobIdOf(job.path.id, 'wide'), WHOLE_PATH_SINKING) : undefined;
  return (
    find(link, 'lost') ?? find(job.id, 'refused') ?? (sinking && isActive(sinking) ? sinking : undefined)
  );
}

function historyConditions({ problem, setAside, repeatsUntilMs, storage }: History): Condition[] {
  return [
    problem !== null && loggingFailed(problem),
    setAside !== null && historySetAside(setAside),
    repeatsUntilMs !== null && clockSetBack(repeatsUntilMs),
    storage.excess !== null && historyOverLimit(storage.excess),
    storage.problem !== null && problem === null && pruningFailed(storage.problem),
  ].filter((condition) => condition !== false);
}

/** Reports on the links and the history, and sets aside the alarms that theirs explain. */
export function checkHealth(alarms: AlarmEngine, parts: StationParts): void {
  const { links, jobs, history, demo } = parts;
  // An average or an alarm's delay must not reach across a sleep.
  if (history.takeClockBreak()) for (const job of jobs) job.interrupt();
  for (const link of links) {
    const { name, status, pausedFor } = link.state;
    const { silence } = link;
    // A first attempt that is still under way neither confirms nor clears an alarm from before a restart.
    if (status === 'connecting') continue;
    const overloaded = jobsOn(link, jobs)
      .filter((job) => job.overloaded)
      .map((job) => ({ name: job.name, referenceLevelDbm: job.monitor.view().referenceLevelDbm }));
    const overload = overloaded.length > 0 ? [analyzerOverloaded(name, overloaded)] : [];
    const breaks = link.breaksWithin(UNSTEADY.withinMs);
    const unsteady = breaks >= UNSTEADY.breaks ? [analyzerUnsteady(name, breaks, UNSTEADY.withinMs)] : [];
    alarms.report(
      linkSource(link.setup.id),
      [
        ...unsteady,
        ...(pausedFor === null ? [] : [monitoringPaused(name, pausedFor)]),
        ...(silence === null ? overload : [analyzerLost(name, silence)]),
      ],
      demo || link.simulated,
    );
  }
  if (alarms.list.some(({ key, acknowledgement }) => key === SET_ASIDE_KEY && acknowledgement))
    history.setAside = null;
  alarms.report(HISTORY_SOURCE, historyConditions(history), demo);

  const standing = alarms.list.filter((alarm) => alarm.returnedMs === null);
  for (const job of jobs) alarms.suppress(job.id, explanationFor(job, standing)?.title ?? null);
  alarms.endExpiredShelves();
}

/** An analyzer's own alarm shows what one of its jobs saw. */
export function evidenceFor(alarm: Alarm, { links, jobs }: StationParts): Evidence {
  const link = links.find((each) => linkSource(each.setup.id) === alarm.sourceId);
  const candidates = link ? jobsOn(link, jobs) : jobs.filter((job) => job.id === alarm.sourceId);
  const job = candidates.find((each) => each.overloaded) ?? candidates[0];
  return job?.recent.evidenceFor(alarm.sinceMs) ?? {};
}
