import { BYTE_MID_SCALE, clippedShare, iqFromBytes, removeDc } from '@shared/dsp/iq';
import { PowerSpectrum } from '@shared/dsp/power-spectrum';
import type {
  AnalyzerCapabilities,
  AnalyzerIdentity,
  SweepRequest,
} from '@shared/instruments/sweep-settings';
import type { Band } from '@shared/spectrum/band-power';
import { clamp } from '@shared/statistics';
import type { Clock } from '@shared/time/clock';
import { toDb } from '@shared/units/decibels';
import { formatFrequency } from '@shared/units/format';
import { pause } from '../../system-clock';
import { describeAdjustments } from '../adjustments';
import { type Analyzer, type ConnectOptions, RefusalError, type SegmentShape, type Sweep } from '../analyzer';
import type { IqSource } from '../iq-source';
import { chooseRbwHz, nearestBandwidthHz, USUAL_RBWS_HZ } from '../rbw-choice';
import { SIMULATOR_MODEL } from '../simulator-model';
import type { Transport } from '../transports/transport';
import { rtlTcpIq } from './iq-stream';
import { SAMPLE_RATE_HZ, SampleStream } from './sample-stream';
import { gainFor } from './tuners';
import { cleanBins, FLAT_REACH_HZ, planTunings, pointsOfPair } from './tuning-plan';

const RBWS_HZ = USUAL_RBWS_HZ.filter((rbwHz) => rbwHz >= 100 && rbwHz <= 100e3);
const MAX_POINTS = 100_000;
const DWELL_S = 0.032;
const FRAMES = { least: 8, most: 256 };
/** A few milliseconds of FFT, after which the event loop gets a turn. */
const SAMPLES_PER_TURN = 65_536;
const MAX_CLIPPED_SHARE = 1e-4;
/** One step of the converter, rms, in I and in Q. Below it, rounding adds over 0.35 dB to the noise. */
const LEAST_POWER = 2 / BYTE_MID_SCALE ** 2;

export async function connectRtlTcp(transport: Transport, options: ConnectOptions): Promise<Analyzer> {
  return new RtlTcpAnalyzer(await SampleStream.open(transport, options), options.clock);
}

function rbwFor({ rbwHz, spanHz }: SweepRequest): number {
  return rbwHz === null ? chooseRbwHz(spanHz, RBWS_HZ) : nearestBandwidthHz(RBWS_HZ, rbwHz);
}

class RtlTcpAnalyzer implements Analyzer {
  readonly identity: AnalyzerIdentity;
  readonly capabilities: AnalyzerCapabilities;
  readonly warnings: string[] = [];
  readonly iq: IqSource;
  /** Narrower than the tuner's bands, as we tune to either side of what we look at. */
  private readonly bands: Band[];
  private readonly spectra = new Map<number, PowerSpectrum>();

  constructor(
    private readonly stream: SampleStream,
    private readonly clock: Clock,
  ) {
    const { tuner, simulated } = stream;
    this.iq = rtlTcpIq(stream);
    const model = simulated ? SIMULATOR_MODEL : `RTL-SDR (${tuner.name ?? 'unknown tuner'})`;
    this.identity = { model, serialNumber: '', firmware: null, simulated };
    const marginHz = 1e6 * Math.ceil(FLAT_REACH_HZ / 1e6);
    this.bands = tuner.bands.map(({ lowHz, highHz }) => ({
      lowHz: lowHz + marginHz,
      highHz: highHz - marginHz,
    }));
    this.capabilities = {
      range: { lowHz: this.bands[0]!.lowHz, highHz: this.bands.at(-1)!.highHz },
      rbwsHz: RBWS_HZ,
      hasVbw: false,
      hasReferenceLevel: tuner.gainsDb.length > 0,
      calibrated: false,
    };
    if (tuner.name === null)
      this.warnings.push(
        'The tuner is of an unknown type. Its range is a guess, and its gain is left alone.',
      );
  }

  segmentFor(request: SweepRequest): SegmentShape | null {
    const rbwHz = rbwFor(request);
    const bins = cleanBins(rbwHz);
    const points = pointsOfPair(bins);
    return request.spanHz > (points - 1) * bins.stepHz ? { rbwHz, stepHz: bins.stepHz, points } : null;
  }

  async sweep(request: SweepRequest): Promise<Sweep> {
    const rbwHz = rbwFor(request);
    const bins = cleanBins(rbwHz);
    const { stepHz } = bins;
    const startHz = request.centerHz - request.spanHz / 2;
    const count = Math.max(2, Math.floor(request.spanHz / stepHz + 1e-6) + 1);
    if (count > MAX_POINTS)
      throw new RefusalError(`A span of ${formatFrequency(request.spanHz)} is too wide for this RBW.`);
    const levels = new Float32Array(count).fill(NaN);
    const reachable = [...levels.keys()].filter((point) => this.reaches(startHz + point * stepHz));
    // With nothing to read, a job would otherwise spin without ever waiting.
    if (reachable.length === 0) await this.stream.read(1);

    const { gainDb, level } = gainFor(this.stream.tuner, request.referenceLevelDbm);
    const spectrum = this.spectra.get(rbwHz) ?? new PowerSpectrum(SAMPLE_RATE_HZ, rbwHz);
    this.spectra.set(rbwHz, spectrum);
    const frames = clamp(Math.round(DWELL_S * rbwHz), FRAMES.least, FRAMES.most);
    let [overloaded, faint] = [false, false];
    for (const { center, points } of planTunings(reachable, bins)) {
      this.stream.tune(startHz + center * stepHz, gainDb);
      const iq = iqFromBytes(await this.stream.read(spectrum.samplesFor(frames)));
      if (clippedShare(iq) > MAX_CLIPPED_SHARE) overloaded = true;
      if (removeDc(iq) < LEAST_POWER) faint = true;
      const powers = await this.average(spectrum, iq, frames);
      for (const point of points) {
        const power = powers[spectrum.size / 2 + point - center]!;
        if (power > 0) levels[point] = toDb(power) - (gainDb ?? 0);
      }
    }

    const applied = { ...request, rbwHz, vbwHz: null, referenceLevelDbm: level };
    const adjustments = describeAdjustments({ ...request, vbwHz: null }, applied);
    if (reachable.length < count) adjustments.push('What the tuner cannot reach is left blank.');
    if (faint && !overloaded)
      adjustments.push(
        'The input is too weak for 8 bits, so noise reads wrongly. Lower the reference level.',
      );
    const { noiseBandwidthHz } = spectrum;
    return {
      trace: {
        startHz,
        stepHz,
        levels,
        unit: 'dB',
        settings: { rbwHz, noiseBandwidthHz, detector: 'rms', averaging: 'power', averageCount: frames },
        overloaded,
        timeMs: this.clock.nowMs(),
      },
      applied,
      adjustments,
    };
  }

  close(): Promise<void> {
    return this.stream.close();
  }

  private reaches(frequencyHz: number): boolean {
    return this.bands.some(({ lowHz, highHz }) => frequencyHz >= lowHz && frequencyHz <= highHz);
  }

  private async average(spectrum: PowerSpectrum, iq: Float32Array, frames: number): Promise<Float64Array> {
    const framesPerTurn = Math.ceil(SAMPLES_PER_TURN / spectrum.size);
    for (let frame = 0; frame < frames; frame++) {
      if (frame > 0 && frame % framesPerTurn === 0) await pause(this.clock, 0);
      spectrum.addFrame(iq, frame * spectrum.hop);
    }
    return spectrum.takeMean();
  }
}
