import type { Band } from '../spectrum/band-power';

/** What a job asks of an analyzer, in frequencies at the analyzer's input. */
export interface SweepRequest {
  centerHz: number;
  spanHz: number;
  /** Null lets the driver choose one that suits the span. */
  rbwHz: number | null;
  /** Null switches the video filter off. */
  vbwHz: number | null;
  referenceLevelDbm: number;
}

/** What the analyzer says it is really using. */
export interface AppliedSettings extends SweepRequest {
  rbwHz: number;
}

/** What an analyzer can do, so that the screens offer nothing else. */
export interface AnalyzerCapabilities {
  /** At its input. Null when it is not known. */
  range: Band | null;
  /** Rising. Null when it rounds any value to steps of its own. */
  rbwsHz: number[] | null;
  hasVbw: boolean;
  hasReferenceLevel: boolean;
  /** False when its levels are on a scale of its own, and no dBm. */
  calibrated: boolean;
}

export interface AnalyzerIdentity {
  model: string;
  serialNumber: string;
  firmware: string | null;
  /** True when the instrument names itself as Clearsky's simulator. */
  simulated: boolean;
}
