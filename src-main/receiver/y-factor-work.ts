import type { ReceiverStatus } from '@shared/api/receiver-commands';
import { jobIdOf } from '@shared/api/state';
import { UserError } from '@shared/errors';
import type { YInputs, YMethod, YRun, YStep } from '@shared/receiver/measurement';
import { steadyReading } from '@shared/receiver/noise-reading';
import { NOISE_SPAN_HZ } from '@shared/receiver/quiet-frequency';
import { workOutY } from '@shared/receiver/work-out';
import type { Clock } from '@shared/time/clock';
import { transmitWarning } from '../antenna/transmit-check';
import type { MeterLease } from '../monitoring/meter/level-meter';
import type { Station } from '../monitoring/station';
import type { Dish } from '../simulator/sky/dish';
import { readRecord, saveResult } from './receiver-store';

const PURPOSE = 'a Y-factor measurement';
const BLOCKS = 8;
const BLOCK_MS = 200;
/** A browser lets a hidden page speak only once a minute. */
const UNATTENDED_MS = 90_000;

interface Hold {
  pathId: string;
  run: YRun;
  lease: MeterLease;
  unsubscribe(): void;
  wantedAtMs: number;
  reading: boolean;
}

/** Takes the readings of a Y-factor, and keeps the analyzer from the first to the last. */
export class YFactorWork {
  private readonly runs = new Map<string, YRun>();
  private hold: Hold | null = null;

  constructor(
    private readonly station: Station,
    private readonly clock: Clock,
    private readonly dish: Dish | null,
  ) {}

  status(pathId: string): ReceiverStatus {
    const simulated = this.isSimulated(pathId);
    const run = this.runs.get(pathId);
    const holding = this.holdOn(pathId) !== null;
    const reading = holding ? this.station.meter.result(pathId)?.reading : undefined;
    return {
      transmitWarning: transmitWarning(this.station),
      record: readRecord(this.station.history.documents, pathId, simulated),
      run: run?.simulated === simulated ? run : null,
      holding,
      n0DbmPerHz: reading && !reading.overloaded ? reading.n0DbmPerHz : null,
    };
  }

  start(pathId: string, method: YMethod, centerHz: number): void {
    const caution = method === 'system' ? this.skyCaution(pathId) : null;
    const lease = this.station.meter.hold(
      pathId,
      { kind: 'noise', centerHz, spanHz: NOISE_SPAN_HZ },
      PURPOSE,
    );
    this.release();
    const run = { method, centerHz, caution, simulated: this.isSimulated(pathId), readings: {} };
    const unsubscribe = lease.subscribe(() => this.releaseIfAbandoned());
    this.hold = { pathId, run, lease, unsubscribe, wantedAtMs: this.clock.monotonicMs(), reading: false };
    this.runs.set(pathId, run);
  }

  keepAlive(pathId: string): void {
    const hold = this.holdOn(pathId);
    if (hold) hold.wantedAtMs = this.clock.monotonicMs();
  }

  async read(pathId: string, step: YStep): Promise<void> {
    const hold = this.holdOn(pathId);
    if (!hold) throw new UserError('The measurement has ended. Start it again.');
    if (hold.reading) throw new UserError('A reading is being taken. Wait for it.');
    this.keepAlive(pathId);
    hold.reading = true;
    try {
      const levelsDb: number[] = [];
      while (levelsDb.length < BLOCKS) levelsDb.push((await hold.lease.measure(BLOCK_MS)).n0DbmPerHz);
      const { run } = hold;
      const simulated = this.isSimulated(pathId);
      // An analyzer says what it is only once it has connected, and another may have taken its address.
      if (simulated !== run.simulated) Object.assign(run, { simulated, readings: {} });
      run.readings[step] = steadyReading(levelsDb, this.clock.nowMs());
    } finally {
      hold.reading = false;
    }
  }

  /** Returns the Ts that the fade methods were given, if any. */
  save(pathId: string, inputs: YInputs): number | null {
    const { run, record } = this.status(pathId);
    if (!run) throw new UserError('There is no measurement to save.');
    const systemNoiseK = saveResult(this.station, pathId, run, workOutY(run, inputs, record));
    this.runs.delete(pathId);
    this.finish(pathId);
    return systemNoiseK;
  }

  finish(pathId: string): void {
    if (this.hold?.pathId === pathId) this.release();
  }

  private holdOn(pathId: string): Hold | null {
    this.releaseIfAbandoned();
    return this.hold?.pathId === pathId ? this.hold : null;
  }

  private releaseIfAbandoned(): void {
    if (!this.hold) return;
    const unattended = this.clock.monotonicMs() - this.hold.wantedAtMs > UNATTENDED_MS;
    // A change of set-up ends the meter.
    if (unattended || this.station.meter.purpose !== PURPOSE) this.release();
  }

  private release(): void {
    if (!this.hold) return;
    this.hold.unsubscribe();
    this.hold.lease.release();
    this.hold = null;
    this.dish?.set({ load: 'sky' });
  }

  private isSimulated(pathId: string): boolean {
    const { kind, links, setup } = this.station;
    const path = setup.value.paths.find(({ id }) => id === pathId);
    if (!path) throw new UserError('That signal path no longer exists.');
    return kind === 'demo' || links.some((link) => link.setup.id === path.instrumentId && link.simulated);
  }

  private skyCaution(pathId: string): string | null {
    const job = this.station.jobs.find(({ id }) => id === jobIdOf(pathId, 'beacon'));
    const cause = job?.result?.kind === 'beacon' && !job.stale ? job.result.fade?.cause : null;
    if (cause !== 'rain' && cause !== 'sun-transit') return null;
    return `${cause === 'rain' ? 'Rain' : 'The sun'} was raising the noise when this began, so the result is not that of clear sky.`;
  }
}
