import { z } from 'zod';
import type { SampleFacts } from '../scope/samples';
import { frequencyField, idField, numberField, textField } from '../setup/fields';
import { archiveIdField, timeField } from './replay-commands';

/** What a link is paused for while it captures. */
export const CAPTURE_PURPOSE = 'an I/Q capture';
export const MAX_CAPTURE_SAMPLES = 4_000_000;
export const SAMPLES_PER_FETCH = 256 * 1024;

export const captureRequestSchema = z.object({
  /** On the air. */
  centerHz: frequencyField(1e6),
  /** One of the path's `ScopeOffer.bandwidthsHz`; another is rounded to one. */
  bandwidthHz: frequencyField(100, 100e6),
  durationS: numberField(1e-6, 60, 's'),
  /** Null captures at once. The level is in the offer's unit. */
  trigger: z
    .object({
      level: numberField(-200, 100, 'dB'),
      edge: z.enum(['rising', 'falling']),
      /** How much of the capture comes before the trigger. */
      preTriggerPercent: numberField(0, 95, '%'),
    })
    .nullable(),
});

export type CaptureRequest = z.infer<typeof captureRequestSchema>;

/** A capture that the station holds for the moment, or one that is kept in a history. */
const captureSourceSchema = z.union([
  z.object({ captureId: z.uuid() }),
  z.object({ keptId: z.int(), archiveId: archiveIdField }),
]);

export const SCOPE_COMMAND_INPUTS = {
  'scope.offer': z.object({ pathId: idField }),
  'scope.capture': captureRequestSchema.extend({ pathId: idField }),
  /** Ends the wait for a trigger. */
  'scope.cancel': z.object({ toResume: z.boolean().optional() }),
  'scope.samples': z.object({ source: captureSourceSchema, from: z.int().min(0) }),
  'scope.keep': z.object({ captureId: z.uuid(), note: textField(200) }),
  'scope.kept': z.object({ archiveId: archiveIdField, fromMs: timeField, toMs: timeField }),
  'scope.remove': z.object({ keptId: z.int() }),
};

export const SCOPE_COMMAND_LEVELS = {
  'scope.offer': 'viewer',
  'scope.capture': 'operator',
  'scope.cancel': 'operator',
  'scope.samples': 'viewer',
  'scope.keep': 'operator',
  'scope.kept': 'viewer',
  'scope.remove': 'operator',
} as const;

/** What a path's analyzer can capture, or why it cannot. */
export type ScopeOffer =
  { bandwidthsHz: number[]; unit: SampleFacts['unit']; suggested: CaptureRequest } | { unavailable: string };

export interface CaptureFacts extends SampleFacts {
  pathName: string;
  /** Takes a stored 16-bit value to the amplitude whose square is in `unit`. */
  scale: number;
  triggerAt: number | null;
  overloaded: boolean;
  notes: string[];
}

export interface ScopeCommandResults {
  'scope.offer': ScopeOffer;
  /** Null when it was cancelled, or no trigger came in the few seconds for which the analyzer is borrowed. */
  'scope.capture': (CaptureFacts & { captureId: string }) | null;
  'scope.cancel': void;
  /** Up to SAMPLES_PER_FETCH samples as little-endian 16-bit I and Q, in base64. */
  'scope.samples': string;
  'scope.keep': void;
  /** Newest first. */
  'scope.kept': (CaptureFacts & { keptId: number; note: string })[];
  'scope.remove': void;
}
