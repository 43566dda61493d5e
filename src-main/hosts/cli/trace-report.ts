import { analyzeSpectrum } from '@shared/carriers/analyze-spectrum';
import type { Carrier, SpectrumAnalysis, Tone } from '@shared/carriers/types';
import { UserError } from '@shared/errors';
import { DEFAULT_INTERMOD_LIMIT_DB } from '@shared/setup/setup';
import { assumptions } from '@shared/spectrum/calibration';
import type { Trace } from '@shared/spectrum/trace';
import { checkTransmitter } from '@shared/transmit/check-transmitter';
import type { Mask } from '@shared/transmit/mask';
import type { MaskResult, MaskVerdict } from '@shared/transmit/result';
import { formatIsoTime } from '@shared/units/format';
import type { Sweep, SweepFigures } from '../../files/traces/format';
import type { TraceFile } from '../../files/traces/read';

/** A field named for dBm is null on a relative scale. */
type InDbm<T> = Omit<T, 'power' | 'n0PerHz'> & { powerDbm: number | null; n0DbmPerHz: number | null };

/** What `analyze --json` prints. Its field names are a promise to scripts. */
export interface TraceReport extends SweepFigures {
  file: string;
  format: string;
  instrument: string | null;
  /** Counted from 1; null for an average. */
  sweep: number | null;
  sweeps: number;
  label: string;
  time: string | null;
  detector: Trace['settings']['detector'];
  averaging: Trace['settings']['averaging'];
  rbwHz: number | null;
  simulated: boolean;
  carriers: InDbm<Carrier>[];
  candidates: InDbm<Carrier>[];
  tones: InDbm<Tone>[];
  mask?: Mask & MaskResult & { passes: boolean | null };
  notes: string[];
}

const PASSES: Record<MaskVerdict, boolean | null> = {
  pass: true,
  fail: false,
  'cannot-tell': null,
  'off-air': null,
};

function maskReport(trace: Trace, mask: Mask): TraceReport['mask'] {
  const uplink = { ...mask, id: 'carrier', name: 'Carrier' };
  const result: MaskResult = checkTransmitter(trace, [uplink], DEFAULT_INTERMOD_LIMIT_DB).masks[0]!;
  return { passes: PASSES[result.verdict], ...mask, ...result };
}

const UNEVEN = 'Carriers, tones and masks are measured only on evenly spaced points. Save a linear sweep.';

function relativeNote(unit: string | null): string {
  return unit === null || unit === 'dB'
    ? 'The file does not say that its levels are dBm, so no absolute power is given.'
    : `Levels in ${unit} are not a power at the input, so none is given in dBm.`;
}

export function reportOn(file: string, source: TraceFile, sweep: Sweep, mask?: Mask): TraceReport {
  const { simulated } = source;
  const { trace, figures, resampled } = sweep;
  if (mask && resampled) throw new UserError(UNEVEN);
  const absolute = trace.unit === 'dBm';
  const inDbm = <T extends Carrier | Tone>({ power, n0PerHz, ...rest }: T): InDbm<T> => ({
    ...rest,
    powerDbm: absolute ? power : null,
    n0DbmPerHz: absolute ? n0PerHz : null,
  });
  const analysis: Pick<SpectrumAnalysis, 'carriers' | 'candidates' | 'tones' | 'problem'> = resampled
    ? { carriers: [], candidates: [], tones: [], problem: UNEVEN }
    : analyzeSpectrum(trace);
  return {
    file,
    ...figures,
    format: source.format,
    instrument: source.instrument,
    sweep: source.sweeps.indexOf(sweep) + 1 || null,
    sweeps: source.sweeps.length,
    label: sweep.label,
    time: trace.timeMs === null ? null : formatIsoTime(trace.timeMs),
    detector: trace.settings.detector,
    averaging: trace.settings.averaging,
    rbwHz: trace.settings.rbwHz,
    simulated,
    carriers: analysis.carriers.map(inDbm),
    candidates: analysis.candidates.map(inDbm),
    tones: analysis.tones.map(inDbm),
    mask: mask && maskReport(trace, mask),
    notes: [
      ...(simulated ? ['This trace comes from the simulator.'] : []),
      ...(trace.overloaded ? ['The analyzer was overloaded: do not trust these levels.'] : []),
      ...(analysis.problem === null ? [] : [analysis.problem]),
      ...(absolute ? [] : [relativeNote(figures.unit)]),
      ...source.notes,
      ...assumptions(trace.settings),
    ],
  };
}
