import type { CaptureFacts } from '../../api/scope-commands';
import type { Samples } from '../samples';

/** A capture of the station's, from its 16-bit I and Q. */
export function captureSamples(facts: CaptureFacts, data: Int16Array): Samples {
  const { sampleRateHz, count, centerHz, unit, isReal, gaps, startMs, simulated, scale } = facts;
  const read = (
    from: number,
    length: number,
    iq: Float32Array = new Float32Array(2 * length),
  ): Float32Array => {
    for (let at = 0; at < iq.length; at++) iq[at] = data[2 * from + at]! * scale;
    return iq;
  };
  return { sampleRateHz, count, centerHz, unit, isReal, gaps, startMs, simulated, read };
}
