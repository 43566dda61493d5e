import { AXES } from '@shared/antenna/cut';
import {
  formatSpan,
  toHundredths,
  type Position,
  type RotatorSettings,
  type Travel,
} from '@shared/antenna/rotator';
import { UserError } from '@shared/errors';
import { clamp } from '@shared/statistics';
import { formatNumber } from '@shared/units/format';
import type { RotatorRun } from './rotator-run';

const ARRIVED_DEG = 0.015;
/** A rotator with a dead band stops short. It has arrived once it has rested this long within its tolerance. */
const RESTED_MS = 1000;
const STALLED_MS = 3000;
/** Allowed beyond the tolerance, for overshoot and wind. */
const PLAY_DEG = 0.1;

/** The only sender of moves. It keeps them inside the confirmed range, and checks every position that comes back. */
export class Drive {
  private target: Position;
  /** For each axis, the closest that it has come to the target, and when. */
  private closest = { azimuth: { deg: 0, atMs: 0 }, elevation: { deg: 0, atMs: 0 } };

  constructor(
    private readonly run: RotatorRun,
    readonly start: Position,
    readonly travel: Travel,
    private readonly settings: RotatorSettings,
  ) {
    this.target = start;
  }

  async moveTo(wanted: Position): Promise<void> {
    const { run, travel } = this;
    const from = await this.look();
    this.target = { ...wanted };
    for (const axis of AXES) {
      this.target[axis] = clamp(toHundredths(wanted[axis]), travel[axis].minDeg, travel[axis].maxDeg);
      this.closest[axis] = { deg: Math.abs(this.target[axis] - from[axis]), atMs: run.clock.monotonicMs() };
    }
    await run.link.moveTo(this.target);
    do await run.waitToPoll();
    while (!this.hasArrived(await this.look()));
  }

  /** Watches the antenna until the work is done. */
  async holdFor<T>(work: Promise<T>): Promise<{ result: T; position: Position }> {
    let done = false;
    const finish = (): void => void (done = true);
    const settled = work.then(finish, finish);
    for (;;) {
      await Promise.race([settled, this.run.waitToPoll()]);
      if (done) return { result: await work, position: await this.look() };
      await this.look();
    }
  }

  private hasArrived(position: Position): boolean {
    const arrivals = AXES.map((axis) => {
      const offDeg = Math.abs(this.target[axis] - position[axis]);
      const restedMs = this.run.clock.monotonicMs() - this.closest[axis].atMs;
      if (offDeg <= ARRIVED_DEG) return true;
      if (offDeg <= this.settings.toleranceDeg) return restedMs >= RESTED_MS;
      if (restedMs < STALLED_MS) return false;
      throw new UserError(`The rotator stalled ${formatNumber(offDeg, 2)}° from its ${axis} target.`);
    });
    return arrivals.every(Boolean);
  }

  private async look(): Promise<Position> {
    const position = await this.run.poll();
    const playDeg = this.settings.toleranceDeg + PLAY_DEG;
    for (const axis of AXES) {
      const [angleDeg, limits] = [position[axis], this.settings.limits[axis]];
      const place = `${axis} ${formatNumber(angleDeg, 2)}°`;
      if (angleDeg < limits.minDeg || angleDeg > limits.maxDeg) {
        throw new UserError(`The rotator is at ${place}, outside the travel limits, ${formatSpan(limits)}.`);
      }
      const offDeg = Math.abs(this.target[axis] - angleDeg);
      const { minDeg, maxDeg } = this.travel[axis];
      if (
        offDeg > this.closest[axis].deg + playDeg ||
        angleDeg < minDeg - playDeg ||
        angleDeg > maxDeg + playDeg
      ) {
        throw new UserError(`The rotator moved the wrong way, to ${place}.`);
      }
      if (offDeg < this.closest[axis].deg - 1e-6)
        this.closest[axis] = { deg: offDeg, atMs: this.run.clock.monotonicMs() };
    }
    return position;
  }
}
