import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { messageOf, UserError } from '@shared/errors';
import { formatInstrumentUrl, type InstrumentProtocol } from '@shared/instruments/instrument-url';
import type { ScenarioName } from '@shared/instruments/scenarios';
import type { Clock } from '@shared/time/clock';
import type { Dish } from './sky/dish';
import { NRA_PERSONALITY } from './protocols/nra-personality';
import { type FrontPanel, LOOPBACK, type Personality } from './protocols/personality';
import { RTL_TCP_PERSONALITY } from './protocols/rtl-tcp-personality';
import { SCPI_PERSONALITY } from './protocols/scpi-personality';
import { Sky } from './sky/sky';
import { TINYSA_PERSONALITY } from './protocols/tinysa-personality';

export const PERSONALITIES: Record<InstrumentProtocol, Personality> = {
  nra: NRA_PERSONALITY,
  scpi: SCPI_PERSONALITY,
  tinysa: TINYSA_PERSONALITY,
  rtltcp: RTL_TCP_PERSONALITY,
};

export interface SimulatorOptions {
  protocol?: InstrumentProtocol;
  model?: string;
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
  readonly panel: FrontPanel;
  /** Starts the scenario from its beginning, even if it is the current one. */
  setScenario(name: ScenarioName): void;
  close(): Promise<void>;
}

export async function startSimulator(options: SimulatorOptions): Promise<Simulator> {
  const { clock, port, scenario, seed, protocol = 'nra' } = options;
  const { models, serve } = PERSONALITIES[protocol];
  const model = models.find((each) => each === (options.model?.toLowerCase() ?? each));
  if (model === undefined)
    throw new UserError(
      `The ${protocol} simulator has no model "${options.model}". Choose from ${models.join(', ')}.`,
    );
  const panel = { held: false };
  const sky = new Sky(clock, scenario, seed);
  const sockets = new Set<Socket>();
  const isDown = (): boolean => sky.scenario === 'analyzer-dropout';
  const losesPackets = (): boolean => sky.scenario === 'lost-packets';
  const cutAll = (): void => sockets.forEach((socket) => socket.destroy());

  // Half-open, so that a client which sends its commands and then shuts its side still gets the replies.
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    socket.on('error', () => socket.destroy());
    // Each connection has an analyzer of its own under the one sky, so clients cannot retune each other.
    if (isDown()) socket.on('end', () => socket.destroy()).resume();
    else serve(socket, { sky, clock, seed, model, panel, losesPackets });
  });
  const boundPort = await listen(server, port);

  return {
    port: boundPort,
    dish: sky.dish,
    panel,
    url: formatInstrumentUrl({ protocol, transport: 'tcp', host: LOOPBACK, port: boundPort }),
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
