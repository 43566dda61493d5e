import { isDeepStrictEqual } from 'node:util';
import { AlarmEngine } from '@shared/alarms/alarm-engine';
import { DEFAULT_POLICY, policySchema, type Policy } from '@shared/alarms/policy';
import type { StationKind, StationState } from '@shared/api/state';
import { UserError } from '@shared/errors';
import { fadeSettingsByPathSchema, type FadeSettingsByPath } from '@shared/fade/settings';
import { plansSchema, type Plans } from '@shared/plan/plan';
import { emptySetup } from '@shared/setup/defaults';
import { whyUnreachable } from '@shared/setup/reach';
import {
  setupSchema,
  type InstrumentSetup,
  type Setup,
  type SignalPath,
  type View,
} from '@shared/setup/setup';
import { every, type Cancel, type Clock } from '@shared/time/clock';
import type { Feed } from '../api/feed';
import { storedAlarms } from '../history/tables/alarm-journal';
import type { History } from '../history/history';
import { StoredDocument } from '../history/stored-document';
import type { ConnectAnalyzer } from '../instruments/analyzer';
import { TrafficLogs } from '../instruments/traffic-report';
import { Scope } from '../scope/scope';
import { CloseLooks } from './close-looks';
import { InstrumentLink, type LinkContext } from './instrument-link';
import { BandView } from './jobs/band-view';
import { Job } from './jobs/job';
import type { Monitor } from './jobs/monitor';
import { LevelMeter } from './meter/level-meter';
import { bandSources, monitorsFor } from './path-monitors';
import { alarmSources, checkHealth, evidenceFor, type StationParts } from './station-health';

export interface StationOptions {
  kind: StationKind;
  clock: Clock;
  connect: ConnectAnalyzer;
  history: History;
  feed: Feed;
  /** Amends the stored set-up, or supplies a first one, before any analyzer is connected. */
  prepare(stored: Setup | null): Setup | null;
}

const HEALTH_PERIOD_MS = 250;

function sameConnection(a: InstrumentSetup, b: InstrumentSetup): boolean {
  return isDeepStrictEqual({ ...a, name: '' }, { ...b, name: '' });
}

/** One ground station at work: it keeps a link for each analyzer and jobs for each signal path, as the set-up says. */
export class Station {
  readonly kind: StationKind;
  readonly history: History;
  readonly alarms: AlarmEngine;
  readonly setup: StoredDocument<Setup>;
  readonly plans: StoredDocument<Plans>;
  readonly policy: StoredDocument<Policy>;
  readonly fadeSettings: StoredDocument<FadeSettingsByPath>;
  readonly traffic: TrafficLogs;
  readonly meter: LevelMeter;
  readonly scope: Scope;
  links: InstrumentLink[] = [];

  private duties: Job[] = [];
  private readonly looks = new CloseLooks();
  private released: Promise<unknown> = Promise.resolve();
  private readonly stopWatchingHealth: Cancel;

  constructor(private readonly options: StationOptions) {
    const { kind, clock, history, prepare } = options;
    this.kind = kind;
    this.history = history;
    this.traffic = new TrafficLogs(clock);
    this.meter = new LevelMeter(this, clock);
    this.scope = new Scope(this, clock);
    this.policy = new StoredDocument(history.documents, kind, 'alarm-policy', policySchema, DEFAULT_POLICY);
    this.policy.follow(() => options.feed.publish({ topic: 'policy', document: this.policy.current }));
    this.alarms = new AlarmEngine(clock, () => this.policy.value, storedAlarms(history.db));
    this.alarms.subscribe((event) =>
      history.alarmEvent(event, event.type === 'raised' ? evidenceFor(event.alarm, this.parts) : {}),
    );
    this.setup = new StoredDocument(history.documents, kind, 'setup', setupSchema, emptySetup());
    this.plans = new StoredDocument(history.documents, kind, 'plans', plansSchema, {});
    this.fadeSettings = new StoredDocument(
      history.documents,
      kind,
      'fade-settings',
      fadeSettingsByPathSchema,
      {},
    );
    this.fadeSettings.follow(() =>
      options.feed.publish({ topic: 'fadeSettings', document: this.fadeSettings.current }),
    );
    const prepared = prepare(this.setup.current.revision === 0 ? null : this.setup.value);
    if (prepared) this.setup.replace(prepared);
    this.setup.follow(() => this.applySetup());
    this.plans.follow(() => options.feed.publish({ topic: 'plans', document: this.plans.current }));
    this.stopWatchingHealth = every(clock, HEALTH_PERIOD_MS, () => this.keepHouse());
  }

  get jobs(): Job[] {
    return [...this.duties, ...this.looks.jobs, ...(this.meter.job ? [this.meter.job] : [])];
  }

  get monitoring(): boolean {
    return this.duties.length > 0;
  }

