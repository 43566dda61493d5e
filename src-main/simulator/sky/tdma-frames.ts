import { fromDb } from '@shared/units/decibels';
import { Random } from '../random';
import { CLEAR_FLOOR_MW_PER_HZ } from './station-plan';

/** Four stations taking turns on one carrier. A burst runs from the foot of one ramp to the foot of the other. */
export const TDMA = {
  centerHz: 1680e6,
  symbolRateHz: 3e6,
  rollOff: 0.35,
  frameS: 1e-3,
  /** From 10 to 90 % of the amplitude. */
  edgeS: 0.5e-6,
  /** Between the noise in the widest bandwidth and the weakest station. */
  triggerDbm: -52,
  stations: [
    { startS: 3e-6, symbols: 540, esN0Db: 30, offsetHz: 1200 },
    { startS: 189e-6, symbols: 900, esN0Db: 27, offsetHz: -2600 },
    { startS: 494e-6, symbols: 660, esN0Db: 24, offsetHz: 4100 },
    { startS: 722e-6, symbols: 822, esN0Db: 28.5, offsetHz: -700 },
  ],
};

export const TDMA_RATE_HZ = 32e6;
export const FRAME_SAMPLES = Math.round(TDMA.frameS * TDMA_RATE_HZ);
/** After this many frames the data comes round again. */
export const DISTINCT_FRAMES = 8;

const PREAMBLE_SYMBOLS = 24;
const POSTAMBLE_SYMBOLS = 12;
const PULSE_REACH_SYMBOLS = 8;
/** Three symbols last 32 samples, so every sample falls on one of 32 places in a symbol. */
const PLACES = 32;
const PLACES_PER_SAMPLE = (PLACES * TDMA.symbolRateHz) / TDMA_RATE_HZ;
/** A raised-cosine ramp spends this share of its length between 10 and 90 %. */
const RAMP_SAMPLES = (TDMA.edgeS * TDMA_RATE_HZ) / ((2 * Math.asin(0.8)) / Math.PI);

/** Of unit energy. No place of the table falls on the formula's poles at 1 / (4 × roll-off). */
function rootRaisedCosine(symbols: number): number {
  const { rollOff } = TDMA;
  if (symbols === 0) return 1 - rollOff + (4 * rollOff) / Math.PI;
  const [angle, scaled] = [Math.PI * symbols, 4 * rollOff * symbols];
  return (
    (Math.sin(angle * (1 - rollOff)) + scaled * Math.cos(angle * (1 + rollOff))) / (angle * (1 - scaled ** 2))
  );
}

const PULSE = Float64Array.from({ length: 2 * PULSE_REACH_SYMBOLS * PLACES }, (_, place) =>
  rootRaisedCosine(place / PLACES - PULSE_REACH_SYMBOLS),
);

function addBurst(frame: Float32Array, station: (typeof TDMA.stations)[number], random: Random): void {
  // The unmodulated ends run on under the ramps, so that the ramp alone shapes the edge.
  const symbols = Float64Array.from({ length: 2 * (station.symbols + 2 * PULSE_REACH_SYMBOLS) }, (_, at) => {
    const symbol = (at >> 1) - PULSE_REACH_SYMBOLS;
    const isData = symbol >= PREAMBLE_SYMBOLS && symbol < station.symbols - POSTAMBLE_SYMBOLS;
    return isData && random.uniform() < 0.5 ? -Math.SQRT1_2 : Math.SQRT1_2;
  });
  const amplitude = Math.sqrt(CLEAR_FLOOR_MW_PER_HZ * fromDb(station.esN0Db) * TDMA.symbolRateHz);
  const first = Math.round(station.startS * TDMA_RATE_HZ);
  const length = (station.symbols * PLACES) / PLACES_PER_SAMPLE;
  const phase = 2 * Math.PI * random.uniform();
  for (let sample = 0; sample < length; sample++) {
    const place = sample * PLACES_PER_SAMPLE;
    let at = 2 * (Math.floor(place / PLACES) + 2 * PULSE_REACH_SYMBOLS);
    let i = 0;
    let q = 0;
    for (let tap = place % PLACES; tap < PULSE.length; tap += PLACES, at -= 2) {
      i += PULSE[tap]! * symbols[at]!;
      q += PULSE[tap]! * symbols[at + 1]!;
    }
    const upRamp = Math.min(sample, length - sample) / RAMP_SAMPLES;
    const gain = upRamp >= 1 ? amplitude : (amplitude * (1 - Math.cos(Math.PI * upRamp))) / 2;
    const angle = phase + (2 * Math.PI * station.offsetHz * sample) / TDMA_RATE_HZ;
    const cos = gain * Math.cos(angle);
    const sin = gain * Math.sin(angle);
    frame[2 * (first + sample)] = i * cos - q * sin;
    frame[2 * (first + sample) + 1] = i * sin + q * cos;
  }
}

const frames: Float32Array[] = [];

/** One frame about the carrier's centre, without noise: I and Q in turn, in √mW. Made when first needed. */
export function tdmaFrame(count: number): Float32Array {
  const index = (count + DISTINCT_FRAMES) % DISTINCT_FRAMES;
  if (frames[index]) return frames[index];
  const frame = new Float32Array(2 * FRAME_SAMPLES);
  const random = new Random(index);
  for (const station of TDMA.stations) addBurst(frame, station, random);
  return (frames[index] = frame);
}
