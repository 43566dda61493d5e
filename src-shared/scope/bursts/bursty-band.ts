import { Fourier } from '../../dsp/fourier';
import { clamp } from '../../statistics';
import { PIECE_SAMPLES, piecesOf } from '../files/pieces';
import type { Samples } from '../samples';
import { Envelope, MAX_CELLS } from './envelope';

const [MIN_BINS, MAX_BINS] = [32, 1024];
const [MIN_ROWS, MAX_ROWS] = [32, 512];
const [MIN_FRAMES_PER_ROW, MAX_FRAMES_PER_ROW] = [4, 16];
const MIN_SIGMAS = 7;
/** Filtering to more than this gains too little. */
const MAX_BAND_SHARE = 0.4;
/** The filter is no longer than it takes to put this many bins in the band, to keep edges sharp. */
const BINS_IN_BAND = 6;
const MAX_WIDENING = 1.5;

/** The bins of an FFT in which the power comes and goes. Zero frequency is bin 0. */
export interface BurstyBand {
  size: number;
  bins: number[];
}

/** Gives the spectrum of a frame, scaled so that the powers of its bins add up to the mean power. */
function spectrumMaker(size: number): (iq: Float32Array, firstSample: number) => Float64Array {
  const [fourier, frame] = [new Fourier(size), new Float64Array(2 * size)];
  const hann = Float64Array.from(
    { length: size },
    (_, at) => (Math.sin((Math.PI * (at + 0.5)) / size) ** 2 * Math.sqrt(8 / 3)) / size,
  );
  return (iq, firstSample) => {
    for (let at = 0; at < 2 * size; at++) frame[at] = iq[2 * firstSample + at]! * hann[at >> 1]!;
    return fourier.transform(frame);
  };
}

const powerIn = (spectrum: Float64Array, bin: number): number =>
  spectrum[2 * bin]! ** 2 + spectrum[2 * bin + 1]! ** 2;

/** Noise and steady carriers vary from one look to the next by a known amount at most. Bursts vary more. */
export function findBurstyBand(samples: Samples): BurstyBand | null {
  const size = clamp(2 ** Math.floor(Math.log2(Math.sqrt(samples.count) / 2)), MIN_BINS, MAX_BINS);
  const frames = clamp(Math.ceil(samples.count / size / MAX_ROWS), MIN_FRAMES_PER_ROW, MAX_FRAMES_PER_ROW);
  const rows = Math.min(MAX_ROWS, Math.floor(samples.count / size / frames));
  if (rows < MIN_ROWS) return null;
  const spectrumOf = spectrumMaker(size);
  const [sums, squares, row] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  const spare = new Float32Array(2 * frames * size);
  for (let index = 0; index < rows; index++) {
    const iq = samples.read(Math.floor((index * samples.count) / rows), frames * size, spare);
    row.fill(0);
    for (let frame = 0; frame < frames; frame++) {
      const spectrum = spectrumOf(iq, frame * size);
      for (let bin = 0; bin < size; bin++) row[bin]! += powerIn(spectrum, bin);
    }
    for (let bin = 0; bin < size; bin++) {
      sums[bin]! += row[bin]!;
      squares[bin]! += row[bin]! ** 2;
    }
  }
  const limit = (1 + MIN_SIGMAS * Math.sqrt((2 + 6 / frames) / rows)) / frames;
  // A real signal has no Q to average with at 0 Hz and at half the rate.
  const isUsable = (bin: number): boolean => !samples.isReal || bin % (size / 2) !== 0;
  const bins = [...sums.keys()].filter(
    (bin) => isUsable(bin) && (rows * squares[bin]!) / sums[bin]! ** 2 - 1 > limit,
  );
  if (bins.length === 0 || bins.length > MAX_BAND_SHARE * size) return null;

  let band: BurstyBand = { size, bins };
  while (band.bins.length >= 2 * BINS_IN_BAND && band.size > MIN_BINS) {
    const half = band.size / 2;
    const merged = [...new Set(band.bins.map((bin) => Math.round(bin / 2) % half))];
    // Scattered bins would take in the noise between them.
    if (merged.length / half > (MAX_WIDENING * bins.length) / size) break;
    band = { size: half, bins: merged };
  }
  return band;
}

/** The lowest and highest frequency of the band, from the recording's centre. */
export function bandEdgesHz({ size, bins }: BurstyBand, { sampleRateHz, isReal }: Samples): [number, number] {
  const signed = bins
    .map((bin) => (bin < size / 2 ? bin : bin - size))
    .map((bin) => (isReal ? Math.abs(bin) : bin));
  return [
    ((Math.min(...signed) - 0.5) * sampleRateHz) / size,
    ((Math.max(...signed) + 0.5) * sampleRateHz) / size,
  ];
}

export function bandEnvelopeOf(
  samples: Samples,
  { size, bins }: BurstyBand,
  onRead: (count: number) => void,
): Envelope {
  // Frames overlap, unless the recording is so long that time matters more.
  const hop = samples.count > 16 * MAX_CELLS ? size : size / 2;
  const frames = Math.floor((samples.count - size) / hop) + 1;
  const framesPerCell = Math.ceil(frames / MAX_CELLS);
  const powers = new Float32Array(Math.floor(frames / framesPerCell));
  const spectrumOf = spectrumMaker(size);
  const joined = new Float32Array(2 * (size + PIECE_SAMPLES));
  let [frame, carried] = [0, 0];
  for (const piece of piecesOf(samples, { from: 0, to: samples.count })) {
    const iq = joined.subarray(0, carried + piece.length);
    iq.set(piece, carried);
    let at = 0;
    for (; 2 * (at + size) <= iq.length && frame < powers.length * framesPerCell; at += hop, frame++) {
      const spectrum = spectrumOf(iq, at);
      powers[Math.floor(frame / framesPerCell)]! +=
        bins.reduce((sum, bin) => sum + powerIn(spectrum, bin), 0) / framesPerCell;
    }
    // What follows the last whole cell is not needed.
    carried = Math.min(2 * size, iq.length - 2 * at);
    joined.copyWithin(0, 2 * at, 2 * at + carried);
    onRead(piece.length / 2);
  }
  return new Envelope(powers, (size - hop) / 2, hop * framesPerCell);
}
