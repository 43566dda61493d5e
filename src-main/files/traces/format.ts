import type { Trace, TraceSettings } from '@shared/spectrum/trace';
import type { Point } from '../even-grid';

/** One trace as its file gives it, before blanks are dropped and units converted. */
export interface Series {
  label: string;
  /** NaN where the file has no level. */
  points: Point[];
  /** As the file spells it. */
  unit: string | null;
  settings: TraceSettings;
  impedanceOhm?: number | null;
  timeMs?: number | null;
  overloaded?: boolean | null;
  /** Given where hops may overlap or leave holes, so that the points do not show their own spacing. */
  stepHz?: number;
}

/** What a format learns of the file as a whole while it reads. */
export interface FileFacts {
  instrument: string | null;
  simulated: boolean;
  notes: Set<string>;
}

export interface TraceFormat {
  name: string;
  /** `head` is the start of the file with plain line breaks and no quotes, NULs or blank lines. */
  recognises(head: string): boolean;
  read(text: string, facts: FileFacts): Iterable<Series>;
  /** A log of one measurement over time, rather than the separate traces of a screen. */
  isLog?: boolean;
  /** Anyone may have typed it: stray frequencies are mistakes, and a level with no unit is called dB. */
  isFreeForm?: boolean;
}

/** In the file's own unit, which is null where the file does not give it. */
export interface SweepFigures {
  points: number;
  startHz: number;
  stopHz: number;
  unit: string | null;
  peakLevel: number;
  peakHz: number;
}

export interface Sweep {
  label: string;
  /** In dBm, or in relative dB. */
  trace: Trace;
  figures: SweepFigures;
  /** Redrawn from a logarithmic or segmented axis: fit to look at, not to measure. */
  resampled: boolean;
}
