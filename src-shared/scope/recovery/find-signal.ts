import type { Series } from '../../dsp/complex-series';
import type { Modulation } from '../results';
import { type Band, findBands, longestOnStretch, strongestBand } from './bands';
import { Demodulator, levelled } from './demodulator';
import { hasOffsetAxes, hasOpenEye, isKeyedTone, isStaggered, turnsEachSymbol } from './lookalikes';
import { recognise } from './recognise';
import type { Recording } from './recording';
import { CLEAR_LINE, findClocks, type SymbolClock } from './symbol-clock';
import type { Tone } from './tones';

export interface Signal {
  clock: SymbolClock;
  demodulator: Demodulator;
  blindSymbols: Series;
  modulation: Modulation | null;
  /** What it is instead of a known modulation, where that shows. */
  lookalike: string | null;
  /** The carrier is off for part of the samples. */
  isBursty: boolean;
}

export const LEAST_SYMBOLS = 64;
export const MOST_SYMBOLS = 16_000;

const STAGGERED = 'staggered, as in OQPSK, MSK or π/2-BPSK';

const MOST_BANDS = 3;
const BLIND_TOLERANCE = 0.3;
const TYPED_TOLERANCE = 0.01;
/** A line this weak counts only if a constellation bears it out. */
const FAINT_LINE = 5;
const RIVAL_LINE_SHARE = 0.25;
/** With no constellation to bear it out, a rate must be this near to the half-power width, as shares of it. */
const UNCONFIRMED_RATES = { least: 0.88, most: 1.2 };

/** The strongest carrier that has a symbol clock. Rates are in symbols a sample. */
export function findSignal(whole: Recording, tones: Tone[], typedRate: number | null): Signal | null {
  for (const band of bandsToTry(whole, typedRate)) {
    const { from, to } = longestOnStretch(whole, band);
    if ((to - from) * band.width < LEAST_SYMBOLS) continue;
    const recording = whole.part(from, Math.min(to, from + Math.round(MOST_SYMBOLS / band.width)));
    const examine = (clock: SymbolClock): Signal => ({
      ...examineClock(recording, tones, band, clock),
      isBursty: to - from < 0.9 * whole.count,
    });
    const signal =
      typedRate === null ? searchBlindly(recording, band, examine) : examine(typedClock(recording, band));
    if (signal) return signal;
  }
  return null;
}

function bandsToTry(recording: Recording, typedRate: number | null): Band[] {
  const bands = findBands(recording);
  if (typedRate === null) return bands.slice(0, MOST_BANDS);
  const fitting = bands.find(({ width }) => Math.abs(typedRate / width - 1) < BLIND_TOLERANCE);
  return [
    ...(fitting ? [{ center: fitting.center, width: typedRate }] : []),
    strongestBand(recording, typedRate),
  ];
}

/** No clock is exactly on its nominal rate, so a clear line close by is believed. */
function typedClock(recording: Recording, band: Band): SymbolClock {
  const near = findClocks(recording, band, TYPED_TOLERANCE)[0]!;
  return near.strength > CLEAR_LINE / 2 ? near : findClocks(recording, band, 0)[0]!;
}

function searchBlindly(
  recording: Recording,
  band: Band,
  examine: (clock: SymbolClock) => Signal,
): Signal | null {
  const clocks = findClocks(recording, band, BLIND_TOLERANCE);
  const strongest = clocks[0]!;
  if (strongest.strength > CLEAR_LINE) {
    const signal = examine(strongest);
    return signal.modulation || standsAlone(recording, band, strongest) ? signal : null;
  }
  // In a long recording a true line is never faint.
  if (recording.count * band.width > MOST_SYMBOLS / 4) return null;
  for (const clock of clocks.filter(({ strength }) => strength > FAINT_LINE)) {
    const signal = examine(clock);
    if (signal.modulation) return signal;
  }
  return null;
}

/** Whether a line may be believed with no constellation. Wide FSK has its strongest at a multiple of its rate. */
function standsAlone(
  recording: Recording,
  { center, width }: Band,
  { rate, strength }: SymbolClock,
): boolean {
  if (rate < UNCONFIRMED_RATES.least * width || rate > UNCONFIRMED_RATES.most * width) return false;
  const rival = Math.max(CLEAR_LINE / 2, RIVAL_LINE_SHARE * strength);
  return [2, 3, 4, 5].every(
    (multiple) => findClocks(recording, { center, width: rate / multiple }, 0)[0]!.strength < rival,
  );
}

function examineClock(
  recording: Recording,
  tones: Tone[],
  { center }: Band,
  clock: SymbolClock,
): Omit<Signal, 'isBursty'> {
  const demodulator = new Demodulator(recording, center, clock);
  const blindSymbols = levelled(demodulator.blindSymbols());
  const unknown = { clock, demodulator, blindSymbols, modulation: null, lookalike: null };
  if (isStaggered(recording, center, clock.rate)) return { ...unknown, lookalike: STAGGERED };
  const recognised = recognise(blindSymbols);
  if (!recognised) return unknown;
  if (hasOffsetAxes(demodulator, recognised)) return { ...unknown, lookalike: STAGGERED };
  if (clock.strength < CLEAR_LINE && !hasOpenEye(demodulator, recognised)) return unknown;
  if (turnsEachSymbol(recognised))
    return { ...unknown, lookalike: 'turned at each step, as in π/4-QPSK or π/2-BPSK' };
  if (isKeyedTone(recording, tones, demodulator.carrierAt(recognised.lock.frequency), clock.rate))
    return { ...unknown, lookalike: 'keyed tones, as in FSK or on-off keying' };
  return { ...unknown, modulation: recognised.modulation };
}
