import type { Cancel, Clock } from '@shared/time/clock';
import { formatDuration, formatFrequency } from '@shared/units/format';
import { LinkError, RefusalError } from '../analyzer';
import type { IqBlock, IqFormat, IqTuning } from '../iq-source';
import type { Transport } from '../transports/transport';
import { type IqPacket, PacketReader } from './stream-packets';

const SILENCE_LIMIT_MS = 3000;
const FULL_SCALE = 32767;
/** The analyzer may round the frequency. */
const TUNING_TOLERANCE = 0.01;

export interface Reception {
  clock: Clock;
  tuning: IqTuning;
  /** Only the simulator's factor has a known unit. */
  trustsFactor: boolean;
  take(block: IqBlock): void;
}

/** Reads one stream connection, and passes on the samples that were taken at the tuning that was asked for. */
export class StreamReceiver {
  /** Resolves with what went wrong, or with null once stopped. */
  readonly ended: Promise<unknown>;
  private end!: (failure: unknown) => void;
  private state: 'tuning' | 'passing' | 'ended' = 'tuning';
  private readonly reader = new PacketReader();
  private current: { key: string; format: IqFormat } | null = null;
  private strayCenterHz: number | null = null;
  private cancelTimeout: Cancel | null = null;

  constructor(
    private readonly transport: Transport,
    private readonly reception: Reception,
  ) {
    this.ended = new Promise((resolve) => (this.end = resolve));
    transport.listen({
      onData: (chunk) => this.receive(chunk),
      onLost: (error) => this.stop(new LinkError(`The I/Q stream was cut. ${error.message}`)),
    });
  }

  /** The analyzer has taken the settings. */
  tuned(): void {
    if (this.state !== 'tuning') return;
    this.state = 'passing';
    this.restartTimeout();
  }

  stop(failure: unknown = null): void {
    this.state = 'ended';
    this.cancelTimeout?.();
    this.end(failure);
  }

  private receive(chunk: Buffer): void {
    if (this.state === 'ended') return;
    try {
      for (const packet of this.reader.push(chunk)) if (this.state === 'passing') this.pass(packet);
    } catch (error) {
      this.stop(error);
    }
  }

  private pass(packet: IqPacket): void {
    const { tuning, trustsFactor, take } = this.reception;
    const { sampleRateHz, centerHz, referenceLevel, attenuation, values, lostSamples } = packet;
    if (this.current && centerHz !== this.current.format.centerHz)
      throw new RefusalError('Something else retuned the analyzer during the capture.');
    if (Math.abs(centerHz - tuning.centerHz) > TUNING_TOLERANCE * tuning.bandwidthHz) {
      this.strayCenterHz = centerHz;
      return;
    }
    this.strayCenterHz = null;
    const key = [sampleRateHz, referenceLevel, attenuation].join();
    if (this.current?.key !== key) {
      const scale = trustsFactor ? packet.factor : 1 / (FULL_SCALE + 1);
      this.current = { key, format: { sampleRateHz, centerHz, scale, fullScale: FULL_SCALE, notes: [] } };
    }
    if (values.length > 0) this.restartTimeout();
    take({ format: this.current.format, values, lostSamples });
  }

  private restartTimeout(): void {
    this.cancelTimeout?.();
    this.cancelTimeout = this.reception.clock.after(SILENCE_LIMIT_MS, () => {
      const asked = formatFrequency(this.reception.tuning.centerHz);
      this.stop(
        this.strayCenterHz === null
          ? new LinkError(`No samples from ${this.transport.name} for ${formatDuration(SILENCE_LIMIT_MS)}.`)
          : new RefusalError(`The analyzer streams ${formatFrequency(this.strayCenterHz)}, not ${asked}.`),
      );
    });
  }
}
