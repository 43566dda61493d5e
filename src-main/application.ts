import { isDeepStrictEqual } from 'node:util';
import type { StationKind, StationState } from '@shared/api/state';
import { STATE_PERIOD_MS, type Revised } from '@shared/api/topics';
import { UserError } from '@shared/errors';
import type { ScenarioName } from '@shared/instruments/scenarios';
import type { Setup } from '@shared/setup/setup';
import { every, type Cancel, type Clock } from '@shared/time/clock';
import type { Database } from 'better-sqlite3';
import { Archives } from './archives/archives';
import type { AntennaWork } from './antenna/antenna-work';
import { Feed } from './api/feed';
import { LevelLogTasks } from './files/level-log/tasks';
import { Uploads } from './files/uploads';
import { claimDataFolder, lastStationKind, rememberStationKind } from './history/data-folder';
import type { Station } from './monitoring/station';
import type { AlarmOutputs } from './outputs/alarms/alarm-outputs';
import { ExportTasks } from './outputs/export/export-tasks';
import type { YFactorWork } from './receiver/y-factor-work';
import { startStation, stopStation, type ApplicationOptions, type Running } from './running-station';
import { Sharing } from './sharing/sharing';
import type { Dish } from './simulator/sky/dish';
import { OpenTraceFiles } from './stills/open-trace-files';

/** What a host runs: the data folder, whichever station is open in it, and the feed that outlives a switch. */
export class Application {
  readonly clock: Clock;
  readonly dataFolder: string;
  readonly archives: Archives;
  readonly exports: ExportTasks;
  readonly uploads: Uploads;
  readonly traceFiles = new OpenTraceFiles();
  readonly levelLogTasks = new LevelLogTasks();
  private switching: Promise<unknown> = Promise.resolve();
  private replaced: Running | null = null;
  private closing: Promise<void> | null = null;
  private readonly stopPublishing: Cancel;

  private constructor(
    options: ApplicationOptions,
    readonly feed: Feed,
    readonly sharing: Sharing,
    private running: Running,
    private readonly releaseFolder: () => void,
  ) {
    this.clock = options.clock;
    this.dataFolder = options.dataFolder;
    this.archives = new Archives(this.dataFolder);
    this.exports = new ExportTasks(this.dataFolder, this.clock);
    this.uploads = new Uploads(this.dataFolder, this.clock);
    this.publishState();
    this.stopPublishing = every(this.clock, STATE_PERIOD_MS, () => {
      if (this.station.history.needsReplacing()) this.replaceHistory(options);
      this.publishState();
    });
  }

  static async open(options: ApplicationOptions): Promise<Application> {
    const releaseFolder = claimDataFolder(options.dataFolder);
    try {
      const feed = new Feed();
      const sharing = new Sharing(options.dataFolder, feed);
      const asked = options.demo ? 'demo' : options.instrumentUrl === undefined ? null : 'own';
      const running = await startStation(
        asked ?? lastStationKind(options.dataFolder),
        options,
        feed,
        sharing,
      );
      return new Application(options, feed, sharing, running, releaseFolder);
    } catch (error) {
      releaseFolder();
      throw error;
    }
  }

  get station(): Station {
    return this.running.station;
  }

  get antenna(): AntennaWork {
    return this.running.antenna;
  }

  get yFactor(): YFactorWork {
    return this.running.yFactor;
  }

  get dish(): Dish {
    if (!this.running.simulator) throw new UserError('The practice dish belongs to the demo.');
    return this.running.simulator.dish;
  }

  /** For reading: the open station's history, or an imported archive. */
  historyOf(archiveId: number | null): Database {
    return archiveId === null ? this.station.history.db : this.archives.open(archiveId);
  }

  get outputs(): AlarmOutputs {
    return this.running.outputs;
  }

  get state(): StationState {
    const { station, antenna, simulator } = this.running;
    const { state } = station;
    return {
      ...state,
      links: state.links.map((link) => station.scope.shown(link)),
      antenna: antenna.state,
      scenario: simulator?.scenario ?? null,
      dish: simulator?.dish.state ?? null,
    };
  }

  /** The old station stops only once the new one has opened, so a failure leaves monitoring as it was. */
  switchTo(kind: StationKind): Promise<void> {
    const done = this.switching.then(async () => {
      if (this.closing || kind === this.station.kind) return;
      const { clock, dataFolder, running: previous } = this;
      this.running = await startStation(kind, { clock, dataFolder }, this.feed, this.sharing);
      this.publishState();
      await stopStation(previous);
      rememberStationKind(dataFolder, kind);
    });
    this.switching = done.catch(() => undefined);
    return done;
  }

  /** Restarts the station, which sets a damaged history aside. A station that cannot start again ends the process. */
  private replaceHistory({ clock, dataFolder, connect }: ApplicationOptions): void {
    const damaged = this.running;
    if (this.replaced === damaged) return;
    this.replaced = damaged;
    this.switching = this.switching.then(async () => {
      if (this.closing || this.running !== damaged) return;
      await stopStation(damaged);
      const { kind, history } = damaged.station;
      this.running = await startStation(
        kind,
        { clock, dataFolder, connect },
        this.feed,
        this.sharing,
        history,
      );
    });
  }

  setScenario(scenario: ScenarioName): void {
    if (!this.running.simulator) throw new UserError('Scenarios belong to the demo.');
    this.running.simulator.setScenario(scenario);
    this.publishState();
  }

  saveSetup(edit: Revised<Setup>): void {
    const { kind, setup } = this.station;
    if (
      kind === 'demo' &&
      edit.station === kind &&
      !isDeepStrictEqual(edit.value.instruments, setup.value.instruments)
    ) {
      throw new UserError(
        'The demo runs on the simulator alone. Switch to your own station to add an analyzer.',
      );
    }
    setup.save(edit);
    this.publishState();
  }

  /** Releases the analyzers and flushes the history. Safe to repeat. */
  close(): Promise<void> {
    return (this.closing ??= this.switching.then(async () => {
      this.stopPublishing();
      this.levelLogTasks.close();
      this.archives.close();
      await this.exports.close();
      await Promise.all([this.sharing.listener?.close(), this.uploads.close(), stopStation(this.running)]);
      this.releaseFolder();
    }));
  }

  /** Viewers are told four times a second anyway; a command calls this so that its effect shows at once. */
  publishState(): void {
    this.sharing.refresh();
    this.outputs.update();
    this.sharing.publish(this.station.kind, this.outputs.status);
    this.feed.publish({ topic: 'state', document: this.state });
  }
}
