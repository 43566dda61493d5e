import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { connectAnalyzer } from '@main/instruments/connect';
import { sweepWhole } from '@main/instruments/segments';
import { onTestFinished } from 'vitest';
import { BEACON_WINDOW } from './nra-bench';
import { SocketClock } from './socket-clock';

/** A test's own instrument on loopback and simulated time, with a record of what it is sent. */
export async function servedInstrument(
  protocol: string,
  serve: (socket: Socket, clock: SocketClock) => void,
) {
  const clock = new SocketClock();
  const sockets: Socket[] = [];
  const chunks: Buffer[] = [];
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.push(socket.on('error', () => socket.destroy()).on('data', (chunk) => chunks.push(chunk)));
    serve(socket, clock);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    sockets.forEach((socket) => socket.destroy());
  });
  const url = `${protocol}://127.0.0.1:${server.address().port}`;

  async function connect(startupCommands: string[] = []) {
    const analyzer = await clock.run(connectAnalyzer(url, { clock, startupCommands }));
    const close = () => clock.run(analyzer.close());
    onTestFinished(close);
    const sweep = (changes = {}) => clock.run(sweepWhole(analyzer, { ...BEACON_WINDOW, ...changes }));
    return { analyzer, sweep, close };
  }
  /** All that was sent since the last call. */
  const takeSent = () => Buffer.concat(chunks.splice(0));
  return { clock, sockets, connect, takeSent };
}

/** A sky of flat noise and the given tones, as pairs of hertz and dBm. */
export function plainSky(floorDbmPerHz: number, ...tones: [number, number][]) {
  const signal = {
    floorMwPerHz: () => 10 ** (floorDbmPerHz / 10),
    floorPowerMw: 0,
    bands: [],
    tones: tones.map(([frequencyHz, dbm]) => ({ frequencyHz, powerMw: 10 ** (dbm / 10) })),
  };
  return { signalAt: () => signal };
}