  get state(): Omit<StationState, 'scenario' | 'dish' | 'antenna'> {
    return {
      kind: this.kind,
      nowMs: this.options.clock.nowMs(),
      simulated: this.kind === 'demo' || this.links.some((link) => link.simulated),
      sessionId: this.history.sessionId,
      loggingProblem: this.history.problem,
      links: this.links.map((link) => link.state),
      jobs: this.jobs.map((job) => job.state),
      alarms: this.alarms.list,
    };
  }

  job(jobId: string): Job {
    const job = this.jobs.find(({ id }) => id === jobId);
    if (!job) throw new UserError('That sweep is no longer running.');
    return job;
  }

  path(pathId: string): SignalPath {
    const path = this.duties.find((job) => job.path.id === pathId)?.path;
    if (!path) throw new UserError('That signal path is no longer being swept.');
    return path;
  }

  lookClosely(pathId: string, view: View): void {
    const path = this.path(pathId);
    const reason = whyUnreachable(path, view.centerHz, view.spanHz);
    if (reason !== null) throw new UserError(reason);
    const job = this.newJob(path, new BandView('look', path, view, bandSources(this, path)));
    this.looks.start(job, this.options.clock.monotonicMs());
  }

  async stop(): Promise<void> {
    this.stopWatchingHealth();
    this.meter.end();
    await Promise.all([this.released, ...this.links.map((link) => link.stop())]);
    for (const job of this.jobs) job.layers.withdraw();
    this.history.alarmsAsLeft(this.alarms.list);
  }

  /** Touches only what changed, so that renaming the site does not break a link or restart an average. */
  private applySetup(): void {
    const { site, instruments, paths } = this.setup.value;
    this.history.siteName = site.name;
    const reconnected = this.applyInstruments(instruments);

    const swept = paths.filter((path) =>
      instruments.some(({ id, enabled }) => id === path.instrumentId && enabled),
    );
    const before = this.duties;
    this.duties = swept.flatMap((path) => {
      const unchanged = before.filter((job) => isDeepStrictEqual(job.path, path));
      if (unchanged.length > 0 && !reconnected.includes(path.instrumentId)) return unchanged;
      return monitorsFor(this, path, this.options.clock).map((monitor) => this.newJob(path, monitor));
    });
    for (const job of before) if (!this.duties.includes(job)) job.layers.withdraw();
    const isOrphan = (extra: Job): boolean => !this.duties.some((job) => job.path === extra.path);
    this.looks.end(isOrphan);
    if (this.meter.job && isOrphan(this.meter.job)) this.meter.end();

    this.alarms.keepOnly(alarmSources(this.parts));
    this.options.feed.publish({ topic: 'setup', document: this.setup.current });
  }

  /** Returns the ids of the analyzers that got a new link. */
  private applyInstruments(instruments: InstrumentSetup[]): string[] {
    const { clock, connect, feed, history } = this.options;
    const context: LinkContext = {
      clock,
      connect,
      traffic: this.traffic,
      gaps: history,
      jobsOf: (instrumentId) => this.jobsToSweep(instrumentId),
      pausedFor: (instrumentId) =>
        this.meter.job?.path.instrumentId === instrumentId ? this.meter.purpose : null,
      isFocused: (jobId) => feed.isFocused(jobId),
    };
    const kept = this.links.filter((link) => instruments.some((each) => sameConnection(each, link.setup)));
    const dropped = this.links.filter((link) => !kept.includes(link));
    this.released = Promise.all([this.released, ...dropped.map((link) => link.stop())]).then(() => undefined);

    this.links = instruments.map((instrument) => {
      const link = kept.find((each) => each.setup.id === instrument.id);
      if (link) link.setup = instrument;
      return link ?? new InstrumentLink(instrument, context, this.released);
    });
    return this.links.filter((link) => !kept.includes(link)).map((link) => link.setup.id);
  }

  private jobsToSweep(instrumentId: string): Job[] {
    const { job: meter } = this.meter;
    if (meter?.path.instrumentId === instrumentId) return [meter];
    // A close look takes the analyzer's time only while it is on a screen.
    const watched = this.looks.jobs.filter((job) => this.options.feed.isFocused(job.id));
    return [...this.duties, ...watched].filter((job) => job.path.instrumentId === instrumentId);
  }

  newJob(path: SignalPath, monitor: Monitor): Job {
    return new Job(path, monitor, { ...this.options, alarms: this.alarms });
  }

  private get parts(): StationParts {
    return {
      links: this.links,
      jobs: this.duties,
      history: this.history,
      demo: this.kind === 'demo',
    };
  }

  private keepHouse(): void {
    const { clock, feed } = this.options;
    this.looks.endUnwatched((jobId) => feed.isFocused(jobId), clock.monotonicMs());
    this.meter.endUnwanted((jobId) => feed.isFocused(jobId));
    this.meter.pauseOthers();
    checkHealth(this.alarms, this.parts);
  }
}
