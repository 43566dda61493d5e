import type { StillJob } from '@shared/api/still';
import type { TraceFileCommandResults, TraceView } from '@shared/api/trace-file-commands';
import type { Carrier } from '@shared/carriers/types';
import { UserError } from '@shared/errors';
import { emptyPlan, holds, planOf, type Plan, type Plans } from '@shared/plan/plan';
import { emptySetup, newReceivePath, newTransmitPath, newUplink } from '@shared/setup/defaults';
import { toRfTrace } from '@shared/setup/frequency-conversion';
import type { SignalPath, TransmitPath } from '@shared/setup/setup';
import { bandAround } from '@shared/spectrum/band-power';
import { meanTrace } from '@shared/spectrum/mean-trace';
import { stopHz, type Trace } from '@shared/spectrum/trace';
import { checkTransmitter } from '@shared/transmit/check-transmitter';
import { occupiedBandwidthHz } from '@shared/transmit/mask';
import type { NamedTraceFile } from './open-trace-files';
import { readBand, stillJob, viewOf } from './still-job';

function chosenSweep(
  { sweeps }: NamedTraceFile,
  { sweep, rbwHz }: TraceView,
): { label: string; trace: Trace; resampled?: boolean } {
  const chosen =
    sweep === null
      ? { label: `Average of ${sweeps.length}`, trace: meanTrace(sweeps.map(({ trace }) => trace)) }
      : sweeps[sweep];
  if (!chosen) throw new UserError(`The file has ${sweeps.length} sweeps.`);
  if (rbwHz === null) return chosen;
  return {
    ...chosen,
    trace: { ...chosen.trace, settings: { ...chosen.trace.settings, rbwHz, noiseBandwidthHz: null } },
  };
}

/** An analyzer saves what it sees, at the IF. A trace that Clearsky saved is on the air's frequencies already. */
function onPath(path: SignalPath, trace: Trace): Trace {
  const watched =
    path.direction === 'receive'
      ? [path.view]
      : path.uplinks.map(({ centerHz, bandwidthHz }) => ({ centerHz, spanHz: bandwidthHz }));
  const overlaps = ({ startHz, ...rest }: Trace): boolean =>
    watched.some(
      ({ centerHz, spanHz }) =>
        startHz < centerHz + spanHz / 2 && stopHz({ startHz, ...rest }) > centerHz - spanHz / 2,
    );
  return path.loHz > 0 && overlaps(trace) ? trace : toRfTrace(path, trace);
}

function bandJob(path: SignalPath, name: string, trace: Trace, plan: Plan, notes: string[]): StillJob {
  const setup = path.direction === 'receive' ? path.beacon : null;
  const band = setup && bandAround(setup.frequencyHz, setup.searchSpanHz + 2 * (trace.settings.rbwHz ?? 0));
  const {
    report,
    faults,
    notes: troubles,
  } = readBand(
    trace,
    plan,
    (tones) => band && { band, levelDbm: tones.find((tone) => holds(band, tone.frequencyHz))?.power ?? null },
  );
  return stillJob(path, 'wide', name, trace, {
    report,
    faults,
    notes: [...notes, ...troubles],
  });
}

function transmitJob(path: TransmitPath, name: string, trace: Trace, notes: string[]): StillJob {
  return stillJob(path, 'transmit', name, trace, {
    result: checkTransmitter(trace, path.uplinks, path.intermodLimitDb),
    notes,
  });
}

/** With no transmit path to say what is sent, the default mask is put round the strongest carrier. */
function pathAround({ centerHz, symbolRateHz, rollOff }: Carrier): TransmitPath {
  const bandwidthHz = occupiedBandwidthHz(symbolRateHz, rollOff);
  const uplink = {
    ...newUplink([]),
    id: 'strongest',
    name: 'Strongest carrier, as found',
    centerHz: Math.round(centerHz / 1e3) * 1e3,
    bandwidthHz: Number(bandwidthHz.toPrecision(3)),
  };
  return { ...newTransmitPath(emptySetup(), ''), id: 'file-mask', uplinks: [uplink] };
}

export function stillOfFile(
  file: NamedTraceFile,
  view: TraceView,
  paths: SignalPath[],
  plans: Plans,
): TraceFileCommandResults['traceFile.show'] {
  const { label, trace: own, resampled } = chosenSweep(file, view);
  const { name, notes, simulated } = file;
  const moment = { label, simulated, timeMs: own.timeMs, alarms: [] };
  const plain = { ...newReceivePath(emptySetup(), ''), id: 'file', view: viewOf(own) };
  if (resampled ?? file.sweeps[0]!.resampled) {
    const why = 'The frequencies are not evenly spaced, so no carriers are measured.';
    return {
      ...moment,
      paths: [plain],
      jobs: [stillJob(plain, 'wide', name, own, { notes: [...notes, why] })],
    };
  }
  const path = paths.find(({ id }) => id === view.pathId);
  if (path) {
    const trace = onPath(path, own);
    const band = bandJob(path, name, trace, planOf(plans, path.id), notes);
    return {
      ...moment,
      paths: [path],
      jobs: path.direction === 'transmit' ? [band, transmitJob(path, `${name}, mask`, trace, notes)] : [band],
    };
  }

  const band = bandJob(plain, name, own, emptyPlan(), notes);
  const [strongest] = band
    .report!.carriers.flatMap(({ measured }) => measured ?? [])
    .sort((a, b) => b.cnDb - a.cnDb);
  if (!strongest) return { ...moment, paths: [plain], jobs: [band] };
  const masked = pathAround(strongest);
  return {
    ...moment,
    paths: [plain, masked],
    jobs: [band, transmitJob(masked, `${name}, mask`, own, notes)],
  };
}
