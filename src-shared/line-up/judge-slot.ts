import type { Carrier } from '../carriers/types';
import { SURE_CARRIER_CN_DB, type BandReport, type ToneRow } from '../plan/band-report';
import { holds } from '../plan/plan';
import { bandAround, bandDensityPerHz, meanLevel } from '../spectrum/band-power';
import type { Trace } from '../spectrum/trace';
import { lowest } from '../statistics';
import { overlap, widthOf } from '../transmit/bands';
import { formatFrequency } from '../units/format';
import { slotOf, type BookedCarrier } from './booking';
import { figure, finding, type Finding, type StepFigure } from './finding';

export interface DownlinkView {
  trace: Trace;
  report: BandReport;
  /** The LNB's frequency error, as the beacon shows it; 0 without one. */
  loErrorHz: number;
}

export type SlotExpectation = 'empty' | 'cw' | 'weak carrier' | 'carrier';

const MIN_RBWS_IN_SLOT = 5;
const MIN_FREQUENCY_TOLERANCE_HZ = 50e3;
const FREQUENCY_TOLERANCE_SHARE = 0.02;
const SYMBOL_RATE_TOLERANCE_SHARE = 0.05;
/** A faint hump this many slots wide is the transponder's own noise. */
const PEDESTAL_SLOTS = 2;

interface Contents {
  carrier: Carrier | undefined;
  /** Too faint to be told from ripple. */
  hump: Carrier | undefined;
  tone: ToneRow | undefined;
  /** Where the booked frequency lies on the trace. */
  centerHz: number;
  toleranceHz: number;
}

const resolutionOf = (trace: Trace): number => Math.max(trace.stepHz, trace.settings.rbwHz ?? 0);
const at = (frequencyHz: number): string => formatFrequency(frequencyHz, 10e3);

function contentsOf({ trace, report, loErrorHz }: DownlinkView, booked: BookedCarrier): Contents {
  const centerHz = booked.downlinkHz + loErrorHz;
  const slot = bandAround(centerHz, widthOf(slotOf(booked)));
  // Between half-power points, since a neighbour's skirt may touch the slot's edge.
  const inSlot = [...report.carriers.flatMap((row) => row.measured ?? []), ...report.candidates].filter(
    (each) => overlap(bandAround(each.centerHz, each.symbolRateHz), slot),
  );
  const distanceHz = (each: Carrier): number => Math.abs(each.centerHz - centerHz);
  return {
    carrier: lowest(
      inSlot.filter(({ cnDb }) => cnDb >= SURE_CARRIER_CN_DB),
      distanceHz,
    ),
    hump: lowest(
      inSlot.filter(({ symbolRateHz }) => symbolRateHz < PEDESTAL_SLOTS * widthOf(slot)),
      distanceHz,
    ),
    tone: lowest(
      report.tones.filter(({ frequencyHz }) => holds(slot, frequencyHz)),
      ({ power }) => -power,
    ),
    centerHz,
    toleranceHz: Math.max(
      MIN_FREQUENCY_TOLERANCE_HZ,
      FREQUENCY_TOLERANCE_SHARE * booked.symbolRateHz,
      resolutionOf(trace),
    ),
  };
}

/** Why seeing nothing in the slot proves nothing, or null when it does. */
function whyDeaf({ carriers }: BandReport): string | null {
  const heard = carriers.filter(({ measured }) => measured && measured.cnDb >= SURE_CARRIER_CN_DB);
  if (heard.length === 0) return 'No transponder is received, so a busy slot would look empty too.';
  const planned = carriers.filter(({ plannedId }) => plannedId !== null);
  return planned.length > 1 && !planned.some((row) => heard.includes(row))
    ? 'None of the plan’s carriers is received: check the satellite and the polarisation.'
    : null;
}

function toneFigures(tone: ToneRow, centerHz: number): StepFigure[] {
  return [
    ...figure('Level', tone.power, 'dBm'),
    ...figure('C/N0', tone.cn0DbHz, 'dBHz'),
    ...figure('Offset', (tone.frequencyHz - centerHz) / 1e3, 'kHz', 0),
  ];
}

