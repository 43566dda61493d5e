import { type ConnectOptions, RefusalError, type SidePorts } from '../analyzer';
import type { IqAbilities, IqBlock, IqSource, IqTuning } from '../iq-source';
import type { CommandLink } from './command-link';
import { valuesOfList } from './reply-fields';
import { isUnsupported, NraRefusal } from './return-codes';
import { StreamReceiver } from './stream-receiver';

export const STOP_STREAM = 'STREAM_STATE OFF;';
const PORTS_TRIED = 8;
const LAST_PORT = 65_535;

/** What the stream needs of the driver that sweeps. */
export interface ModeSwitch {
  enterStreamMode(): Promise<void>;
  /** Back to spectrum mode, with the next sweep tuned afresh. */
  regainControl(): Promise<void>;
}

/** The NRA's I/Q stream: set up over the control link, and read from a second connection to the same host. */
export class NraIqStream implements IqSource {
  /** What has yet to be undone, should the link be closed in the midst of it. */
  farewells: string[] = [];
  private known: IqAbilities | RefusalError | null = null;

  constructor(
    private readonly link: CommandLink,
    private readonly modes: ModeSwitch,
    private readonly options: ConnectOptions,
    private readonly simulated: boolean,
  ) {}

  async abilities(): Promise<IqAbilities> {
    try {
      this.known ??= await this.inStreamMode(async () => {
        const bandwidthsHz = (await this.list('IQSTREAM_RBW_LIST?;')).filter((each) => each > 0);
        if (bandwidthsHz.length === 0) throw new RefusalError('The analyzer lists no I/Q bandwidth.');
        return { bandwidthsHz, unit: this.simulated ? 'dBm' : 'dBFS' };
      });
    } catch (error) {
      if (!isUnsupported(error)) throw error;
      this.known = new RefusalError(`This analyzer seems to lack the I/Q streaming option. ${error.message}`);
    }
    if (this.known instanceof RefusalError) throw this.known;
    return this.known;
  }

  stream(tuning: IqTuning, take: (block: IqBlock) => void, until: AbortSignal): Promise<void> {
    const { link } = this;
    return this.inStreamMode(async (ports) => {
      const port = await this.agreeOnPort(ports.controlPort);
      const levels = await this.list('RL_LIST?;');
      const level = levels.find((each) => each >= tuning.referenceLevelDbm) ?? levels.at(-1);
      await link.set(`IQSTREAM_RBW ${tuning.bandwidthHz};`);
      if (until.aborted) return;
      this.farewells.unshift(STOP_STREAM);
      await link.set('STREAM_STATE ON;');

      const transport = await ports.open(port);
      const { clock } = this.options;
      const receiver = new StreamReceiver(transport, { clock, tuning, take, trustsFactor: this.simulated });
      const stop = (): void => receiver.stop();
      const signals = [until, link.endSignal];
      for (const signal of signals) signal.addEventListener('abort', stop);
      try {
        if (level !== undefined) await link.set(`IQSTREAM_RL ${level};`);
        await link.set(`IQSTREAM_FCENT ${Math.round(tuning.centerHz)};`);
        receiver.tuned();
        const failure = until.aborted ? null : await receiver.ended;
        if (failure) throw failure;
        // Throws if it was the control link that ended.
        await link.wait(0);
      } finally {
        stop();
        for (const signal of signals) signal.removeEventListener('abort', stop);
        // Stopped first: what an analyzer does when its reader vanishes is not known.
        await this.stopStream().finally(() => transport.close());
      }
    });
  }

  private async inStreamMode<T>(work: (ports: SidePorts) => Promise<T>): Promise<T> {
    const { sidePorts } = this.options;
    if (!sidePorts)
      throw new RefusalError('The I/Q stream needs a network connection, and this one is a serial link.');
    this.farewells = ['MODE SPECTRUM;'];
    try {
      await this.modes.enterStreamMode();
      return await work(sidePorts);
    } finally {
      await this.stopStream();
      await this.modes.regainControl();
      this.farewells = [];
    }
  }

  /** The command is inferred, so the change of mode is left to do the work if it is refused. */
  private async stopStream(): Promise<void> {
    if (this.farewells[0] !== STOP_STREAM) return;
    await this.link.set(STOP_STREAM).catch((error: unknown) => {
      if (!(error instanceof NraRefusal)) throw error;
    });
    this.farewells.shift();
  }

  /** The port after the control port, which is the usual 55556, or the next that the analyzer accepts. */
  private async agreeOnPort(controlPort: number): Promise<number> {
    const step = controlPort + PORTS_TRIED > LAST_PORT ? -1 : 1;
    for (let tries = 1; ; tries++) {
      const port = controlPort + step * tries;
      try {
        await this.link.set(`STREAM_SETUP TCP,"",${port};`);
        return port;
      } catch (error) {
        if (!isUnsupported(error) || tries === PORTS_TRIED) throw error;
      }
    }
  }

  private async list(query: string): Promise<number[]> {
    return valuesOfList(await this.link.query(query)).sort((a, b) => a - b);
  }
}
