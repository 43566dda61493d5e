import { FieldFault } from '../calculators/calculator';
import { UserError } from '../errors';
import { apertureGainDbi } from '../link/budget';
import { fromDb, meanDb, toDb } from '../units/decibels';
import { formatQuantity } from '../units/format';
import {
  COVERAGE_FACTOR,
  type Estimate,
  type ReceiverRecord,
  type YInputs,
  type YResult,
  type YRun,
} from './measurement';
import { gOverTDbPerK } from './noise';
import type { NoiseReading } from './noise-reading';
import { hotTemperatureK, lnbNoiseFromYK, systemNoiseFromYK } from './y-factor';

const MAX_APART_MS = 10 * 60_000;
const MAX_DRIFT_DB = 0.2;
const NOISE_SIGMAS = 3;
/** A typed share is a data sheet's typical figure through a guessed cable loss. */
const TYPED_ANALYZER_TOLERANCE = 0.5;

/** Anywhere within the tolerance is taken as equally likely. */
const within = (value: number, tolerance: number): Estimate => ({ value, sigma: tolerance / Math.sqrt(3) });
const decibels = (valueDb: number): string => formatQuantity(valueDb, 2, 'dB');

/** The Y-factor and the cold level, once the readings have been found to belong together. */
function compare({ method, readings }: YRun): { y: Estimate; cold: NoiseReading; driftDb: number } {
  const { cold, hot, coldAgain = cold, unpowered } = readings;
  if (!cold || !hot || !coldAgain) throw new UserError('Take the cold and the hot reading first.');
  const timesMs = [cold, hot, coldAgain].map(({ timeMs }) => timeMs);
  if (Math.max(...timesMs) - Math.min(...timesMs) > MAX_APART_MS)
    throw new UserError(
      'The readings are more than 10 minutes apart, and an LNB’s gain drifts. Take the older ones again.',
    );
  const driftDb = Math.abs(coldAgain.n0DbmPerHz - cold.n0DbmPerHz);
  if (driftDb > Math.max(MAX_DRIFT_DB, NOISE_SIGMAS * Math.hypot(cold.sigmaDb, coldAgain.sigmaDb))) {
    throw new UserError(
      `The two cold readings differ by ${decibels(driftDb)}: the load was not the same, or the gain has drifted. Take them again.`,
    );
  }
  const coldDb = meanDb([cold.n0DbmPerHz, coldAgain.n0DbmPerHz]);
  const y = {
    value: hot.n0DbmPerHz - coldDb,
    sigma: Math.hypot(hot.sigmaDb, Math.max(cold.sigmaDb, coldAgain.sigmaDb)),
  };
  if (y.value <= Math.max(MAX_DRIFT_DB, NOISE_SIGMAS * y.sigma)) {
    const check =
      method === 'system'
        ? 'The absorber must read clearly higher than the sky. Check that it covers the feed, that the LNB has power and that no carrier lies here.'
        : 'The diode must read clearly higher on than off. Check its supply and the LNB’s, and the order of the readings.';
    throw new UserError(`The Y-factor is ${decibels(y.value)}. ${check}`);
  }
  if (unpowered && unpowered.n0DbmPerHz > coldDb - 1)
    throw new UserError(
      'With the LNB unpowered the noise must fall by 1 dB or more. Check that its supply was off, and read again.',
    );
  return { y, cold: { ...cold, n0DbmPerHz: coldDb }, driftDb };
}

function lnbOf({ lnbK, lnbToleranceK }: YInputs, { lnb }: ReceiverRecord): Estimate {
  if (lnbK !== null) return within(lnbK, lnbToleranceK);
  if (!lnb) throw new FieldFault('lnbK', 'Enter it from the data sheet, or measure it first.');
  return lnb.noiseK;
}

function diodeOf({ hotBy, hotK, enrDb, enrToleranceDb, ambientK }: YInputs): Estimate {
  const [input, valueK] =
    hotBy === 'enr' ? ['enrDb', enrDb === null ? null : hotTemperatureK(enrDb)] : ['hotK', hotK];
  if (valueK === null) throw new FieldFault(input, 'Enter it from the diode’s calibration.');
  if (valueK <= ambientK) throw new FieldFault(input, 'The diode must be hotter on than off.');
  return within(valueK, (valueK - ambientK) * (fromDb(enrToleranceDb) - 1));
}

