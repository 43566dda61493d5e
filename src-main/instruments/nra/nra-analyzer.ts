import type {
  AnalyzerCapabilities,
  AnalyzerIdentity,
  AppliedSettings,
  SweepRequest,
} from '@shared/instruments/sweep-settings';
import type { LevelUnit } from '@shared/spectrum/trace';
import type { Clock } from '@shared/time/clock';
import { describeAdjustments } from '../adjustments';
import {
  garbledError,
  type Analyzer,
  type ConnectOptions,
  LinkError,
  RefusalError,
  type Sweep,
} from '../analyzer';
import { SIMULATOR_MODEL } from '../simulator-model';
import { sendStartupCommands } from '../startup-commands';
import type { Transport } from '../transports/transport';
import { CommandLink } from './command-link';
import { NraIqStream, STOP_STREAM } from './iq-stream';
import { isRefusal, isUnsupported, NraRefusal, REMOTE_OFF, WRONG_MODE } from './return-codes';
import { nraStartup } from './startup-commands';
import { RetunedElsewhere, SweepPoller } from './sweep-poller';
import { TraceSource } from './trace-source';
import { Tuner } from './tuner';

const MODE_CHANGE_SILENCE_LIMIT_MS = 15_000;
const RELEASE = 'REMOTE OFF;';

export async function connectNra(transport: Transport, options: ConnectOptions): Promise<Analyzer> {
  const link = new CommandLink(transport, options.clock, options.signal);
  try {
    await switchRemoteOn(link);
    const analyzer = new NraAnalyzer(link, options, await readIdentity(link));
    await analyzer.start(options.startupCommands);
    return analyzer;
  } catch (error) {
    await link.close(RELEASE);
    throw error instanceof NraRefusal ? new LinkError(error.message) : error;
  }
}

async function switchRemoteOn(link: CommandLink): Promise<void> {
  try {
    await link.set('REMOTE ON;');
  } catch (error) {
    // On a serial line, half a command left by an earlier program spoils the first one.
    if (!isUnsupported(error)) throw error;
    await link.set('REMOTE ON;');
  }
}

async function readIdentity(link: CommandLink): Promise<AnalyzerIdentity> {
  const [model, , serialNumber, , firmware = ''] = await link.query('DEV_INFO?;');
  if (model === undefined || serialNumber === undefined) throw garbledError('it names no instrument');
  return {
    model,
    serialNumber,
    // The firmware's place is not confirmed, so take it only if it reads as a version.
    firmware: /^v?\d+\.\d/i.test(firmware) ? firmware : null,
    simulated: model === SIMULATOR_MODEL,
  };
}

class NraAnalyzer implements Analyzer {
  readonly warnings: string[] = [];
  readonly iq: NraIqStream;
  private readonly clock: Clock;
  private readonly tuner: Tuner;
  private readonly source: TraceSource;
  private readonly poller: SweepPoller;
  private tuning: { requestKey: string; applied: AppliedSettings } | null = null;
  private unit: LevelUnit = 'dBm';
  private selectsSpectrum = false;

  constructor(
    private readonly link: CommandLink,
    options: ConnectOptions,
    readonly identity: AnalyzerIdentity,
  ) {
    this.clock = options.clock;
    this.iq = new NraIqStream(link, this, options, identity.simulated);
    this.tuner = new Tuner(link);
    this.source = new TraceSource(link);
    this.poller = new SweepPoller(link, this.source, this.clock);
  }

  get capabilities(): AnalyzerCapabilities {
    return {
      range: null,
      rbwsHz: null,
      hasVbw: true,
      hasReferenceLevel: true,
      calibrated: this.unit === 'dBm',
    };
  }

  async start(startupCommands: string[]): Promise<void> {
    await this.selectSpectrumInDbm();
    if (startupCommands.length === 0) return;
    this.warnings.push(...(await sendStartupCommands(nraStartup(this.link), startupCommands)).warnings);
    await this.regainControl();
  }

  async sweep(request: SweepRequest): Promise<Sweep> {
    try {
      return await this.tuneAndRead(request);
    } catch (error) {
      if (!lostControl(error)) throw error;
    }
    try {
      await this.regainControl();
      return await this.tuneAndRead(request);
    } catch (error) {
      throw lostControl(error) ? new LinkError(error.message) : error;
    }
  }

  close(): Promise<void> {
    return this.link.close(...this.iq.farewells, RELEASE);
  }

  async enterStreamMode(): Promise<void> {
    if (!this.selectsSpectrum)
      throw new RefusalError(
        'This analyzer refuses the command that would bring it back from an I/Q capture.',
      );
    await switchRemoteOn(this.link);
    await this.link.set('MODE IQSTREAM;', MODE_CHANGE_SILENCE_LIMIT_MS);
  }

  /** Whoever had the analyzer meanwhile may have changed anything. */
  async regainControl(): Promise<void> {
    this.tuning = null;
    this.poller.distrust();
    await switchRemoteOn(this.link);
    await this.selectSpectrumInDbm();
  }

  private async tuneAndRead(request: SweepRequest): Promise<Sweep> {
    const applied = await this.tune(request);
    const { startHz, stepHz, levels, overloaded } = await this.poller.next(applied);
    const singleSweep = this.source.live && applied.vbwHz === null;
    return {
      trace: {
        startHz,
        stepHz,
        levels,
        unit: this.unit,
        settings: {
          rbwHz: applied.rbwHz,
          noiseBandwidthHz: null,
          detector: null,
          averaging: singleSweep ? 'power' : null,
          averageCount: singleSweep ? 1 : null,
        },
        overloaded,
        timeMs: this.clock.nowMs(),
      },
      applied: { ...applied },
      adjustments: describeAdjustments(request, applied),
    };
  }

  private async tune(request: SweepRequest): Promise<AppliedSettings> {
    const { centerHz, spanHz, rbwHz, vbwHz, referenceLevelDbm } = request;
    const requestKey = [centerHz, spanHz, rbwHz, vbwHz, referenceLevelDbm].join();
    if (this.tuning?.requestKey !== requestKey) {
      // A retune that fails half-way leaves the settings unknown.
      this.tuning = null;
      this.tuning = { requestKey, applied: await this.tuner.tune(request) };
      this.poller.retuned();
    }
    return this.tuning.applied;
  }

  /** Both commands are known only from the NRA's sister models, so carry on without them. */
  private async selectSpectrumInDbm(): Promise<void> {
    const selectSpectrum = (): Promise<boolean> =>
      this.setOrWarn('MODE SPECTRUM;', 'Select spectrum mode on the analyzer itself.');
    this.selectsSpectrum = await selectSpectrum().catch(async (error: unknown) => {
      if (!isRefusal(error, WRONG_MODE)) throw error;
      // A link that broke during a capture has left the stream running.
      await this.link.set(STOP_STREAM);
      return selectSpectrum();
    });
    const inDbm = await this.setOrWarn('UNIT dBm;', 'Levels are shown as relative dB.');
    this.unit = inDbm ? 'dBm' : 'dB';
  }

  private async setOrWarn(command: string, consequence: string): Promise<boolean> {
    try {
      await this.link.set(command, MODE_CHANGE_SILENCE_LIMIT_MS);
      return true;
    } catch (error) {
      if (!isUnsupported(error)) throw error;
      const warning = `${error.message} ${consequence}`;
      if (!this.warnings.includes(warning)) this.warnings.push(warning);
      return false;
    }
  }
}

function lostControl(error: unknown): error is Error {
  return error instanceof RetunedElsewhere || isRefusal(error, REMOTE_OFF, WRONG_MODE);
}
