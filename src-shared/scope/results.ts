import type { SampleRange } from './samples';

/** Its range runs between the half-amplitude points of its edges. */
export interface Burst extends SampleRange {
  startS: number;
  endS: number;
  /** The mean power, in the recording's unit. */
  level: number;
  /** From 10 to 90 % of the amplitude. Null when noise, the modulation or the sample rate hides it. */
  riseS: number | null;
  /** Since the burst before. Null for the first, and across lost samples. */
  guardS: number | null;
  /** The recording or a gap cuts it, so it was longer. */
  cut: boolean;
}

export interface BurstFindings {
  bursts: Burst[];
  /** After which the pattern of bursts repeats. */
  framePeriodS: number | null;
  noiseLevel: number | null;
  notes: string[];
}

export const MODULATIONS = ['BPSK', 'QPSK', '8PSK'] as const;
export type Modulation = (typeof MODULATIONS)[number];

/** What the user knows. Null leaves it to be found. */
export interface RecoveryHints {
  symbolRateHz: number | null;
  modulation: Modulation | null;
}

export interface Recovery {
  symbolRateHz: number | null;
  modulation: Modulation | 'unknown';
  carrierOffsetHz: number | null;
  /** I and Q in turn, at the decision instants, with a mean power of about 1. Empty without a symbol rate. */
  symbols: Float32Array;
  /** The ideal points that the errors are measured against, likewise. Empty when the modulation is unknown. */
  ideal: Float32Array;
  merDb: number | null;
  evmPercent: number | null;
  /** Why something is not known, or how far to trust it. */
  notes: string[];
}
