import type { Burst } from '../results';
import { secondsAt, type SampleRange, type Samples } from '../samples';
import { viewOf } from './byte-source';
import { piecesOf } from './pieces';
import { writeTar } from './tar';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const FLOAT_BYTES = 4;

export interface SigmfExtras {
  description?: string;
  bursts?: Burst[];
}

function datetimeAt(samples: Samples, sample: number): string | undefined {
  const isKnown = samples.gaps.every(({ at, lostSamples }) => at > sample || lostSamples !== null);
  if (samples.startMs === null || !isKnown) return undefined;
  const wholeS = Math.floor(samples.startMs / 1000);
  const ns = Math.round((samples.startMs - 1000 * wholeS) * 1e6 + secondsAt(samples, sample) * 1e9);
  const date = new Date(1000 * (wholeS + Math.floor(ns / 1e9)));
  return date.toISOString().replace('.000Z', `.${String(ns % 1e9).padStart(9, '0')}Z`);
}

/** A capture segment for each unbroken part. `core:global_index` counts the lost samples too. */
function capturesOf(samples: Samples, { from, to }: SampleRange): object[] {
  let lost = 0;
  return [{ at: from, lostSamples: 0 }, ...samples.gaps.filter(({ at }) => at > from && at < to)].map(
    ({ at, lostSamples }) => ({
      'core:sample_start': at - from,
      'core:global_index': at - from + (lost += lostSamples ?? 0),
      'core:frequency': samples.centerHz ?? undefined,
      'core:datetime': datetimeAt(samples, at),
      'clearsky:unknown_loss': lostSamples === null || undefined,
    }),
  );
}

function metaOf(samples: Samples, range: SampleRange, { description, bursts = [] }: SigmfExtras): string {
  const words = [samples.simulated && 'Simulated data.', description].filter(Boolean).join(' ');
  const global = {
    'core:datatype': samples.isReal ? 'rf32_le' : 'cf32_le',
    'core:version': '1.2.5',
    'core:sample_rate': samples.sampleRateHz,
    'core:recorder': 'Clearsky',
    'core:description': words || undefined,
    'core:extensions': [{ name: 'clearsky', version: '1.0.0', optional: true }],
    'clearsky:unit': samples.unit,
    'clearsky:simulated': samples.simulated,
  };
  const annotations = bursts.flatMap((burst, index) => {
    const from = Math.max(Math.round(burst.from), range.from);
    const count = Math.min(Math.round(burst.to), range.to) - from;
    if (count <= 0) return [];
    return {
      'core:sample_start': from - range.from,
      'core:sample_count': count,
      'core:label': `Burst ${index + 1}`,
      'core:comment': `${burst.level.toFixed(1)} ${samples.unit}`,
    };
  });
  return `${JSON.stringify({ global, captures: capturesOf(samples, range), annotations }, null, 2)}\n`;
}

function* dataOf(samples: Samples, range: SampleRange): Generator<Uint8Array> {
  const step = samples.isReal ? 2 : 1;
  for (const iq of piecesOf(samples, range)) {
    const bytes = new Uint8Array((FLOAT_BYTES * iq.length) / step);
    const view = viewOf(bytes);
    for (let at = 0; at < iq.length; at += step) view.setFloat32((FLOAT_BYTES * at) / step, iq[at]!, true);
    yield bytes;
  }
}

/** The two files of a SigMF pair, and both as one `.sigmf` archive. Samples are read as they are asked for. */
export function sigmfOf(
  samples: Samples,
  range: SampleRange,
  extras: SigmfExtras = {},
): { meta: string; data: Iterable<Uint8Array>; archive: Iterable<Uint8Array> } {
  const meta = metaOf(samples, range, extras);
  const metaBytes = new TextEncoder().encode(meta);
  const data = { [Symbol.iterator]: () => dataOf(samples, range) };
  const size = (range.to - range.from) * FLOAT_BYTES * (samples.isReal ? 1 : 2);
  const files = [
    { name: 'capture/capture.sigmf-meta', size: metaBytes.length, pieces: [metaBytes] },
    { name: 'capture/capture.sigmf-data', size, pieces: data },
  ];
  return { meta, data, archive: { [Symbol.iterator]: () => writeTar(files) } };
}
