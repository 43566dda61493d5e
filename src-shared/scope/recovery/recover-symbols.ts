import { correlation, meanPower, type Series, turnedBack } from '../../dsp/complex-series';
import { UserError } from '../../errors';
import { highest } from '../../statistics';
import { fromDb, toDb } from '../../units/decibels';
import { formatFrequency } from '../../units/format';
import type { Modulation, Recovery, RecoveryHints } from '../results';
import { type SampleRange, type Samples, unbrokenRanges } from '../samples';
import { lockCarrier } from './carrier';
import { ORDERS, pskPoints } from './constellations';
import { type Demodulated, levelled } from './demodulator';
import { findSignal, LEAST_SYMBOLS, MOST_SYMBOLS } from './find-signal';
import { fitCloud } from './likelihood';

import { recognise } from './recognise';
import { Recording } from './recording';
import { CLEAR_LINE } from './symbol-clock';
import { removeTones } from './tones';

const MOST_SAMPLES = 2 ** 18;
const OPENING_SAMPLES = 2 ** 16;
/** With so many, chance moves the MER by 0.07 dB. */
const AMPLE_SYMBOLS = 4000;
/** Of a recording at one sample a symbol, which needs no filters. */
const MOST_READY_SYMBOLS = 100_000;
/** A typed rate this near to the sample rate means one sample a symbol. */
const SAME_RATE = 1e-3;
/** At two samples a symbol, neighbours correlate by 0.5 or more. */
const UNRELATED_NEIGHBOURS = 0.2;
/** With fewer, chance alone often moves the MER by 0.3 dB. */
const FEW_SYMBOLS = 500;
const PART_OF_THE_SELECTION = 0.8;

const NOTHING: Recovery = {
  symbolRateHz: null,
  modulation: 'unknown',
  carrierOffsetHz: null,
  symbols: new Float32Array(),
  ideal: new Float32Array(),
  merDb: null,
  evmPercent: null,
  notes: [],
};

/** Symbols whose clock is known. Rates and frequencies are for each sample. */
interface Clocked {
  rate: number;
  blindSymbols: Series;
  recognised: Modulation | null;
  demodulate(order: number): Demodulated;
  notes: string[];
}

/** Works on the first `MOST_SAMPLES` of the longest unbroken part of the range. `onSpent` is as in `Recording`. */
export function recoverSymbols(
  samples: Samples,
  range: SampleRange,
  hints: RecoveryHints,
  onSpent?: (bytes: number) => void,
): Recovery {
  const typedRate = typedRateOf(hints, samples.sampleRateHz);
  const parts = unbrokenRanges(samples, {
    from: Math.max(0, Math.ceil(range.from)),
    to: Math.min(samples.count, Math.floor(range.to)),
  });
  const { from, to } = highest(parts, (part) => part.to - part.from)!;
  const count = Math.min(to - from, MOST_SAMPLES);
  if (!(count * (typedRate ?? 1) >= LEAST_SYMBOLS))
    return nothing(
      `Too few symbols: at least ${LEAST_SYMBOLS} are needed, within ${MOST_SAMPLES} unbroken samples.`,
    );
  const iq = new Float64Array(samples.read(from, count));
  const power = meanPower(iq);
  if (!Number.isFinite(power)) return nothing('Some samples are not numbers. Check the format of the file.');
  if (power === 0) return nothing('Every sample of the selection is zero.');
  const waveform = (part: Series): Clocked | null => asWaveform(part, samples.isReal, typedRate, onSpent);
  const clocked = asSymbols(iq, samples.isReal, typedRate) ?? fromOpening(iq, waveform) ?? waveform(iq);
  if (!clocked) {
    return nothing(
      typedRate === null
        ? 'No symbol rate agrees with the occupied bandwidth. This may be noise, a tone, a modulation other than PSK, or too few symbols. Set the rate if you know it.'
        : `No carrier stays on for ${LEAST_SYMBOLS} symbols at the set rate.`,
    );
  }
  if (parts.length > 1)
    clocked.notes.push('Samples were lost in the selection: its longest unbroken part is used.');
  const usedSamples = clocked.blindSymbols.length / 2 / clocked.rate;
  if (usedSamples < PART_OF_THE_SELECTION * (to - from))
    clocked.notes.push(
      `${clocked.blindSymbols.length / 2} symbols are used, from ${Math.round((100 * usedSamples) / (to - from)) || 'under 1'} % of the selection.`,
    );
  return measure(clocked, hints.modulation, samples.sampleRateHz);
}

const nothing = (note: string): Recovery => ({ ...NOTHING, notes: [note] });

