import {
  addScaled,
  correlation,
  meanPower,
  powersOf,
  type Series,
  TURN,
  turnedBack,
  withUnitPower,
  wrapCycles,
} from '../../dsp/complex-series';
import { movingMean } from '../../dsp/lines';
import { lockCarrier } from './carrier';
import { decisionError, nearestPoints } from './constellations';
import { nearestMix } from './equaliser';
import { matchedFilter, type Pulse, PULSES, ROUGH_PULSES } from './pulses';
import { type Filtered, type Recording, sampleAt } from './recording';
import { instantsOf, type SymbolClock } from './symbol-clock';

export interface Demodulated {
  /** With a mean power of 1, and a cluster on the positive I axis. */
  symbols: Series;
  /** In cycles a sample. */
  carrier: number;
  /** Complex values that were fitted to these symbols. Each has taken one symbol's worth of noise away. */
  fitted: number;
}

const GAIN_REACH_SYMBOLS = 1000;
const TIMING_REACH_SYMBOLS = 1000;
const EQUALISER_HALF_SYMBOLS = 8;
/** Carrier phase, frequency and drift, timing, rate and gain: two real values count as one. */
const LOOP_VALUES = 3;

/** Turns a recording into symbols: blindly at first, then better once the modulation is known. */
export class Demodulator {
  private readonly rate: number;
  private instants: Float64Array;
  private readonly pulse: Pulse;
  private filtered: Filtered;
  private phases: Float64Array;

  constructor(
    private readonly recording: Recording,
    center: number,
    clock: SymbolClock,
  ) {
    this.rate = clock.rate;
    this.instants = instantsOf(clock, recording.count);
    this.phases = new Float64Array(this.instants.length);
    ({ pulse: this.pulse, filtered: this.filtered } = this.bestFilter(center, ROUGH_PULSES, amplitudeSpread));
  }

  /** The carrier is not yet locked in these. */
  blindSymbols(delaySymbols = 0): Series {
    return sampleAt(this.filtered, this.instants, delaySymbols / this.rate);
  }

  /** In cycles a sample, from a frequency of the blind symbols in cycles a symbol. */
  carrierAt(frequency: number): number {
    return wrapCycles(this.filtered.shift + frequency * this.rate);
  }

  /** `toneFrequencies` are where tones were, or may be, in cycles a sample. */
  demodulate(order: number, toneFrequencies: number[]): Demodulated {
    const rough = this.lock(order);
    // A lock that is far off the middle of the spectrum is a false one, and must not move the filter.
    const center = this.carrierAt(Math.abs(rough) < 0.1 ? rough : 0);
    this.retune(matchedFilter(this.recording, center, this.rate, this.pulse));
    this.trimTiming(order);
    this.filtered = this.bestFilter(center, PULSES, (symbols) => decisionError(symbols, order)).filtered;
    this.trimTiming(order);
    this.trimTiming(order);
    const carrier = this.carrierAt(this.lock(order));
    const tones = toneFrequencies
      .map((frequency) => wrapCycles(frequency - this.filtered.shift))
      .filter((offset) => Math.abs(offset) < this.rate)
      .map((offset) => this.toneAt(offset));
    return { carrier, ...this.equalise(order, tones) };
  }

  private symbolsOf(filtered: Filtered, delaySymbols = 0): Series {
    return turnedBack(sampleAt(filtered, this.instants, delaySymbols / this.rate), (at) => this.phases[at]!);
  }

  private toneAt(offset: number): Series {
    const ones = Float64Array.from({ length: 2 * this.instants.length }, (_, at) => 1 - (at & 1));
    return turnedBack(ones, (at) => this.phases[at]! - TURN * offset * this.instants[at]!);
  }

  private bestFilter(
    center: number,
    pulses: Pulse[],
    cost: (symbols: Series) => number,
  ): { pulse: Pulse; filtered: Filtered } {
    let best: { pulse: Pulse; filtered: Filtered; cost: number } | undefined;
    for (const pulse of pulses) {
      const filtered = matchedFilter(this.recording, center, this.rate, pulse);
      const tried = { pulse, filtered, cost: cost(this.symbolsOf(filtered)) };
      if (!best || tried.cost < best.cost) best = tried;
    }
    return best!;
  }

  private lock(order: number): number {
    const { frequency, phases } = lockCarrier(sampleAt(this.filtered, this.instants), order);
    this.phases = phases;
    return frequency;
  }

  /** Changes to a filter with another shift, and keeps the lock. */
  private retune(filtered: Filtered): void {
    const change = wrapCycles(filtered.shift - this.filtered.shift);
    this.filtered = filtered;
    this.phases = this.phases.map((phase, at) => phase - TURN * change * this.instants[at]!);
  }

  /** Moves the instants down the slope of the error: by a straight line, then by the clock's slow wander. */
  private trimTiming(order: number): void {
    const step = 0.05;
    const symbols = this.symbolsOf(this.filtered);
    const ideal = nearestPoints(symbols, order);
    const amplitude = correlation(symbols, ideal)[0];
    const slopes = this.symbolsOf(this.filtered, step);
    addScaled(slopes, this.symbolsOf(this.filtered, -step), [-1, 0]);
    const scale = (2 * step) / meanPower(slopes);
    const pull = (at: number): number => (amplitude * ideal[at]! - symbols[at]!) * slopes[at]!;
    const moves = this.instants.map((_, at) => scale * (pull(2 * at) + pull(2 * at + 1)));
    const count = moves.length;
    const place = (at: number): number => (at + 0.5) / count - 0.5;
    const tilt = (12 * moves.reduce((sum, move, at) => sum + move * place(at), 0)) / count;
    const wander = movingMean(
      moves.map((move, at) => move - tilt * place(at)),
      TIMING_REACH_SYMBOLS,
    );
    this.instants = this.instants.map(
      (instant, at) => instant + (tilt * place(at) + wander[at]!) / this.rate,
    );
  }

  /** Fits the tones, and the taps too if they remove clearly more error than chance would. */
  private equalise(order: number, tones: Series[]): Omit<Demodulated, 'carrier'> {
    const symbols = this.symbolsOf(this.filtered);
    const count = symbols.length / 2;
    const plain = nearestMix([symbols, ...tones], nearestPoints(symbols, order));
    const taps = Array.from({ length: 2 * EQUALISER_HALF_SYMBOLS }, (_, at) =>
      this.symbolsOf(this.filtered, ((at % 2 ? 1 : -1) * ((at >> 1) + 1)) / 2),
    );
    const equalised = nearestMix([plain, ...taps, ...tones], nearestPoints(plain, order));
    const helps =
      decisionError(equalised, order) < decisionError(plain, order) * (1 - (2 * taps.length) / count);
    return {
      symbols: levelled(helps ? equalised : plain),
      fitted: LOOP_VALUES + tones.length + (helps ? taps.length : 0),
    };
  }
}

/** With slow fading taken out, and a mean power of 1. */
export function levelled(symbols: Series): Series {
  const levels = movingMean(powersOf(symbols), GAIN_REACH_SYMBOLS);
  return withUnitPower(symbols.map((value, at) => value / Math.sqrt(levels[at >> 1]! || 1)));
}

/** Noise and a filter that does not match both raise this, whatever the constellation and its phase. */
function amplitudeSpread(symbols: Series): number {
  return powersOf(withUnitPower(symbols)).reduce((sum, power) => sum + power * power, 0);
}
