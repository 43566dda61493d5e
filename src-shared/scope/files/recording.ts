import { UserError } from '../../errors';
import type { SampleFacts, Samples } from '../samples';
import type { ByteSource } from './byte-source';
import type { Datatype } from './datatypes';

export const RAW_FORMATS = ['cf32', 'ci16', 'cu8', 'ci8', 'cf64'] as const;
export type RawFormat = (typeof RAW_FORMATS)[number];

export interface OpenOptions {
  /** Overrides what the file states. */
  sampleRateHz?: number;
  /** Of a file without a header. */
  format?: RawFormat;
  /** Reads what is left of a truncated file, with a note. */
  allowTruncated?: boolean;
}

export interface Recording {
  samples: Samples;
  format: string;
  /** Grows if reading meets samples that are no numbers. */
  notes: string[];
  /** The SHA-512 that the metadata states, and the bytes that it covers. */
  checksum?: { sha512: string; source: ByteSource };
}

export class NeedsSampleRate extends UserError {}
export class NeedsFormat extends UserError {}
export class Truncated extends UserError {}

/** What a format's header says of where the samples are and what they mean. */
export interface Layout extends Pick<Recording, 'format' | 'notes' | 'checksum'> {
  source: ByteSource;
  type: Datatype;
  strideBytes: number;
  /** From sample `from` on, the samples lie at `offset`. In order, from sample 0. */
  extents: { from: number; offset: number }[];
  count: number;
  sampleRateHz: number | null;
  facts: Partial<Pick<SampleFacts, 'centerHz' | 'unit' | 'gaps' | 'startMs' | 'simulated'>>;
  /** How it shows that the file is cut short. */
  truncation: string | null;
}

export const PART_SAMPLE = 'it ends in the middle of a sample';
