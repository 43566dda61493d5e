import { z } from 'zod';
import { numberField } from '../setup/fields';
import { REFERENCE_K } from './noise';
import type { NoiseReading } from './noise-reading';

export const Y_METHODS = ['system', 'lnb'] as const;
export type YMethod = (typeof Y_METHODS)[number];

/** The last two may be left out. */
export const Y_STEPS = ['cold', 'hot', 'coldAgain', 'unpowered'] as const;
export type YStep = (typeof Y_STEPS)[number];

/** The readings of one measurement. */
export interface YRun {
  method: YMethod;
  centerHz: number;
  simulated: boolean;
  readings: Partial<Record<YStep, NoiseReading>>;
  /** What was amiss with the sky when it began. */
  caution: string | null;
}

/** What the user knows. A tolerance is a limit, as on a data sheet. */
export const yInputsSchema = z.object({
  /** Of the absorber, or of the diode while it is off. */
  ambientK: numberField(70, 400, 'K').default(REFERENCE_K),
  ambientToleranceK: numberField(0, 50, 'K').default(3),
  /** Null takes the measured one. */
  lnbK: numberField(1, 3000, 'K').nullable().default(null),
  lnbToleranceK: numberField(0, 500, 'K').default(15),
  hotBy: z.enum(['temperature', 'enr']).default('temperature'),
  hotK: numberField(100, 1e6, 'K').nullable().default(null),
  enrDb: numberField(-10, 35, 'dB').nullable().default(null),
  enrToleranceDb: numberField(0, 3, 'dB').default(0.15),
  /** t. A reading with the LNB unpowered takes its place. */
  analyzerK: numberField(0, 3000, 'K').default(0),
  linearityDb: numberField(0, 3, 'dB').default(0.1),
  gainBy: z.enum(['typed', 'diameter', 'measured']).default('diameter'),
  gainDbi: numberField(0, 90, 'dBi').nullable().default(null),
  diameterM: numberField(0.1, 100, 'm').nullable().default(null),
  efficiencyPercent: numberField(10, 100, '%').default(65),
  gainToleranceDb: numberField(0, 5, 'dB').default(0.5),
});
export type YInputs = z.infer<typeof yInputsSchema>;

/** `sigma` is one standard deviation, in the value's unit. */
const estimateSchema = z.object({ value: z.number(), sigma: z.number() });
export type Estimate = z.infer<typeof estimateSchema>;

/** Uncertainties are shown as this many standard deviations, which covers about 95 %. */
export const COVERAGE_FACTOR = 2;

const yResultSchema = z.object({
  timeMs: z.number(),
  frequencyHz: z.number(),
  yDb: z.number(),
  /** The absorber's, or the diode's when on. */
  hotK: z.number(),
  ambientK: z.number(),
  /** Of the system or of the LNB, without the analyzer's share. */
  noiseK: estimateSchema,
  analyzerK: z.number(),
  /** What each cause gives to the sigma of `noiseK`. */
  budget: z.array(z.object({ cause: z.string(), sigmaK: z.number() })),
  gainDbi: estimateSchema.nullable(),
  gOverTDbPerK: estimateSchema.nullable(),
});
export type YResult = z.infer<typeof yResultSchema>;

export const savedResultsSchema = z.object({
  system: yResultSchema.nullable().default(null),
  lnb: yResultSchema.nullable().default(null),
});
export type SavedResults = z.infer<typeof savedResultsSchema>;

/** What earlier measurements on a path have found. */
export interface ReceiverRecord extends SavedResults {
  patternGain: { gainDbi: number; sigmaDb: number; frequencyHz: number; timeMs: number } | null;
}

/** The fade methods scale a ratio of two N0 readings, and the analyzer's own noise is in both. */
export function fadeSystemNoiseK({ noiseK, analyzerK }: YResult): number {
  return Math.round(10 * (noiseK.value + analyzerK)) / 10;
}
