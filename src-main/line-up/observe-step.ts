import { jobIdOf, type JobKind } from '@shared/api/state';
import type { Identification } from '@shared/identify/identify';
import { bookedUplink, type Booking } from '@shared/line-up/booking';
import { combine, finding, type Finding } from '@shared/line-up/finding';
import { judgeBeacon, judgePointing } from '@shared/line-up/judge-dish';
import { judgeCrossPol, judgePeak } from '@shared/line-up/judge-meter';
import { judgeSlot, type SlotExpectation } from '@shared/line-up/judge-slot';
import { judgeMask, judgeOffAir, transmittedSpectrum } from '@shared/line-up/judge-transmitter';
import type { LineUp, TransmittedSpectrum } from '@shared/line-up/line-up';
import type { CarrierStep, StepId } from '@shared/line-up/steps';
import type { BandReport } from '@shared/plan/band-report';
import type { ReceivePath } from '@shared/setup/setup';
import type { MaskResult } from '@shared/transmit/result';
import { onScale } from '@shared/units/level-scale';
import type { Application } from '../application';
import { identifySatellite } from '../identify/identify-satellite';
import type { Job } from '../monitoring/jobs/job';
import type { Station } from '../monitoring/station';

export interface Observation {
  finding: Finding;
  spectrum?: TransmittedSpectrum | null;
}

/** What is recorded is always measured anew. What is only shown may be a second old, however many watch. */
type Purpose = 'record' | 'show';

const SHOWN_FOR_MS = 1000;
const OVERLOADED = 'The analyzer is overloaded, so its levels are wrong.';

/** Shares the answer of a slow analysis among those who only show it. */
function shared<T>(): (job: Job, atMs: number, purpose: Purpose, analyse: () => T) => T {
  const answers = new WeakMap<Job, { atMs: number; value: T }>();
  return (job, atMs, purpose, analyse) => {
    if (purpose === 'record' || atMs - (answers.get(job)?.atMs ?? -Infinity) >= SHOWN_FOR_MS)
      answers.set(job, { atMs, value: analyse() });
    return answers.get(job)!.value;
  };
}

const sharedReport = shared<BandReport | undefined>();
const sharedIdentification = shared<Identification>();

const notMeasured = (why: string): Finding => finding('not-measured', why);

export function receivePath(station: Station, pathId: string): ReceivePath | undefined {
  return station.setup.value.paths
    .filter((path) => path.direction === 'receive')
    .find(({ id }) => id === pathId);
}

/** A job whose latest sweep may stand for the present. A string says why there is none. */
function freshJob(station: Station, pathId: string, kind: JobKind): Job | string {
  const job = station.jobs.find(({ id }) => id === jobIdOf(pathId, kind));
  if (!job) return 'The path is not being swept.';
  if (!job.stale) return job.overloaded ? OVERLOADED : job;
  const link = station.links.find(({ setup }) => setup.id === job.path.instrumentId);
  if (link?.state.status !== 'connected') return 'The analyzer is not connected.';
  if (station.meter.job?.path.instrumentId === job.path.instrumentId)
    return 'The level meter has the analyzer, here or on another screen.';
  return job.state.problem ?? `There is no fresh sweep of the ${job.monitor.title}.`;
}

function observeBeacon(
  { station, clock }: Application,
  path: ReceivePath,
  booking: Booking,
  purpose: Purpose,
): Finding {
  if (!path.beacon) return notMeasured('The receive path has no beacon. Give it one in Setup.');
  const job = freshJob(station, path.id, 'beacon');
  if (typeof job === 'string') return notMeasured(job);
  if (job.result?.kind !== 'beacon') return notMeasured('The beacon has not been read yet.');
  const identify = (): Identification =>
    sharedIdentification(job, clock.monotonicMs(), purpose, () => identifySatellite(station, path.id));
  return judgeBeacon(job.result, identify, booking.satellite || path.satellite);
}

function observeMeter(
  station: Station,
  pathId: string,
  step: 'peak' | 'crossPol',
  booking: Booking,
): Finding {
  const result = station.meter.result(pathId);
  if (!result || result.target.kind === 'noise') return notMeasured('The level meter has no fresh reading.');
  if (result.heldFor !== null) return notMeasured(`The level meter is in use for ${result.heldFor}.`);
  if (result.reading.overloaded) return notMeasured(OVERLOADED);
  return step === 'peak' ? judgePeak(result) : judgeCrossPol(result, booking.crossPolLimitDb);
}

