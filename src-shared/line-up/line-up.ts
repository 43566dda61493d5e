import { z } from 'zod';
import { idField, textField } from '../setup/fields';
import { bookingSchema, type Booking } from './booking';
import { findingSchema } from './finding';
import { CARRIER_STEPS, STEP_IDS, type StepId } from './steps';

export const MAX_NOTE_LENGTH = 120;
export const noteField = textField(MAX_NOTE_LENGTH);
export const stepField = z.enum(STEP_IDS);

export const lineUpSchema = z.object({
  id: idField,
  /** A change names the revision that it was made on, so that two browsers cannot both advance a step. */
  revision: z.int(),
  pathId: idField,
  booking: bookingSchema,
  bookedMs: z.number(),
  site: z.object({
    name: z.string(),
    latitudeDeg: z.number().nullable(),
    longitudeDeg: z.number().nullable(),
  }),
  /** Every analyzer that was connected at a step. */
  instruments: z.array(z.string()),
  /** Some or all of the figures come from the simulator. */
  simulated: z.boolean(),
  /** Null once it is finished or abandoned. */
  openStep: stepField.nullable(),
  abandonedMs: z.number().nullable(),
  steps: z.partialRecord(stepField, findingSchema.extend({ timeMs: z.number() })),
  notes: z.partialRecord(stepField, noteField),
});

const lineSchema = z.array(z.tuple([z.number(), z.number()]));
/** Lines of RF frequency in hertz and level in dBm. */
const spectrumSchema = z.object({
  trace: z.array(lineSchema),
  mask: z.array(lineSchema),
  rbwHz: z.number().nullable(),
});
export const spectraSchema = z.partialRecord(stepField, spectrumSchema);

export type LineUp = z.infer<typeof lineUpSchema>;
export type TransmittedSpectrum = z.infer<typeof spectrumSchema>;
export type Spectra = z.infer<typeof spectraSchema>;

export function firstStepToDo({ steps }: Pick<LineUp, 'steps'>): StepId | null {
  return STEP_IDS.find((step) => !steps[step]) ?? null;
}

/** Such as “Finished: 7 passed, 1 failed, 1 skipped”. */
export function summaryOf({ openStep, abandonedMs, steps }: LineUp): string {
  const words = {
    fail: 'failed',
    pass: 'passed',
    'cannot-tell': 'undecided',
    'not-measured': 'not measured',
    skipped: 'skipped',
  };
  const counts = Object.entries(words).flatMap(([verdict, word]) => {
    const count = Object.values(steps).filter((step) => step.verdict === verdict).length;
    return count > 0 ? `${count} ${word}` : [];
  });
  const status = openStep ? 'Under way' : abandonedMs === null ? 'Finished' : 'Abandoned';
  return counts.length > 0 ? `${status}: ${counts.join(', ')}` : status;
}

export function hasFailed({ steps }: LineUp): boolean {
  return Object.values(steps).some(({ verdict }) => verdict === 'fail');
}

const JUDGED_AGAINST: Partial<Record<keyof Booking, readonly StepId[]>> = {
  satellite: STEP_IDS.slice(1),
  polarisation: ['crossPol', ...CARRIER_STEPS],
  crossPolLimitDb: ['crossPol'],
  uplinkHz: CARRIER_STEPS,
  downlinkHz: CARRIER_STEPS,
  symbolRateHz: CARRIER_STEPS,
  rollOff: CARRIER_STEPS,
  transmitPathId: CARRIER_STEPS,
};

/** A step that passed against the old booking keeps its time and figures, but no longer counts as a pass. */
export function amendBooking(lineUp: LineUp, booking: Booking): LineUp {
  const steps = { ...lineUp.steps };
  for (const field of Object.keys(JUDGED_AGAINST) as (keyof Booking)[]) {
    if (booking[field] === lineUp.booking[field]) continue;
    for (const step of JUDGED_AGAINST[field]!) {
      const record = steps[step];
      if (record?.verdict === 'pass')
        steps[step] = {
          ...record,
          verdict: 'cannot-tell',
          text: 'It passed before the booking was changed.',
        };
    }
  }
  return { ...lineUp, booking, steps };
}
