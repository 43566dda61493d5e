import { AXES } from '@shared/antenna/cut';
import { messageOf, UserError } from '@shared/errors';
import type { Clock } from '@shared/time/clock';
import { pause } from '../system-clock';
import type { RotctldClient } from './rotctld-client';

const ATTEMPTS = 4;
const RETRY_MS = 500;
const STILL_FOR_MS = 600;
/** One count of a jittering encoder. */
const STILL_DEG = 0.015;

/**
 * Sends the stop, on a new connection if need be, until the rotator has accepted it and stands still.
 * Returns why that could not be confirmed, or null when it was. Closes the link.
 */
export async function halt(
  link: RotctldClient | null,
  reconnect: () => Promise<RotctldClient>,
  clock: Clock,
): Promise<string | null> {
  let problem = '';
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    try {
      if (attempt > 1) await pause(clock, RETRY_MS);
      link ??= await reconnect();
      await link.stop();
      const before = await link.position();
      await pause(clock, STILL_FOR_MS);
      const after = await link.position();
      if (AXES.some((axis) => Math.abs(after[axis] - before[axis]) > STILL_DEG))
        throw new UserError('Its position is still changing.');
      return null;
    } catch (error) {
      problem = messageOf(error);
    } finally {
      link?.close();
      link = null;
    }
  }
  return problem;
}
