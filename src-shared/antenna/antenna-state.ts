import { z } from 'zod';
import type { Motion, Position, RotatorSettings } from './rotator';

export interface AntennaActivity {
  pathId: string;
  task: Motion['task'];
  /** False while someone else turns the dish and Clearsky only follows. */
  driving: boolean;
  /** What it is doing now, in a few words. */
  doing: string;
}

export const outcomeSchema = z.object({
  /** After `unconfirmed` the antenna may still be moving. */
  kind: z.enum(['done', 'stopped', 'fault', 'unconfirmed']),
  text: z.string(),
});
export type Outcome = z.infer<typeof outcomeSchema>;

/** What every viewer is told, four times a second, of the rotator and of a pattern cut. */
export interface AntennaState {
  rotator: RotatorSettings | null;
  activity: AntennaActivity | null;
  /** Known only during an activity. */
  position: Position | null;
  /** How the last activity ended. */
  outcome: Outcome | null;
  /** Changes whenever a pattern does; the points are too many for the state. */
  revision: number;
}
