import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { messageOf, UserError } from '@shared/errors';
import { formatInstrumentUrl } from '@shared/instruments/instrument-url';
import type { ScenarioName } from '@shared/instruments/scenarios';
import type { Clock } from '@shared/time/clock';
import type { Dish } from './dish';
import { serveNra } from './nra-personality';
import { SimulatedAnalyzer } from './simulated-analyzer';
import { Sky } from './sky';

const LOOPBACK = '127.0.0.1';

export interface SimulatorOptions {
  clock: Clock;
  /** 0 takes any free port. */
  port: number;
  scenario: ScenarioName;
  seed: number;
}

export interface Simulator {
  readonly port: number;
  readonly url: string;
  readonly scenario: ScenarioName;
  readonly dish: Dish;
  /** Starts the scenario from its beginning, even if it is the current one. */
  setScenario(name: ScenarioName): void;
  close(): Promise<void>;
}

export async function startSimulator({ clock, port, scenario, seed }: SimulatorOptions): Promise<Simulator> {
  const sky = new Sky(clock, scenario, seed);
  const sockets = new Set<Socket>();
  const isDown = (): boolean => sky.scenario === 'analyzer-dropout';
  const cutAll = (): void => sockets.forEach((socket) => socket.destroy());

  // Half-open, so that a client which sends its commands and then shuts its side still gets the replies.
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    socket.on('error', () => socket.destroy());
    // Each connection has an analyzer of its own under the one sky, so clients cannot retune each other.
    if (isDown()) socket.on('end', () => socket.destroy()).resume();
    else serveNra(socket, new SimulatedAnalyzer(sky, clock, seed));
  });
  const boundPort = await listen(server, port);

  return {
    port: boundPort,
    dish: sky.dish,
    url: formatInstrumentUrl({ protocol: 'nra', transport: 'tcp', host: LOOPBACK, port: boundPort }),
    get scenario() {
      return sky.scenario;
    },
    setScenario(name) {
      const wasDown = isDown();
      sky.setScenario(name);
      if (isDown() !== wasDown) cutAll();
    },
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        cutAll();
      }),
  };
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new UserError(
      `The simulator cannot listen on port ${port}: ${inUse ? 'it is in use.' : messageOf(error)}`,
    );
  }
  return (server.address() as AddressInfo).port;
}
