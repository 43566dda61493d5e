import { UserError } from '../../errors';
import type { Samples } from '../samples';
import { decode } from './datatypes';
import type { Layout } from './recording';

/** Larger floats are other data taken for floats, and their squares would overflow. */
const MAX_VALUE = 1e15;
const PROBES = 16;
const PROBE_SAMPLES = 8192;
const MAX_BAD_SHARE = 0.02;
const BAD_VALUES_NOTE = 'Some samples are not numbers (NaN or infinite). They are read as zero.';

function readExtents(
  { source, type, strideBytes, extents }: Layout,
  from: number,
  count: number,
  iq: Float32Array = new Float32Array(2 * count),
): Float32Array {
  for (const [index, extent] of extents.entries()) {
    const first = Math.max(from, extent.from);
    const end = Math.min(from + count, extents[index + 1]?.from ?? Infinity);
    if (end <= first) continue;
    const bytes = source.read(
      extent.offset + (first - extent.from) * strideBytes,
      (end - first) * strideBytes,
    );
    decode(bytes, type, strideBytes, iq.subarray(2 * (first - from), 2 * (end - from)));
  }
  return iq;
}

function zeroBadValues(iq: Float32Array): number {
  let bad = 0;
  for (let at = 0; at < iq.length; at++) {
    if (Math.abs(iq[at]!) <= MAX_VALUE) continue;
    iq[at] = 0;
    bad++;
  }
  return bad;
}

function badShare(layout: Layout): number {
  const length = Math.min(PROBE_SAMPLES, layout.count);
  let bad = 0;
  for (let probe = 0; probe < PROBES; probe++) {
    const from = Math.floor(((layout.count - length) * probe) / (PROBES - 1));
    bad += zeroBadValues(readExtents(layout, from, length));
  }
  return bad / (2 * PROBES * length);
}

/** Adds to the layout's notes when it meets values that are no numbers. */
export function storedSamples(layout: Layout, sampleRateHz: number): Samples {
  const { type, count, notes } = layout;
  const isFloat = type.value.startsWith('f');
  const noteBadValues = (): void => {
    if (!notes.includes(BAD_VALUES_NOTE)) notes.push(BAD_VALUES_NOTE);
  };
  const share = isFloat ? badShare(layout) : 0;
  if (share > MAX_BAD_SHARE) {
    throw new UserError(
      `About ${Math.round(100 * share)} % of the samples are not numbers (NaN or out of range). ` +
        `The file is damaged, or it is not ${layout.format}.`,
    );
  }
  if (share > 0) noteBadValues();
  return {
    centerHz: null,
    unit: 'dBFS',
    gaps: [],
    startMs: null,
    simulated: false,
    ...layout.facts,
    sampleRateHz,
    count,
    isReal: type.isReal,
    read(from, length, spare) {
      const iq = readExtents(layout, from, length, spare);
      if (isFloat && zeroBadValues(iq) > 0) noteBadValues();
      return iq;
    },
  };
}
