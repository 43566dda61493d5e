import type { Samples } from '../samples';
import { bandEnvelopeOf, findBurstyBand, type BurstyBand } from './bursty-band';
import { envelopeOf, MAX_CELLS, type Envelope } from './envelope';
import { chooseGate, type Gate } from './gate';
import { stretchesOf, type Stretch } from './stretches';

const FINE_CELL_SAMPLES = 4;
const FINE_BLOCK_SAMPLES = FINE_CELL_SAMPLES * MAX_CELLS;
const SETTLING_SHARE = 0.02;
const SETTLING_CONTRAST = 10;

export interface Detection {
  stretches: Stretch[];
  /** To which the edges are known. */
  cellSamples: number;
  /** Null for the recording's whole band. */
  band: BurstyBand | null;
}

/** A receiver's filters and gain control settle at the ends of a recording, and that makes no burst of a carrier. */
function isSettling({ from, to, power, noisePower }: Stretch, count: number): boolean {
  const share = (to - from) / count;
  return (
    share > 1 - SETTLING_SHARE ||
    (from === 0 && share < SETTLING_SHARE && power < SETTLING_CONTRAST * noisePower)
  );
}

function detectIn(envelope: Envelope, samples: Samples, most: number, band: BurstyBand | null): Detection {
  const gate = chooseGate(envelope);
  const stretches = gate ? stretchesOf(envelope, gate, { from: 0, to: samples.count }, most) : [];
  const isSteady = stretches.length === 1 && isSettling(stretches[0]!, samples.count);
  return { stretches: isSteady ? [] : stretches, cellSamples: envelope.cellSamples, band };
}

/** The cells of a long recording may hide short bursts, so a block round its strongest cell is looked at closely. */
function fineGate(samples: Samples, strongestAt: number, found: Stretch[]): Gate | null {
  const from = Math.max(
    0,
    Math.min(strongestAt - FINE_BLOCK_SAMPLES / 2, samples.count - FINE_BLOCK_SAMPLES),
  );
  const block = { from, to: from + FINE_BLOCK_SAMPLES };
  const envelope = envelopeOf(samples, block, FINE_CELL_SAMPLES);
  const gate = chooseGate(envelope);
  if (!gate) return null;
  const known = found.filter((each) => each.to > block.from && each.from < block.to);
  const fine = stretchesOf(envelope, gate, block, Infinity);
  // Clicks within long bursts are no reason to lose those.
  const filled = (stretches: Stretch[]): number =>
    stretches.reduce((sum, each) => sum + Math.min(each.to, block.to) - Math.max(each.from, block.from), 0);
  return fine.length > known.length && filled(fine) > filled(known) / 10 ? gate : null;
}

function detectByBlocks(
  samples: Samples,
  gate: Gate,
  most: number,
  onRead: (count: number) => void,
): Detection {
  const stretches: Stretch[] = [];
  let resumed: Stretch | undefined;
  for (let from = 0; from < samples.count && stretches.length <= most;) {
    const block = { from, to: Math.min(samples.count, from + FINE_BLOCK_SAMPLES) };
    const found = stretchesOf(envelopeOf(samples, block, FINE_CELL_SAMPLES), gate, block, most + 2);
    // Half a short pause may not show.
    if (resumed && found[0]?.from === from) found[0].from = resumed.from;
    resumed = undefined;
    let next = block.to;
    if (block.to < samples.count) {
      // The end of a block may hide an edge, so the next block starts in a pause before it.
      const [before, last] = [found.at(-2)?.to ?? from, found.at(-1)];
      const pauseMiddle = Math.floor(last ? (before + last.from) / 2 : 0);
      if (pauseMiddle > from + FINE_BLOCK_SAMPLES / 2) {
        next = pauseMiddle;
        resumed = found.pop();
      } else if (last?.to !== block.to) next = Math.floor(((last?.to ?? from) + 7 * block.to) / 8);
    }
    const open = stretches.at(-1);
    if (open?.to === from && found[0]?.from === from) open.to = found.shift()!.to;
    stretches.push(...found);
    onRead(next - from);
    from = next;
  }
  return { stretches: stretches.slice(0, most), cellSamples: FINE_CELL_SAMPLES, band: null };
}

/** A function of its own, so that its envelope is let go before the next is made. */
function detectCoarsely(
  samples: Samples,
  most: number,
  onRead: (count: number) => void,
): Detection & { strongestAt: number } {
  const cellSamples = Math.max(1, Math.ceil(samples.count / MAX_CELLS));
  const envelope = envelopeOf(samples, { from: 0, to: samples.count }, cellSamples, onRead);
  const { powers } = envelope;
  let peak = 0;
  for (let at = 1; at < powers.length; at++) if (powers[at]! > powers[peak]!) peak = at;
  return { ...detectIn(envelope, samples, most, null), strongestAt: envelope.sampleAt(peak) };
}

/** Finds up to `most` bursts. It reads the recording at most twice, and tells `onRead` as it goes. */
export function detect(samples: Samples, most: number, onRead: (count: number) => void): Detection {
  const wide = detectCoarsely(samples, most, onRead);
  const gate = wide.cellSamples > FINE_CELL_SAMPLES && fineGate(samples, wide.strongestAt, wide.stretches);
  if (gate) return detectByBlocks(samples, gate, most, onRead);

  const band = wide.stretches.length < most && findBurstyBand(samples);
  if (!band) return wide;
  const narrow = detectIn(bandEnvelopeOf(samples, band, onRead), samples, most, band);
  return narrow.stretches.length > wide.stretches.length ? narrow : wide;
}