function gainOf(inputs: YInputs, { patternGain }: ReceiverRecord, frequencyHz: number): Estimate | null {
  const { gainBy, gainDbi, diameterM, efficiencyPercent, gainToleranceDb } = inputs;
  if (gainBy === 'measured') {
    // At one efficiency, gain goes with the square of the frequency.
    return (
      patternGain && {
        value: patternGain.gainDbi + 2 * toDb(frequencyHz / patternGain.frequencyHz),
        sigma: patternGain.sigmaDb,
      }
    );
  }
  const valueDbi =
    gainBy === 'typed'
      ? gainDbi
      : diameterM && apertureGainDbi(diameterM, efficiencyPercent / 100, frequencyHz);
  return valueDbi === null ? null : within(valueDbi, gainToleranceDb);
}

/** A measurement's result with its uncertainty. Throws a UserError that says why there is none. */
export function workOutY(run: YRun, inputs: YInputs, record: ReceiverRecord): YResult {
  const { y, cold, driftDb } = compare(run);
  const { hot, unpowered } = run.readings;
  const isSystem = run.method === 'system';
  const known = {
    scatter: y,
    drift: within(0, driftDb),
    linearity: within(0, inputs.linearityDb),
    ambient: within(inputs.ambientK, inputs.ambientToleranceK),
    other: isSystem ? lnbOf(inputs, record) : diodeOf(inputs),
    analyzer: unpowered
      ? {
          value: unpowered.n0DbmPerHz - cold.n0DbmPerHz,
          sigma: Math.hypot(unpowered.sigmaDb, inputs.linearityDb),
        }
      : within(inputs.analyzerK, TYPED_ANALYZER_TOLERANCE * inputs.analyzerK),
  };
  type Cause = keyof typeof known;

  /** With one cause moved by a standard deviation, or none. */
  function solve(moved?: Cause): { noiseK: number; analyzerK: number } {
    const of = (cause: Cause): number => known[cause].value + (cause === moved ? known[cause].sigma : 0);
    const noiseK = (yDb: number, analyzerK: number): number =>
      isSystem
        ? systemNoiseFromYK(yDb, of('ambient'), of('other'), analyzerK)
        : lnbNoiseFromYK(yDb, of('other'), of('ambient'), analyzerK);
    const yDb = of('scatter') + of('drift') + of('linearity');
    if (!unpowered) return { noiseK: noiseK(yDb, of('analyzer')), analyzerK: of('analyzer') };
    // The analyzer's noise comes out of both readings, and what is left of the cold one sets the scale in kelvin.
    const share = fromDb(of('analyzer'));
    const cleanK = noiseK(toDb((fromDb(yDb) - share) / (1 - share)), 0);
    return { noiseK: cleanK, analyzerK: ((cleanK + (isSystem ? 0 : of('ambient'))) * share) / (1 - share) };
  }

  const { noiseK, analyzerK } = solve();
  const causes: Record<Cause, string> = {
    scatter: 'Scatter of the readings',
    drift: 'Drift between readings',
    linearity: 'Analyzer’s linearity',
    ambient: isSystem ? 'Absorber’s temperature' : 'Cold temperature',
    other: isSystem ? 'LNB’s temperature' : 'Hot temperature',
    analyzer: 'Analyzer’s share',
  };
  const budget = (Object.keys(causes) as Cause[])
    .filter((cause) => known[cause].sigma > 0)
    .map((cause) => ({ cause: causes[cause], sigmaK: Math.abs(solve(cause).noiseK - noiseK) }));
  const sigma = Math.hypot(...budget.map(({ sigmaK }) => sigmaK));
  if (noiseK <= 0 || (isSystem && noiseK + COVERAGE_FACTOR * sigma < known.other.value)) {
    throw new UserError(
      `A Y-factor of ${decibels(y.value)} gives ${formatQuantity(noiseK, 0, 'K')}, which is less than ${isSystem ? 'the LNB alone' : 'no noise at all'}. Check the temperatures and the analyzer’s share.`,
    );
  }
  const gainDbi = isSystem ? gainOf(inputs, record, run.centerHz) : null;
  return {
    ...{ timeMs: hot!.timeMs, frequencyHz: run.centerHz, yDb: y.value, analyzerK, budget, gainDbi },
    hotK: isSystem ? inputs.ambientK : known.other.value,
    ambientK: inputs.ambientK,
    noiseK: { value: noiseK, sigma },
    gOverTDbPerK: gainDbi && {
      value: gOverTDbPerK(gainDbi.value, noiseK),
      sigma: Math.hypot(gainDbi.sigma, (toDb(Math.E) * sigma) / noiseK),
    },
  };
}
