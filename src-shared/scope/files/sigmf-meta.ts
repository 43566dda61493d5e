import { z } from 'zod';
import { UserError } from '../../errors';
import type { SampleGap } from '../samples';
import { utf8At, type ByteSource } from './byte-source';

const MAX_META_BYTES = 16e6;

const index = z.int().min(0);
const captureSchema = z.object({
  'core:sample_start': index.default(0),
  'core:global_index': index.optional(),
  'core:header_bytes': index.default(0),
  'core:frequency': z.number().optional().catch(undefined),
  'core:datetime': z.string().optional().catch(undefined),
  'clearsky:unknown_loss': z.boolean().catch(false),
});

const metaSchema = z.object({
  global: z.object({
    'core:datatype': z.string(),
    'core:sample_rate': z.coerce.number().min(0).optional(),
    'core:num_channels': z.int().min(1).max(64).default(1),
    'core:offset': index.default(0),
    'core:trailing_bytes': index.default(0),
    'core:dataset': z.string().optional(),
    'core:metadata_only': z.boolean().catch(false),
    'core:sha512': z.string().optional().catch(undefined),
    'clearsky:unit': z.enum(['dBm', 'dBFS']).catch('dBFS'),
    'clearsky:simulated': z.boolean().catch(false),
  }),
  captures: z.array(captureSchema).max(100_000).default([]),
  annotations: z
    .array(z.object({ 'core:sample_start': index.catch(0), 'core:sample_count': index.catch(0) }))
    .catch([]),
});

export type SigmfMeta = z.infer<typeof metaSchema>;
export type SigmfCapture = z.infer<typeof captureSchema>;

export function readSigmfMeta(source: ByteSource): SigmfMeta {
  if (source.size > MAX_META_BYTES) {
    throw new UserError(`The SigMF metadata is larger than ${MAX_META_BYTES / 1e6} MB.`);
  }
  const text = utf8At(source, 0, source.size);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new UserError('The SigMF metadata is truncated or damaged: it is not valid JSON.');
  }
  const meta = metaSchema.safeParse(json);
  if (meta.success) return meta.data;
  const field = meta.error.issues[0]!.path.join('.') || 'global';
  throw new UserError(`The SigMF metadata has no usable “${field}”.`);
}

/** Whole seconds apart from their fraction, since one number cannot hold a date to the sample. */
export function timeOf(
  capture: SigmfCapture | undefined,
): { wholeMs: number; fractionS: number; stepS: number } | null {
  const match = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:\.(\d+))?(Z|[+-]\d\d:\d\d)?$/i.exec(
    capture?.['core:datetime'] ?? '',
  );
  if (!match) return null;
  const [, date, time, digits = '', zone = 'Z'] = match;
  const wholeMs = Date.parse(`${date}T${time}${zone.toUpperCase()}`);
  return Number.isNaN(wholeMs)
    ? null
    : { wholeMs, fractionS: Number(`0.${digits}0`), stepS: 10 ** -digits.length };
}

/** 0 when one capture runs on into the next, and null when nothing tells how much lies between them. */
export function lostBetween(
  before: SigmfCapture,
  after: SigmfCapture,
  sampleRateHz: number | null,
): SampleGap['lostSamples'] {
  if (after['clearsky:unknown_loss']) return null;
  const held = after['core:sample_start'] - before['core:sample_start'];
  const [start, end] = [timeOf(before), timeOf(after)];
  let lost: number | null = after['core:header_bytes'] > 0 ? 0 : null;
  if (after['core:global_index'] !== undefined) {
    lost = after['core:global_index'] - (before['core:global_index'] ?? before['core:sample_start']) - held;
  } else if (start && end && sampleRateHz) {
    const elapsedS = (end.wholeMs - start.wholeMs) / 1000 + end.fractionS - start.fractionS;
    lost = Math.round(elapsedS * sampleRateHz - held);
    if (Math.abs(lost) < Math.max(2, Math.min(start.stepS, end.stepS) * sampleRateHz)) lost = 0;
  }
  const isRetuned = (after['core:frequency'] ?? before['core:frequency']) !== before['core:frequency'];
  return lost === null || lost < 0 || (lost === 0 && isRetuned) ? null : lost;
}
