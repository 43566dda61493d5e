import { isDeepStrictEqual } from 'node:util';
import type {
  AnalyzerCapabilities,
  AnalyzerIdentity,
  SweepRequest,
} from '@shared/instruments/sweep-settings';
import { describeAdjustments } from '../adjustments';
import { type Analyzer, type ConnectOptions, LinkError, type SegmentShape, type Sweep } from '../analyzer';
import { sendStartupCommands } from '../startup-commands';
import type { Transport } from '../transports/transport';
import { GENERIC } from './families';
import { identify, type Instrument, requireSpectrumAnalyzer } from './identify';
import { type Preparation, prepare, selectSpectrumMode } from './prepare';
import { FEWEST_POINTS, Resolution } from './resolution';
import { ScpiLink } from './scpi-link';
import { scpiStartup } from './startup-commands';
import { Sweeper, type SweepTime } from './sweeper';
import { Tuner, type Tuning } from './tuner';

const LOG_VIDEO_NOTE = 'The video filter may average in dB, which makes noise read up to 2.5 dB low.';

export async function connectScpi(transport: Transport, options: ConnectOptions): Promise<Analyzer> {
  const link = new ScpiLink(transport, options.clock, options.signal);
  try {
    const instrument = await identify(link);
    const { family, name } = instrument;
    const warnings: string[] = [];
    // A known analyzer may need a start-up command to reach its spectrum mode. A stranger gets none yet.
    if (family === GENERIC) {
      await requireSpectrumAnalyzer(link, instrument);
      warnings.push(`Clearsky does not know the ${name}, and uses common SCPI commands. Check its readings.`);
    }
    warnings.push(
      ...(await sendStartupCommands(scpiStartup(link, family), options.startupCommands)).warnings,
    );
    await selectSpectrumMode(link, instrument);
    const preparation = await prepare(link, instrument);
    const settable = family.points.settable && (await link.trySet(`:SWE:POIN ${FEWEST_POINTS}`)) !== false;
    warnings.push(...preparation.warnings);
    return new ScpiAnalyzer(link, instrument, preparation, new Resolution(family, settable), warnings);
  } catch (error) {
    await link.close();
    throw error;
  }
}

class ScpiAnalyzer implements Analyzer {
  readonly identity: AnalyzerIdentity;
  readonly capabilities: AnalyzerCapabilities;
  private readonly tuner: Tuner;
  private readonly sweeper: Sweeper;
  private tuned: { request: SweepRequest; tuning: Tuning; time: SweepTime } | null = null;

  constructor(
    private readonly link: ScpiLink,
    { identity, family }: Instrument,
    private readonly preparation: Preparation,
    private readonly resolution: Resolution,
    readonly warnings: string[],
  ) {
    const calibrated = preparation.unit === 'dBm';
    this.identity = identity;
    this.capabilities = {
      range: null,
      rbwsHz: resolution.rbwsHz,
      hasVbw: true,
      hasReferenceLevel: calibrated,
      calibrated,
    };
    this.tuner = new Tuner(link, family, resolution, calibrated);
    this.sweeper = new Sweeper(link, family, preparation.singleSweeps);
  }

  segmentFor(request: SweepRequest): SegmentShape | null {
    return this.resolution.segmentFor(request);
  }

  async sweep(request: SweepRequest): Promise<Sweep> {
    const { tuning, time } = await this.tune(request);
    const { startHz, stopHz, applied } = tuning;
    const levels = await this.sweeper.sweep(time);
    const timeMs = this.link.clock.nowMs();
    // A trace holds no frequencies. Whoever moved them may have changed anything, so start afresh.
    if (!isDeepStrictEqual(await this.tuner.readAxis(), { startHz, stopHz })) {
      throw new LinkError('The analyzer was retuned from its front panel or by another program.');
    }
    this.resolution.learnPoints(tuning.pointsAsked, levels.length);

    const { unit, detector, averaging, averageCount } = this.preparation;
    const smoothed = applied.vbwHz !== null && applied.vbwHz < applied.rbwHz;
    return {
      trace: {
        startHz,
        stepHz: (stopHz - startHz) / (levels.length - 1),
        levels,
        unit,
        settings: {
          rbwHz: applied.rbwHz,
          noiseBandwidthHz: null,
          detector,
          averaging,
          averageCount: smoothed ? null : averageCount,
        },
        overloaded: null,
        timeMs,
      },
      applied: { ...applied },
      adjustments: [
        ...describeAdjustments(request, applied),
        ...tuning.notes,
        ...(smoothed && averaging === null ? [LOG_VIDEO_NOTE] : []),
      ],
    };
  }

  close(): Promise<void> {
    return this.link.close();
  }

  private async tune(request: SweepRequest): Promise<{ tuning: Tuning; time: SweepTime }> {
    if (this.tuned && isDeepStrictEqual(this.tuned.request, request)) return this.tuned;
    // A retune that is refused half-way has still moved the analyzer.
    this.tuned = null;
    const tuning = await this.tuner.tune(request);
    this.tuned = { request: { ...request }, tuning, time: await this.sweeper.timeOf(tuning.applied) };
    return this.tuned;
  }
}
