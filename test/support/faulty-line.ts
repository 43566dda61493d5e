import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { Random } from '@main/simulator/random';
import { onTestFinished } from 'vitest';

const JUNK = Buffer.from('\x00\xff?~junk,;#x{\x1b[0m}~?\xfe\x01', 'latin1');

/** Stands between a driver and a simulator on loopback, and does to the replies what a bad line does. */
export async function faultyLine(clock, simulator) {
  const random = new Random(7);
  const sockets = new Set<Socket>();
  const faults = {
    split: false,
    delayMs: 0,
    /** Every byte is wrong, as at a wrong baud rate. */
    scramble: false,
    /** What happens once, in the middle of the next long reply. */
    inTrace: null as 'cut' | 'junk' | null,
  };

  function relay(near: Socket) {
    const far = connect({ host: '127.0.0.1', port: simulator.port, noDelay: true });
    const queue: Buffer[] = [];
    let cancel = null;
    const sendNext = () => {
      const piece = queue.shift();
      cancel = piece ? clock.after(0, sendNext) : null;
      if (piece?.length === 0) near.destroy();
      else if (piece) near.write(piece);
    };
    far.on('data', (chunk: Buffer) => {
      let bytes = faults.scramble ? Buffer.from(chunk.map((byte) => byte ^ 0xa5)) : chunk;
      const fault = bytes.length > 200 ? faults.inTrace : null;
      const [head, tail] = [bytes.subarray(0, bytes.length >> 1), bytes.subarray(bytes.length >> 1)];
      if (fault) [bytes, faults.inTrace] = [fault === 'cut' ? head : Buffer.concat([head, JUNK, tail]), null];
      for (let at = 0; at < bytes.length;) {
        const length = faults.split
          ? Math.ceil(random.uniform() * Math.max(3, bytes.length / 12))
          : bytes.length;
        queue.push(bytes.subarray(at, (at += length)));
      }
      if (fault === 'cut') queue.push(Buffer.alloc(0));
      cancel ??= clock.after(faults.delayMs, sendNext);
    });
    near.on('data', (chunk) => far.write(chunk));
    near.on('close', () => (cancel?.(), far.destroySoon()));
    far.on('close', () => near.destroy());
    for (const socket of [near, far]) sockets.add(socket.on('error', () => socket.destroy()));
  }

  const server = createServer({ noDelay: true }, relay);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    sockets.forEach((socket) => socket.destroy());
  });
  return { faults, url: simulator.url.replace(/\d+$/, String(server.address().port)) };
}
