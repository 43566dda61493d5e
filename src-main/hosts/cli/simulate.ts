import { createInterface } from 'node:readline';
import { messageOf } from '@shared/errors';
import type { InstrumentProtocol } from '@shared/instruments/instrument-url';
import { SCENARIO_NAMES, type ScenarioName } from '@shared/instruments/scenarios';
import { startSimulator } from '../../simulator/start-simulator';
import { systemClock } from '../../system-clock';
import { choiceArgument } from './arguments';
import { complain, untilStopped } from './terminal';

export interface SimulateOptions {
  protocol: InstrumentProtocol;
  model?: string;
  port: number;
  scenario: ScenarioName;
  seed: number;
  json?: boolean;
}

export async function simulate({ json, ...options }: SimulateOptions): Promise<void> {
  const stopped = untilStopped();
  const simulator = await startSimulator({ ...options, clock: systemClock });
  const announce = (): void => {
    const { url, scenario: now } = simulator;
    console.log(
      json ? JSON.stringify({ url, scenario: now }) : `Simulated analyzer at ${url}, scenario ${now}`,
    );
  };
  announce();

  const typed = createInterface({ input: process.stdin });
  typed.on('line', (line) => {
    if (line.trim() === '') return;
    try {
      simulator.setScenario(choiceArgument(SCENARIO_NAMES)(line));
      announce();
    } catch (error) {
      complain(`"${line.trim()}" is no scenario. ${messageOf(error)}`);
    }
  });
  await stopped;
  typed.close();
  process.stdin.destroy();
  await simulator.close();
}
