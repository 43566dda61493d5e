import { z } from 'zod';
import { Y_METHODS, Y_STEPS, yInputsSchema, type ReceiverRecord, type YRun } from '../receiver/measurement';
import { frequencyField, idField } from '../setup/fields';

const path = z.object({ pathId: idField });

export const RECEIVER_COMMAND_INPUTS = {
  'receiver.status': path,
  /** Takes the analyzer until `receiver.finish`, so that a load in front of the LNB is not logged as a fade. */
  'receiver.start': path.extend({ method: z.enum(Y_METHODS), centerHz: frequencyField(1e6) }),
  /** Without this every so often, the analyzer goes back to monitoring. */
  'receiver.keepAlive': path,
  'receiver.read': path.extend({ step: z.enum(Y_STEPS) }),
  'receiver.save': path.extend({ inputs: yInputsSchema }),
  'receiver.finish': path,
};

export const RECEIVER_COMMAND_LEVELS = {
  'receiver.status': 'viewer',
  'receiver.start': 'operator',
  'receiver.keepAlive': 'operator',
  'receiver.read': 'operator',
  'receiver.save': 'operator',
  'receiver.finish': 'operator',
} as const;

export interface ReceiverStatus {
  /** Why a hand at the feed may not be safe. */
  transmitWarning: string | null;
  record: ReceiverRecord;
  /** The last measurement, whose readings outlast its hold on the analyzer. */
  run: YRun | null;
  holding: boolean;
  /** The noise at this moment, while the analyzer is held and sweeping. */
  n0DbmPerHz: number | null;
}

export interface ReceiverCommandResults {
  'receiver.status': ReceiverStatus;
  'receiver.start': void;
  'receiver.keepAlive': void;
  'receiver.read': void;
  /** The Ts that the fade methods were given, if any. */
  'receiver.save': { fadeSystemNoiseK: number | null };
  'receiver.finish': void;
}
