import type { CaptureFacts } from '@shared/api/scope-commands';
import type { OpenOptions } from '@shared/scope/files/recording';
import type { Burst, BurstFindings, Recovery, RecoveryHints } from '@shared/scope/results';
import type { SampleFacts, SampleRange } from '@shared/scope/samples';
import type { Envelope, Summary } from '@shared/scope/views/envelope';
import type { Extent } from '@shared/scope/views/extent';
import type { SelectionSpectrum } from '@shared/scope/views/selection-spectrum';
import type { Span } from '@shared/scope/views/timeline';

/** A `summary` from an earlier worker saves reading the files through again. */
export type Source =
  { files: File[]; options: OpenOptions; summary?: Summary } | { facts: CaptureFacts; data: Int16Array };

export interface Overview {
  facts: SampleFacts;
  format: string;
  notes: string[];
  extent: Extent;
}

export interface ExportRequest {
  format: 'sigmf' | 'csv';
  range: SampleRange;
  description: string;
  bursts: Burst[];
}

/** What a worker can be asked about its recording. */
export interface Questions {
  overview(): Overview;
  /** Hands the work of `overview` on to another worker. */
  summary(): Summary;
  envelope(span: Span, points: number): Envelope;
  /** I and Q of each in turn. */
  valuesAt(samples: number[]): number[][];
  spectrum(range: SampleRange): SelectionSpectrum | null;
  bursts(): BurstFindings;
  rawPoints(range: SampleRange): Float32Array;
  recovery(range: SampleRange, hints: RecoveryHints): Recovery;
  file(request: ExportRequest): Blob;
}

/** What a file lacks that the user can supply, or do without. */
export type Missing = 'sampleRate' | 'format' | 'end';

export type ToWorker = { source: Source } | { question: keyof Questions; details: unknown[] };
export type FromWorker =
  { share: number } | { answer: unknown } | { failure: string; missing: Missing | null };