function carrierFigures(carrier: Carrier, centerHz: number): StepFigure[] {
  return [
    ...figure('Es/N0', carrier.cnDb, 'dB'),
    ...figure('Symbol rate', carrier.symbolRateHz / 1e6, 'Msym/s', carrier.symbolRateHz < 1e6 ? 3 : 2),
    ...figure('Offset', (carrier.centerHz - centerHz) / 1e3, 'kHz', 0),
  ];
}

function judgeEmpty({ carrier, hump, tone, centerHz }: Contents): Finding | null {
  if (carrier)
    return finding(
      'fail',
      `A carrier is in the slot, at ${at(carrier.centerHz)}.`,
      carrierFigures(carrier, centerHz),
    );
  if (tone)
    return finding('fail', `A CW is in the slot, at ${at(tone.frequencyHz)}.`, toneFigures(tone, centerHz));
  return hump ? finding('cannot-tell', `There may be a faint carrier at ${at(hump.centerHz)}.`) : null;
}

function judgeCw({ carrier, tone, centerHz, toleranceHz }: Contents): Finding | null {
  if (carrier)
    return finding(
      'fail',
      'The slot holds a modulated carrier, not a CW.',
      carrierFigures(carrier, centerHz),
    );
  if (!tone) return null;
  const figures = toneFigures(tone, centerHz);
  return Math.abs(tone.frequencyHz - centerHz) <= toleranceHz
    ? finding('pass', 'The CW comes back on frequency.', figures)
    : finding('fail', `The CW is more than ${formatFrequency(toleranceHz, 1e3)} off frequency.`, figures);
}

function judgeCarrier(contents: Contents, { symbolRateHz }: BookedCarrier): Finding | null {
  const { carrier, hump, tone, centerHz, toleranceHz } = contents;
  if (!carrier) {
    if (tone)
      return finding('fail', 'The slot holds a CW, not a modulated carrier.', toneFigures(tone, centerHz));
    return hump ? finding('cannot-tell', 'The carrier comes back too weak to measure.') : null;
  }
  const figures = carrierFigures(carrier, centerHz);
  // A weak carrier's shape is uncertain, which is no fault of the transmitter's.
  const judged = (text: string, excessHz: number, sigmaHz: number): Finding =>
    finding(excessHz > 2 * sigmaHz ? 'fail' : 'cannot-tell', text, figures);
  const offHz = Math.abs(carrier.centerHz - centerHz) - toleranceHz;
  const rateOffHz =
    Math.abs(carrier.symbolRateHz - symbolRateHz) - SYMBOL_RATE_TOLERANCE_SHARE * symbolRateHz;
  if (offHz > 0)
    return judged(
      `The carrier reads more than ${formatFrequency(toleranceHz, 1e3)} off frequency.`,
      offHz,
      carrier.centerSigmaHz,
    );
  if (rateOffHz > 0)
    return judged('The symbol rate does not read as booked.', rateOffHz, carrier.symbolRateSigmaHz);
  return finding('pass', 'The carrier comes back as booked.', figures);
}

/** The booked downlink slot in the wide view, against what should be in it at this step. */
export function judgeSlot(view: DownlinkView, booked: BookedCarrier, expected: SlotExpectation): Finding {
  const { trace, report } = view;
  const slot = slotOf(booked);
  if (meanLevel(trace, slot) === null)
    return finding(
      'cannot-tell',
      `The slot at ${formatFrequency(booked.downlinkHz)} is outside the sweep. Move the wide view in Setup.`,
    );
  if (widthOf(slot) < MIN_RBWS_IN_SLOT * resolutionOf(trace))
    return finding(
      'cannot-tell',
      'The wide view is too coarse for this slot. Narrow its RBW or span in Setup.',
    );

  const contents = contentsOf(view, booked);
  const seen =
    expected === 'empty'
      ? judgeEmpty(contents)
      : expected === 'cw'
        ? judgeCw(contents)
        : judgeCarrier(contents, booked);
  if (seen) return seen;
  const deaf = whyDeaf(report);
  if (deaf !== null) return finding('cannot-tell', deaf);
  const noise = figure('Noise in the slot', bandDensityPerHz(trace, slot), 'dBm/Hz');
  if (expected === 'empty') return finding('pass', 'The slot is empty.', noise);
  // At low power a signal may well be under the noise.
  return finding(expected === 'carrier' ? 'fail' : 'cannot-tell', 'Nothing comes back in the slot.', noise);
}
