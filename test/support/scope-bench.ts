import { scopeHandlers } from '@main/api/scope-handlers';
import { SAMPLES_PER_FETCH } from '@shared/api/scope-commands';
import { openStation } from './station-bench';

/** A running station with the scope's commands, and the capture that it suggests for its first path. */
export async function scopeBench(options: Parameters<typeof openStation>[0] = {}) {
  const bench = await openStation(options);
  const { app, clock } = bench;
  const handlers = scopeHandlers(app);
  const pathId = app.station.setup.value.paths[0].id;
  const offer = await clock.run(handlers['scope.offer']({ pathId }));
  const begin = (changes = {}) => handlers['scope.capture']({ pathId, ...offer.suggested, ...changes });
  function valuesOf(source, count: number) {
    const values = new Int16Array(2 * count);
    for (let from = 0; from < count; from += SAMPLES_PER_FETCH)
      Buffer.from(handlers['scope.samples']({ source, from }), 'base64').copy(
        new Uint8Array(values.buffer),
        4 * from,
      );
    return values;
  }
  async function capture(changes = {}) {
    const facts = await clock.run(begin(changes));
    return facts && { ...facts, values: valuesOf({ captureId: facts.captureId }, facts.count) };
  }
  return { ...bench, handlers, pathId, offer, begin, capture, valuesOf };
}

export function levelOf({ values, scale }, from: number, to: number): number {
  const energy = values.subarray(2 * from, 2 * to).reduce((sum, value) => sum + value * value, 0);
  return 10 * Math.log10((scale ** 2 * energy) / (to - from));
}

/** The mean turn of phase from one sample to the one `lag` later, as a frequency. */
export function offsetHzOf({ values, sampleRateHz }, lag = 1): number {
  let [re, im] = [0, 0];
  for (let at = 0, later = 2 * lag; later < values.length; at += 2, later += 2) {
    re += values[later] * values[at] + values[later + 1] * values[at + 1];
    im += values[later + 1] * values[at] - values[later] * values[at + 1];
  }
  return (Math.atan2(im, re) * sampleRateHz) / (2 * Math.PI * lag);
}
