import { randomBytes } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import type { Clock } from '@shared/time/clock';

/** For a new history, with the settings and alarms that it takes over. */
const NEEDED_BYTES = 8e6;
const TRIAL_PERIOD_MS = 5000;

/** By trial, since the free space that the system states knows nothing of quotas. Zeros might be compressed away. */
export function hasRoomBeside(file: string): boolean {
  const trial = `${file}.room.part`;
  try {
    writeFileSync(trial, randomBytes(NEEDED_BYTES));
    return true;
  } catch {
    return false;
  } finally {
    rmSync(trial, { force: true });
  }
}

/** Whether a new history would fit beside a damaged one. It may be asked often. */
export class RoomWatch {
  private dueMs: number;

  constructor(
    private readonly file: string,
    private readonly clock: Clock,
    public isLacking: boolean,
  ) {
    this.dueMs = clock.monotonicMs() + (isLacking ? TRIAL_PERIOD_MS : 0);
  }

  hasRoom(): boolean {
    if (this.clock.monotonicMs() >= this.dueMs) {
      this.dueMs = this.clock.monotonicMs() + TRIAL_PERIOD_MS;
      this.isLacking = !hasRoomBeside(this.file);
    }
    return !this.isLacking;
  }
}