function observeSlot(
  { station, clock }: Application,
  { pathId, booking }: LineUp,
  expected: SlotExpectation,
  purpose: Purpose,
): Finding {
  const job = freshJob(station, pathId, 'wide');
  if (typeof job === 'string') return notMeasured(job);
  const trace = job.layers.average;
  const report = sharedReport(job, clock.monotonicMs(), purpose, () => job.measureNow());
  if (!trace || !report) return notMeasured('The wide view has not been swept yet.');
  const beacon = freshJob(station, pathId, 'beacon');
  const loErrorHz =
    typeof beacon !== 'string' && beacon.result?.kind === 'beacon' ? beacon.result.offsetHz : null;
  return judgeSlot({ trace, report, loErrorHz: loErrorHz ?? 0 }, booking, expected);
}

function observeTransmitter(
  station: Station,
  booking: Booking,
  judge: (mask: MaskResult) => Finding,
): Observation {
  const path = station.setup.value.paths
    .filter((each) => each.direction === 'transmit')
    .find(({ id }) => id === booking.transmitPathId);
  const uplink = bookedUplink(path, booking);
  if (typeof uplink === 'string') return { finding: notMeasured(uplink) };
  const job = freshJob(station, path!.id, 'transmit');
  if (typeof job === 'string') return { finding: notMeasured(job) };
  const mask =
    job.result?.kind === 'transmit' && job.result.masks.find(({ uplinkId }) => uplinkId === uplink.id);
  if (!mask || !job.layers.average) return { finding: notMeasured('The mask has not been checked yet.') };
  return { finding: judge(mask), spectrum: transmittedSpectrum(job.layers.average, uplink, mask) };
}

/** An amplifier may be warming up into a load, so its carrier is told of and fails nothing. */
function withOwnCarrier(station: Station, booking: Booking, slot: Finding): Finding {
  if (observeTransmitter(station, booking, judgeOffAir).finding.verdict !== 'fail') return slot;
  return { ...slot, text: `${slot.text} The transmit path shows a signal: it must not reach the dish yet.` };
}

const EXPECTED: Record<CarrierStep, { slot: SlotExpectation; transmitter?: (mask: MaskResult) => Finding }> =
  {
    slot: { slot: 'empty' },
    // A mask is for a modulated carrier.
    cw: { slot: 'cw' },
    modulate: { slot: 'weak carrier', transmitter: (mask) => judgeMask(mask, 'low') },
    nominal: { slot: 'carrier', transmitter: (mask) => judgeMask(mask, 'nominal') },
    onAir: { slot: 'carrier', transmitter: (mask) => judgeMask(mask, 'nominal') },
    goodnight: { slot: 'empty', transmitter: judgeOffAir },
  };

/** What a step would record now. Only fresh data counts. */
export function observeStep(app: Application, lineUp: LineUp, step: StepId, purpose: Purpose): Observation {
  const seen = observe(app, lineUp, step, purpose);
  // With an uncalibrated receiver in the station, it is safer to claim no dBm at all.
  const unit = app.station.jobs.some(({ levelUnit }) => levelUnit === 'dB') ? 'dB' : 'dBm';
  const figures = seen.finding.figures.map((figure) => ({ ...figure, unit: onScale(figure.unit, unit) }));
  return { ...seen, finding: { ...seen.finding, figures, text: onScale(seen.finding.text, unit) } };
}

function observe(app: Application, lineUp: LineUp, step: StepId, purpose: Purpose): Observation {
  const { station, clock } = app;
  const { pathId, booking } = lineUp;
  const path = receivePath(station, pathId);
  if (!path) return { finding: notMeasured('The receive path is no longer in the set-up.') };
  if (step === 'point')
    return { finding: judgePointing(station.setup.value.site, path, booking.satellite, clock.nowMs()) };
  if (step === 'beacon') return { finding: observeBeacon(app, path, booking, purpose) };
  if (step === 'peak' || step === 'crossPol')
    return { finding: observeMeter(station, pathId, step, booking) };

  const { slot, transmitter } = EXPECTED[step];
  const downlink = observeSlot(app, lineUp, slot, purpose);
  if (step === 'slot') return { finding: withOwnCarrier(station, booking, downlink) };
  if (!transmitter) return { finding: downlink };
  const sent = observeTransmitter(station, booking, transmitter);
  return { ...sent, finding: combine(downlink, sent.finding, step === 'nominal' ? 'needed' : 'optional') };
}
