import { z } from 'zod';
import { angleField, AXES, correctionsSchema, feedLossField, levelField } from '../antenna/cut';
import type { PatternReport } from '../antenna/pattern-report';
import { motionSchema, rotatorSettingsSchema, travelSchema, type Travel } from '../antenna/rotator';
import { idField } from '../setup/fields';

export const MAX_CUT_FILE_BYTES = 500e3;

const path = z.object({ pathId: idField });
const cut = path.extend({ axis: z.enum(AXES) });
const motion = path.extend({ motion: motionSchema });
const nothing = z.object({});

export const ANTENNA_COMMAND_INPUTS = {
  'pattern.read': path,
  /** Without a level, the meter takes one. */
  'pattern.addPoint': cut.extend({ angleDeg: angleField, levelDb: levelField.nullable() }),
  'pattern.removePoint': cut.extend({ angleDeg: angleField }),
  'pattern.clear': cut,
  'pattern.correct': cut.extend(correctionsSchema.shape),
  'pattern.setFeedLoss': path.extend({ feedLossDb: feedLossField }),
  'pattern.readCsv': cut.extend({
    base64: z
      .base64()
      .max(4 * Math.ceil(MAX_CUT_FILE_BYTES / 3), `The limit is ${MAX_CUT_FILE_BYTES / 1e3} kB.`),
  }),
  'pattern.writeCsv': cut,
  'pattern.follow': cut,
  'pattern.finishFollowing': nothing,
  'rotator.save': rotatorSettingsSchema,
  'rotator.plan': motion,
  'rotator.start': motion.extend({
    /** The range that the user was shown. */
    travel: travelSchema,
    peopleClear: z.literal(true, 'Confirm that everyone is clear of the dish.'),
    transmitterOff: z.literal(true, 'Confirm that the transmitter is off.'),
    /** The further confirmation that a `transmitWarning` calls for. */
    despiteTransmitWarning: z.boolean(),
  }),
  'rotator.stop': nothing,
  /** Someone has seen that the antenna is at rest, after a stop that the rotator did not confirm. */
  'rotator.confirmAtRest': nothing,
};

export const ANTENNA_COMMAND_LEVELS = {
  'pattern.read': 'viewer',
  'pattern.addPoint': 'operator',
  'pattern.removePoint': 'operator',
  'pattern.clear': 'operator',
  'pattern.correct': 'operator',
  'pattern.setFeedLoss': 'operator',
  'pattern.readCsv': 'operator',
  'pattern.writeCsv': 'viewer',
  'pattern.follow': 'operator',
  'pattern.finishFollowing': 'operator',
  'rotator.save': 'operator',
  'rotator.plan': 'operator',
  'rotator.start': 'operator',
  'rotator.stop': 'viewer',
  'rotator.confirmAtRest': 'operator',
} as const;

export interface MotionPlan {
  travel: Travel;
  /** Why a transmitter may be on air. */
  transmitWarning: string | null;
}

export interface AntennaCommandResults {
  /** A cut that is under way stands in for the stored one. */
  'pattern.read': PatternReport;
  'pattern.addPoint': void;
  'pattern.removePoint': void;
  'pattern.clear': void;
  'pattern.correct': void;
  'pattern.setFeedLoss': void;
  'pattern.readCsv': void;
  'pattern.writeCsv': string;
  'pattern.follow': void;
  'pattern.finishFollowing': void;
  'rotator.save': void;
  /** Moves nothing. */
  'rotator.plan': MotionPlan;
  /** Answers once the checks have passed; the state tells the rest. */
  'rotator.start': void;
  'rotator.stop': void;
  'rotator.confirmAtRest': void;
}
