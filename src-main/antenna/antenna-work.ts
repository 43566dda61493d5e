import type { AntennaState } from '@shared/antenna/antenna-state';
import { AXES, type Axis, type CutPoint } from '@shared/antenna/cut';
import {
  requireWithin,
  travelOf,
  type Motion,
  type RotatorSettings,
  type Travel,
} from '@shared/antenna/rotator';
import type { MotionPlan } from '@shared/api/antenna-commands';
import type { CommandInput } from '@shared/api/commands';
import { UserError } from '@shared/errors';
import type { Clock } from '@shared/time/clock';
import type { Station } from '../monitoring/station';
import type { Dish } from '../simulator/sky/dish';
import { runCut, runPeaking } from './automatic';
import { holdBeacon, holdBeaconFor, pointOf } from './beacon-lease';
import { Drive } from './drive';
import { followCut } from './follow';
import { Patterns } from './patterns';
import { requireOwnLimits, RotatorAccess } from './rotator-access';
import { Interruption } from './rotator-run';
import { RotatorRunner } from './rotator-runner';
import { pathsOnAir, transmitWarning } from './transmit-check';

const TYPED_DWELL_MS = 1000;
const LIMITS_NAME = 'the travel limits';

const differ = (a: Travel, b: Travel, byDeg: number): boolean =>
  AXES.some(
    (axis) =>
      Math.abs(a[axis].minDeg - b[axis].minDeg) > byDeg || Math.abs(a[axis].maxDeg - b[axis].maxDeg) > byDeg,
  );

/** A station's pattern cuts and its rotator. */
export class AntennaWork {
  readonly patterns: Patterns;
  private readonly access: RotatorAccess;
  private readonly runner: RotatorRunner;
  private readonly closing = new AbortController();

  /** `practiceDish` is the demo's, and null in a real station. */
  constructor(
    private readonly station: Station,
    clock: Clock,
    practiceDish: Dish | null,
  ) {
    this.patterns = new Patterns(station, clock);
    this.access = new RotatorAccess(station.history.documents, clock, practiceDish);
    this.runner = new RotatorRunner(this.access, station.history.documents, clock);
  }

  get state(): AntennaState {
    const { run, outcome } = this.runner;
    return {
      rotator: this.access.settings,
      activity: run && { ...run.activity },
      position: run?.position ?? null,
      outcome,
      revision: this.patterns.revision,
    };
  }

  /** Without a level, the meter takes one. */
  async addPoint(pathId: string, axis: Axis, angleDeg: number, levelDb: number | null): Promise<void> {
    const pattern = this.patterns.of(pathId);
    if (levelDb !== null) return pattern.addPoint(axis, { angleDeg, levelDb, kind: 'given' });
    const lease = holdBeacon(this.station, pathId, 'a pattern cut');
    try {
      const point = pointOf(angleDeg, await lease.measure(TYPED_DWELL_MS, this.closing.signal));
      if (!point) throw new UserError('The meter gave no level.');
      pattern.addPoint(axis, point);
    } finally {
      lease.release();
    }
  }

  reloadRotator(): void {
    this.access.reload();
  }

  async saveRotator(settings: RotatorSettings): Promise<void> {
    this.runner.requireIdle();
    await this.access.inspect(settings);
    this.closing.signal.throwIfAborted();
    this.runner.requireIdle();
    this.access.save(settings);
  }

  follow(pathId: string, axis: Axis): Promise<void> {
    this.closing.signal.throwIfAborted();
    const pattern = this.patterns.of(pathId);
    return this.runner.begin(
      { pathId, task: axis, driving: false, doing: 'starting' },
      pattern,
      async (run) => {
        const lease = holdBeaconFor(run, this.station);
        const { elevation } = await run.poll();
        return () =>
          followCut(
            run,
            lease,
            axis,
            this.access.required.toleranceDeg,
            pattern.beginLive(axis, 'followed', elevation),
          );
      },
    );
  }

  async finishFollowing(): Promise<void> {
    if (this.runner.run?.activity.driving === false)
      await this.runner.end(new Interruption('Following has ended.'));
  }

  async plan(pathId: string, motion: Motion): Promise<MotionPlan> {
    this.patterns.of(pathId);
    this.runner.requireIdle();
    const settings = this.access.required;
    const travel = travelOf(motion, await this.access.inspect(settings));
    requireWithin(travel, settings.limits, LIMITS_NAME);
    return { travel, transmitWarning: transmitWarning(this.station) };
  }

  /** Trusts nothing of the plan: the range, the limits and the transmitter are all checked again. */
  start({ pathId, motion, travel, despiteTransmitWarning }: CommandInput<'rotator.start'>): Promise<void> {
    this.closing.signal.throwIfAborted();
    const { station } = this;
    const pattern = this.patterns.of(pathId);
    const settings = this.access.required;
    requireWithin(travel, settings.limits, LIMITS_NAME);
    const warning = transmitWarning(station);
    if (warning !== null && !despiteTransmitWarning)
      throw new UserError(`${warning} Switch the transmitter off before the antenna moves.`);

    const { task } = motion;
    return this.runner.begin({ pathId, task, driving: true, doing: 'starting' }, pattern, async (run) => {
      await requireOwnLimits(run.link, settings);
      const lease = holdBeaconFor(run, station);
      if (warning === null)
        run.guards.push(
          () => pathsOnAir(station).map((name) => `A carrier came on air on “${name}”.`)[0] ?? null,
        );
      const start = await run.poll();
      if (differ(travelOf(motion, start), travel, settings.toleranceDeg)) {
        throw new UserError('The antenna has moved since the range was confirmed. Start again.');
      }
      const parts = { run, lease, drive: new Drive(run, start, travel, settings) };
      if (task === 'peak') return () => runPeaking(parts);
      return () => {
        const show = pattern.beginLive(task, 'automatic', start.elevation);
        const points: CutPoint[] = [];
        return runCut(parts, task, motion, (point) => {
          points.push(point);
          show(points);
        });
      };
    });
  }

  /** Resolves once the stop has been confirmed or given up on. */
  async stop(): Promise<void> {
    if (this.runner.run?.activity.driving) await this.runner.end(new Interruption('Stop was pressed.'));
    else if (this.runner.outcome?.kind === 'unconfirmed') await this.runner.stopAgain();
  }

  confirmAtRest(): void {
    if (this.runner.outcome?.kind === 'unconfirmed') this.runner.conclude(null);
  }

  async close(): Promise<void> {
    const reason = new UserError('The station closed.');
    this.closing.abort(reason);
    await this.runner.end(reason);
    await this.access.close();
  }
}
