import type { StationKind } from '@shared/api/state';
import type { Setup } from '@shared/setup/setup';
import type { Clock } from '@shared/time/clock';
import { AntennaWork } from './antenna/antenna-work';
import type { Feed } from './api/feed';
import { historyFile } from './history/data-folder';
import { History } from './history/history';
import type { ConnectAnalyzer } from './instruments/analyzer';
import { connectAnalyzer } from './instruments/connect';
import { Station } from './monitoring/station';
import { AlarmOutputs } from './outputs/alarms/alarm-outputs';
import { YFactorWork } from './receiver/y-factor-work';
import type { Sharing } from './sharing/sharing';
import { startSimulator, type Simulator } from './simulator/start-simulator';
import { demoPlans, demoSetup, withInstrument } from './starting-setups';

export interface ApplicationOptions {
  dataFolder: string;
  clock: Clock;
  /** Opens the demo, whichever station was open last. */
  demo?: boolean;
  /** Opens the user's own station, on this analyzer. */
  instrumentUrl?: string;
  /** In place of the drivers, for a run on a simulated clock that must not wait for sockets. */
  connect?: ConnectAnalyzer;
}

/** One station, and the work and outputs that live as long as it does. */
export interface Running {
  station: Station;
  outputs: AlarmOutputs;
  antenna: AntennaWork;
  yFactor: YFactorWork;
  simulator: Simulator | null;
}

const DEMO_SEED = 1;

export async function startStation(
  kind: StationKind,
  options: ApplicationOptions,
  feed: Feed,
  sharing: Sharing,
  damaged?: History,
): Promise<Running> {
  const { clock, dataFolder, instrumentUrl, connect = connectAnalyzer } = options;
  const history = new History(historyFile(dataFolder, kind), kind, clock);
  let simulator: Simulator | null = null;
  try {
    damaged?.handOver(history);
    if (kind === 'demo')
      simulator = await startSimulator({ clock, port: 0, scenario: 'clear-sky', seed: DEMO_SEED });
    const prepare = (stored: Setup | null): Setup | null => {
      if (simulator) return demoSetup(stored, simulator.url);
      return instrumentUrl === undefined ? stored : withInstrument(stored, instrumentUrl);
    };
    const station = new Station({ kind, clock, connect, history, feed, prepare });
    if (simulator && station.plans.current.revision === 0) station.plans.replace(demoPlans());
    const outputs = new AlarmOutputs(station, () => sharing.settings.of(kind).value.outputs, clock);
    const dish = simulator?.dish ?? null;
    return {
      station,
      outputs,
      antenna: new AntennaWork(station, clock, dish),
      yFactor: new YFactorWork(station, clock, dish),
      simulator,
    };
  } catch (error) {
    await simulator?.close();
    history.close();
    throw error;
  }
}

export async function stopStation({ station, outputs, antenna, simulator }: Running): Promise<void> {
  await antenna.close();
  outputs.close();
  await station.stop();
  await simulator?.close();
  station.history.close();
}
