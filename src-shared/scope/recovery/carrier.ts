import {
  meanPower,
  powerAt,
  powerOfTwoFrom,
  powersOf,
  type Series,
  spectrumOf,
  timesConjugate,
  TURN,
  turnedBack,
  wrapCycles,
} from '../../dsp/complex-series';
import { peakBetween, refineFrequency, runningSums } from '../../dsp/lines';
import { highest } from '../../statistics';

export interface CarrierLock {
  /** The mean, in cycles a symbol. */
  frequency: number;
  /** Turned back by these, the symbols have a cluster on the positive I axis. */
  phases: Float64Array;
}

const SEGMENT_SYMBOLS = 1024;
const DRIFT_BLOCKS = 256;
const DRIFT_STEPS = 100;
/** Over the mean of the beat's spectrum. */
const CLEAR_BEAT = 14;
/** Phase noise that is faster than this counts against the MER, as it would in a modem. */
const LEAST_REACH_SYMBOLS = 16;

/** Multiplying each phase by the number of points takes the data off, and leaves a line to follow. */
export function lockCarrier(symbols: Series, order: number): CarrierLock {
  const count = symbols.length / 2;
  const line = withPhaseTimes(symbols, order);
  const fits = driftGuesses(line).map((guess) => {
    const straightened = turnedBack(line, (at) => TURN * guess * (at / count - 0.5) ** 2);
    const rough = roughFrequency(straightened);
    const fit = fitDrift(turnedBack(straightened, (at) => TURN * rough * at));
    return { frequency: rough + fit.frequency, drift: guess + fit.drift, power: fit.power };
  });
  const best = highest(fits, ({ power }) => power)!;
  const driftCycles = (at: number): number => best.drift * (at / count - 0.5) ** 2;
  const frequency = refineFrequency(
    turnedBack(line, (at) => TURN * driftCycles(at)),
    best.frequency,
  );
  const trend = (at: number): number => TURN * (wrapCycles(frequency) * at + driftCycles(at));
  const phases = followPhase(turnedBack(line, trend)).map((phase, at) => (phase + trend(at)) / order);
  return { frequency: (phases[count - 1]! - phases[0]!) / (count - 1) / TURN, phases };
}

/** Each value keeps its power as its weight. */
export function withPhaseTimes(series: Series, order: number): Series {
  const line = new Float64Array(series.length);
  for (let at = 0; at < series.length; at += 2) {
    const phase = order * Math.atan2(series[at + 1]!, series[at]!);
    const weight = powerAt(series, at / 2);
    line[at] = weight * Math.cos(phase);
    line[at + 1] = weight * Math.sin(phase);
  }
  return line;
}

/** None, and for a fast Doppler that of the beat between the line and itself later on, if the beat is clear. */
function driftGuesses(line: Series): number[] {
  const count = line.length / 2;
  const lag = count >> 2;
  const beat = timesConjugate(line.subarray(2 * lag), line);
  const size = powerOfTwoFrom(beat.length);
  const powers = powersOf(spectrumOf(beat, size));
  const peak = peakBetween(powers, -size / 2, size / 2 - 1);
  const drift = ((peak / size) * count * count) / (2 * lag);
  const isClear = powers.at(peak)! > CLEAR_BEAT * (count - lag) * meanPower(beat);
  return isClear && Math.abs(drift) > 1 ? [0, drift] : [0];
}

/** From segments that are short enough for drift not to smear the line. */
function roughFrequency(line: Series): number {
  const size = 2 * SEGMENT_SYMBOLS;
  const sums = new Float64Array(size);
  for (let from = 0; from < line.length; from += 2 * SEGMENT_SYMBOLS) {
    const bins = spectrumOf(line.subarray(from, from + 2 * SEGMENT_SYMBOLS), size);
    for (let bin = 0; bin < size; bin++) sums[bin]! += powerAt(bins, bin);
  }
  return peakBetween(sums, -size / 2, size / 2 - 1) / size;
}

/** The steady drift that makes the line sharpest. `drift` is the cycles that it adds a whole length from the middle. */
function fitDrift(line: Series): { frequency: number; drift: number; power: number } {
  const count = line.length / 2;
  const blockLength = Math.ceil(count / DRIFT_BLOCKS);
  const blocks = new Float64Array(2 * Math.ceil(count / blockLength));
  for (let at = 0; at < line.length; at++)
    blocks[2 * Math.floor(at / 2 / blockLength) + (at & 1)]! += line[at]!;
  const size = powerOfTwoFrom(blocks.length);
  const steps = Math.min(DRIFT_STEPS, Math.floor(count / 64));
  let best = { frequency: 0, drift: 0, power: -1 };
  for (let step = -steps; step <= steps; step++) {
    const drift = step / 2;
    const straightened = turnedBack(
      blocks,
      (at) => TURN * drift * (((at + 0.5) * blockLength) / count - 0.5) ** 2,
    );
    const powers = powersOf(spectrumOf(straightened, size));
    const peak = peakBetween(powers, -size / 2, size / 2 - 1);
    const power = powers.at(peak)!;
    if (power > best.power) best = { frequency: peak / size / blockLength, drift, power };
  }
  return best;
}

/**
 * Each symbol's phase comes from its neighbours and never from itself. So following cannot pull noise into
 * clusters or flatter the MER, and the reach that predicts best is the right one for this signal's phase noise.
 */
function followPhase(line: Series): Float64Array {
  const count = line.length / 2;
  const [sumsRe, sumsIm] = [0, 1].map((part) =>
    runningSums(Float64Array.from({ length: count }, (_, at) => line[2 * at + part]!)),
  );
  let best = { neighbours: line, agreement: -Infinity };
  for (let reach = count; reach >= LEAST_REACH_SYMBOLS; reach >>= 1) {
    const neighbours = new Float64Array(line.length);
    let agreement = 0;
    for (let at = 0; at < count; at++) {
      const from = Math.max(0, at - reach);
      const to = Math.min(count, at + reach + 1);
      const re = (neighbours[2 * at] = sumsRe![to]! - sumsRe![from]! - line[2 * at]!);
      const im = (neighbours[2 * at + 1] = sumsIm![to]! - sumsIm![from]! - line[2 * at + 1]!);
      agreement += (re * line[2 * at]! + im * line[2 * at + 1]!) / (Math.sqrt(re * re + im * im) || 1);
    }
    if (agreement > best.agreement) best = { neighbours, agreement };
  }
  let phase = 0;
  return Float64Array.from({ length: count }, (_, at) => {
    phase +=
      TURN * wrapCycles((Math.atan2(best.neighbours[2 * at + 1]!, best.neighbours[2 * at]!) - phase) / TURN);
    return phase;
  });
}
