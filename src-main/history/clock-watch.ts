import type { Clock } from '@shared/time/clock';
import { formatDuration } from '@shared/units/format';

const FORWARD_STEP_MS = 5000;
const BACKWARD_STEP_MS = 1000;
/** The watch looks twice a second, so after this long the program cannot have been running. */
const STANDSTILL_MS = 10_000;

export interface ClockBreak {
  /** The last time that was seen before it. */
  beforeMs: number;
  cause: string;
}

/** Notices when UTC does not run on evenly. Through sleep, the monotonic clock stops on some systems and runs on others. */
export class ClockWatch {
  /** The latest time since the last break. */
  latestMs: number;
  private lastMonotonicMs: number;

  constructor(private readonly clock: Clock) {
    this.latestMs = clock.nowMs();
    this.lastMonotonicMs = clock.monotonicMs();
  }

  look(): ClockBreak | null {
    const [nowMs, monotonicMs] = [this.clock.nowMs(), this.clock.monotonicMs()];
    const beforeMs = this.latestMs;
    const cause = causeOf(nowMs - beforeMs, monotonicMs - this.lastMonotonicMs);
    this.latestMs = cause === null ? Math.max(beforeMs, nowMs) : nowMs;
    this.lastMonotonicMs = monotonicMs;
    return cause === null ? null : { beforeMs, cause };
  }
}

function causeOf(utcMs: number, elapsedMs: number): string | null {
  if (utcMs < -BACKWARD_STEP_MS) return `The clock was set back by ${formatDuration(elapsedMs - utcMs)}.`;
  if (utcMs - elapsedMs > FORWARD_STEP_MS)
    return `The computer slept, or its clock was set forward, for ${formatDuration(utcMs - elapsedMs)}.`;
  if (elapsedMs > STANDSTILL_MS) return `The computer slept or stood still for ${formatDuration(elapsedMs)}.`;
  return null;
}
