import { z } from 'zod';
import { UserError } from '../errors';
import { complainTo, numberField } from '../setup/fields';
import { toRadians } from '../units/angles';
import { formatNumber } from '../units/format';
import { angleField, AXES, MAX_CUT_ELEVATION_DEG, type Axis } from './cut';

export const ROTCTLD_PORT = 4533;
const MAX_CUT_STEPS = 400;

/** In degrees, as the rotator counts them: an azimuth may be negative or above 360. */
export type Position = Record<Axis, number>;

const spanSchema = z.object({ minDeg: angleField, maxDeg: angleField });
export const travelSchema = z.object({ azimuth: spanSchema, elevation: spanSchema });
export type Travel = z.infer<typeof travelSchema>;

// A resolver would read `192.168.1` as some other machine's address.
const isHost = (text: string): boolean =>
  z.ipv4().safeParse(text).success ||
  z.ipv6().safeParse(text).success ||
  (/^\w[\w.-]*$/.test(text) && !/^[\d.]+$/.test(text));

export const rotatorSettingsSchema = z
  .object({
    /** Null for the demo's practice rotator. */
    address: z
      .object({
        host: z
          .string()
          .trim()
          .max(253)
          .refine(isHost, 'Enter a host name or an IP address, without the port.'),
        port: numberField(1, 65535, '').int('Enter a whole number.'),
      })
      .nullable(),
    limits: travelSchema,
    /** How far from its target the rotator may come to rest. */
    toleranceDeg: numberField(0.02, 2, 'degrees'),
  })
  .superRefine(({ limits }, context) => {
    for (const axis of AXES) {
      if (limits[axis].maxDeg < limits[axis].minDeg)
        complainTo(context)(['limits', axis, 'maxDeg'], 'Enter no less than the lower limit.');
    }
  });
export type RotatorSettings = z.infer<typeof rotatorSettingsSchema>;

/** Both angles are on the sky, so the same figures suit either axis. */
export const motionSchema = z.object({
  task: z.enum([...AXES, 'peak']),
  reachDeg: numberField(0.1, 30, 'degrees'),
  /** Of a cut. */
  stepDeg: numberField(0.01, 5, 'degrees'),
});
export type Motion = z.infer<typeof motionSchema>;

/** Degrees of an axis for each degree on the sky. */
export const axisScale = (axis: Axis, at: Position): number =>
  axis === 'azimuth' ? 1 / Math.abs(Math.cos(toRadians(at.elevation))) : 1;

/** Rounded as rotctld rounds. */
export const toHundredths = (angleDeg: number): number => Math.round(angleDeg * 100) / 100;

export const cutSteps = ({ reachDeg, stepDeg }: Motion): number => 2 * Math.ceil(reachDeg / stepDeg - 1e-9);

/** Everywhere that a motion may take the antenna from `start`. */
export function travelOf(motion: Motion, start: Position): Travel {
  if (motion.task !== 'elevation' && Math.abs(90 - start.elevation) < 90 - MAX_CUT_ELEVATION_DEG) {
    throw new UserError(
      `Above ${MAX_CUT_ELEVATION_DEG}° of elevation, turning in azimuth hardly moves the beam.`,
    );
  }
  if (motion.task !== 'peak' && cutSteps(motion) > MAX_CUT_STEPS) {
    throw new UserError(
      `That is ${cutSteps(motion)} steps; the limit is ${MAX_CUT_STEPS}. Take larger steps.`,
    );
  }
  const span = (axis: Axis): Travel[Axis] => {
    const reachDeg =
      motion.task === axis || motion.task === 'peak' ? motion.reachDeg * axisScale(axis, start) : 0;
    return { minDeg: toHundredths(start[axis] - reachDeg), maxDeg: toHundredths(start[axis] + reachDeg) };
  };
  return { azimuth: span('azimuth'), elevation: span('elevation') };
}

export function formatSpan({ minDeg, maxDeg }: Travel[Axis]): string {
  return [...new Set([minDeg, maxDeg])].map((angleDeg) => `${formatNumber(angleDeg, 2)}°`).join(' to ');
}

export function requireWithin(inner: Travel, outer: Travel, outerName: string): void {
  for (const axis of AXES) {
    if (inner[axis].minDeg >= outer[axis].minDeg && inner[axis].maxDeg <= outer[axis].maxDeg) continue;
    throw new UserError(
      `The ${axis} of ${formatSpan(inner[axis])} is outside ${outerName}, ${formatSpan(outer[axis])}.`,
    );
  }
}
