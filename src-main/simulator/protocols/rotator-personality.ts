import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { Position } from '@shared/antenna/rotator';
import { clamp } from '@shared/statistics';
import { every, type Cancel, type Clock } from '@shared/time/clock';
import type { Dish } from '../sky/dish';

const LOOPBACK = '127.0.0.1';
const SPEED_DEG_PER_S = 2;
const TICK_MS = 20;
const MAX_DEG = { azimuth: 359, elevation: 90 };
const STATE = [
  '1',
  '1',
  'min_az=0.000000',
  `max_az=${MAX_DEG.azimuth.toFixed(6)}`,
  'min_el=0.000000',
  `max_el=${MAX_DEG.elevation.toFixed(6)}`,
  'south_zero=0',
  'rot_type=AzEl',
  'done',
];

export interface SimulatedRotator {
  host: string;
  port: number;
  close(): Promise<void>;
}

/** A rotctld that turns the practice dish. Like a real one, it goes on to its target when the client hangs up. */
export async function startSimulatedRotator(dish: Dish, clock: Clock): Promise<SimulatedRotator> {
  let stopTurning: Cancel = () => undefined;

  function turnTo(target: Position): void {
    stopTurning();
    const stepDeg = (SPEED_DEG_PER_S * TICK_MS) / 1000;
    stopTurning = every(clock, TICK_MS, () => {
      const azimuthDeg = clamp(
        target.azimuth,
        dish.state.azimuthDeg - stepDeg,
        dish.state.azimuthDeg + stepDeg,
      );
      const elevationDeg = clamp(
        target.elevation,
        dish.state.elevationDeg - stepDeg,
        dish.state.elevationDeg + stepDeg,
      );
      dish.set({ azimuthDeg, elevationDeg });
      if (azimuthDeg === target.azimuth && elevationDeg === target.elevation) stopTurning();
    });
  }

  /** An unknown command gets no reply. */
  function answer(line: string): string[] {
    const [command, ...values] = line.trim().split(/\s+/);
    if (command === 'p') return [dish.state.azimuthDeg.toFixed(2), dish.state.elevationDeg.toFixed(2)];
    if (command === '\\dump_state') return STATE;
    if (command === 'S') stopTurning();
    else if (command === 'P') {
      const [azimuth = NaN, elevation = NaN] = values.map(Number);
      if (!(azimuth >= 0 && azimuth <= MAX_DEG.azimuth && elevation >= 0 && elevation <= MAX_DEG.elevation))
        return ['RPRT -1'];
      turnTo({ azimuth, elevation });
    } else return [];
    return ['RPRT 0'];
  }

  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    createInterface(socket)
      .on('line', (line) =>
        socket.write(
          answer(line)
            .map((each) => `${each}\n`)
            .join(''),
        ),
      )
      .on('error', () => socket.destroy());
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  return {
    host: LOOPBACK,
    port: (server.address() as AddressInfo).port,
    close: () =>
      new Promise((resolve) => {
        stopTurning();
        server.close(() => resolve());
        for (const socket of sockets) socket.destroy();
      }),
  };
}
