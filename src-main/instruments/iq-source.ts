import type { SampleFacts } from '@shared/scope/samples';

export interface IqAbilities {
  /** Rising. */
  bandwidthsHz: number[];
  unit: SampleFacts['unit'];
}

export interface IqTuning {
  centerHz: number;
  /** One of the abilities' `bandwidthsHz`. */
  bandwidthHz: number;
  referenceLevelDbm: number;
}

export interface IqFormat {
  sampleRateHz: number;
  centerHz: number;
  /** Takes a value to the amplitude whose square is in the abilities' unit. */
  scale: number;
  /** A value of this size is at the converter's limit. */
  fullScale: number;
  /** What the user should know of these samples. */
  notes: string[];
}

export interface IqBlock {
  /** The same object for as long as rate and gain stay the same. */
  format: IqFormat;
  /** I and Q in turn. */
  values: Int16Array;
  /** The samples missing before this block; null when some are, and their number is not known. */
  lostSamples: number | null;
}

/** An analyzer's samples. Its calls must not overlap each other or a sweep, and leave it ready to sweep. */
export interface IqSource {
  /** Throws a RefusalError that says why, when this analyzer cannot stream. */
  abilities(): Promise<IqAbilities>;
  /** Hands over blocks until `until` aborts. */
  stream(tuning: IqTuning, take: (block: IqBlock) => void, until: AbortSignal): Promise<void>;
}