function typedRateOf({ symbolRateHz }: RecoveryHints, sampleRateHz: number): number | null {
  if (symbolRateHz === null) return null;
  if (symbolRateHz > 0 && symbolRateHz < sampleRateHz * (1 + SAME_RATE)) return symbolRateHz / sampleRateHz;
  throw new UserError(
    `The symbol rate must be above 0 and at most the sample rate, ${formatFrequency(sampleRateHz, undefined, 'S/s')}.`,
  );
}

/** A recording that a receiver has already brought to one sample a symbol. */
function asSymbols(iq: Series, isReal: boolean, typedRate: number | null): Clocked | null {
  if (typedRate === null ? isReal : typedRate < 1 - SAME_RATE) return null;
  const likeness = Math.hypot(...correlation(iq.subarray(2), iq)) / meanPower(iq);
  if (typedRate === null && likeness > UNRELATED_NEIGHBOURS) return null;
  const symbols = levelled(iq.subarray(0, 2 * MOST_READY_SYMBOLS));
  const recognised = recognise(symbols.subarray(0, 2 * MOST_SYMBOLS))?.modulation ?? null;
  if (typedRate === null && !recognised) return null;
  const demodulate = (order: number): Demodulated => {
    const { frequency, phases } = lockCarrier(symbols, order);
    return { symbols: turnedBack(symbols, (at) => phases[at]!), carrier: frequency, fitted: 0 };
  };
  return {
    rate: 1,
    blindSymbols: symbols,
    recognised,
    demodulate,
    notes: ['Each sample is taken as one symbol.'],
  };
}

/** Where the opening of a long selection settles the matter, it takes a fraction of the time and memory. */
function fromOpening(iq: Series, waveform: (iq: Series) => Clocked | null): Clocked | null {
  if (iq.length / 2 <= 2 * OPENING_SAMPLES) return null;
  const clocked = waveform(iq.slice(0, 2 * OPENING_SAMPLES));
  return clocked?.recognised && clocked.blindSymbols.length / 2 >= AMPLE_SYMBOLS ? clocked : null;
}

function asWaveform(
  iq: Series,
  isReal: boolean,
  typedRate: number | null,
  onSpent?: (bytes: number) => void,
): Clocked | null {
  const tones = removeTones(iq);
  const signal = findSignal(new Recording(iq, isReal, onSpent), tones, typedRate);
  if (!signal) return null;
  const { clock, demodulator, blindSymbols, modulation, lookalike, isBursty } = signal;
  const toneFrequencies = [...new Set([0, ...tones.map(({ frequency }) => frequency)])];
  const notes = [
    lookalike && `The symbols are ${lookalike}.`,
    !modulation && clock.strength < CLEAR_LINE && 'The signal shows no clear symbol clock at the set rate.',
    isBursty && 'The carrier is not on throughout: its longest stretch is used.',
    tones.length > 0 && 'Steady tones, such as a DC spike, were taken out and do not count against the MER.',
  ].filter((note) => typeof note === 'string');
  return {
    rate: clock.rate,
    blindSymbols,
    recognised: modulation,
    demodulate: (order) => demodulator.demodulate(order, toneFrequencies),
    notes,
  };
}

function measure(
  { rate, blindSymbols, recognised, demodulate, notes }: Clocked,
  typed: Modulation | null,
  sampleRateHz: number,
): Recovery {
  const symbolRateHz = rate * sampleRateHz;
  const modulation = typed ?? recognised;
  if (!modulation) {
    const why =
      'Not recognised as BPSK, QPSK or 8PSK: it is something else, or too noisy or too short to tell. The carrier is not locked.';
    return { ...NOTHING, symbolRateHz, symbols: new Float32Array(blindSymbols), notes: [why, ...notes] };
  }
  const order = ORDERS[modulation];
  const { symbols, carrier, fitted } = demodulate(order);
  const count = symbols.length / 2;
  const merDb = fitCloud({ positions: symbols }, pskPoints(order), 0.02).snrDb + toDb(1 - fitted / count);
  if (recognised !== modulation) {
    notes.unshift(
      `${recognised ? `The signal looks like ${recognised}, not` : 'The signal is not recognised as'} ${modulation}. The MER is against ${modulation} as set.`,
    );
  }
  if (count < FEW_SYMBOLS)
    notes.push(
      `With ${count} symbols the MER is good to about ±${((2 * toDb(Math.E)) / Math.sqrt(count)).toFixed(1)} dB.`,
    );
  // QPSK is drawn with a point in each quadrant.
  const upright = (series: Series): Float32Array =>
    new Float32Array(turnedBack(series, () => (modulation === 'QPSK' ? -Math.PI / 4 : 0)));
  return {
    symbolRateHz,
    modulation,
    carrierOffsetHz: recognised === modulation ? carrier * sampleRateHz : null,
    symbols: upright(symbols),
    ideal: upright(pskPoints(order)),
    merDb,
    evmPercent: 100 / Math.sqrt(fromDb(merDb)),
    notes,
  };
}
