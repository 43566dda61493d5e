import { mean } from '../../statistics';
import type { Samples } from '../samples';

const [PROBES, PROBE_BLOCKS, BLOCK_SAMPLES] = [64, 32, 32];
const QUIET_SHARE = 0.25;
const LEAST_QUIET_BLOCKS = 16;
/** Of the offset, in every quiet block. A carrier at 0 Hz that is keyed on and off has none in its pauses. */
const LEAST_SHARE = 0.25;

interface Block {
  i: number;
  q: number;
  variance: number;
}

function blockOf(iq: Float32Array): Block {
  let [i, q, power] = [0, 0, 0];
  for (let at = 0; at < iq.length; at += 2) {
    i += iq[at]! / BLOCK_SAMPLES;
    q += iq[at + 1]! / BLOCK_SAMPLES;
    power += (iq[at]! ** 2 + iq[at + 1]! ** 2) / BLOCK_SAMPLES;
  }
  return { i, q, variance: power - i * i - q * q };
}

/** The quietest of the blocks in probes spread over the recording. */
function quietBlocks(samples: Samples): Block[] {
  const length = BLOCK_SAMPLES * Math.min(PROBE_BLOCKS, Math.floor(samples.count / PROBES / BLOCK_SAMPLES));
  const blocks: Block[] = [];
  for (let probe = 0; probe < PROBES && length > 0; probe++) {
    const iq = samples.read(Math.floor((probe * samples.count) / PROBES), length);
    for (let at = 0; at < iq.length; at += 2 * BLOCK_SAMPLES)
      blocks.push(blockOf(iq.subarray(at, at + 2 * BLOCK_SAMPLES)));
  }
  return blocks.sort((a, b) => a.variance - b.variance).slice(0, QUIET_SHARE * blocks.length);
}

/** The recording less a DC offset that stands above its noise and would fill the pauses. Null if it has none. */
export function withoutDcOffset(samples: Samples): Samples | null {
  const blocks = quietBlocks(samples);
  if (blocks.length < LEAST_QUIET_BLOCKS) return null;
  const i = mean(blocks.map((block) => block.i));
  const q = mean(blocks.map((block) => block.q));
  if (!blocks.every((block) => block.i * i + block.q * q > LEAST_SHARE * (i * i + q * q))) return null;
  return {
    ...samples,
    read(from, count, spare = new Float32Array(2 * count)) {
      const iq = samples.read(from, count, spare);
      for (let at = 0; at < iq.length; at += 2) {
        spare[at] = iq[at]! - i;
        spare[at + 1] = iq[at + 1]! - q;
      }
      return spare;
    },
  };
}
