import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { LinkError } from '@main/instruments/analyzer';
import { connectNra } from '@main/instruments/nra/nra-analyzer';
import { PacketReader } from '@main/instruments/nra/stream-packets';
import { openTcp } from '@main/instruments/transports/tcp';
import { startSimulator } from '@main/simulator/start-simulator';
import { expect, onTestFinished, test } from 'vitest';
import { BareNra } from '../../support/bare-nra';
import { BEACON_WINDOW, bareBench, connectTo } from '../../support/nra-bench';
import { offsetHzOf } from '../../support/scope-bench';
import { SocketClock } from '../../support/socket-clock';

const TUNING = { centerHz: 1452e6, bandwidthHz: 400e3, referenceLevelDbm: -15 };

function packet(counter: number, { id = 1, rateHz = 500e3, centerHz = 1452e6, items = 2 } = {}): Buffer {
  const bytes = Buffer.alloc(92);
  bytes.set([0xaa, 0x55, 1, 0, id]);
  [counter, 52, items, 4].forEach((word, index) => bytes.writeUInt32LE(word, 12 + 4 * index));
  bytes.writeUInt16LE(2, 48);
  bytes.writeFloatLE(0.123, 52);
  bytes.writeFloatLE(rateHz, 56);
  bytes.writeDoubleLE(centerHz, 64);
  [1, -2, 300, -32768].forEach((value, index) => bytes.writeInt16LE(value, 84 + 2 * index));
  return bytes;
}

test.each([1, 5, 33, 92, 1000])(
  'packets cut every %i bytes are read, and counter jumps are losses',
  (size) => {
    const last = 2 ** 32 - 1;
    const bytes = Buffer.concat([
      ...[packet(last), packet(0), packet(77, { id: 9 }), packet(1), packet(2, { id: 9 }), packet(3)],
      ...[packet(7), packet(last - 1), packet(1)],
    ]);
    const reader = new PacketReader();
    const packets = [];
    for (let at = 0; at < bytes.length; at += size)
      packets.push(...reader.push(bytes.subarray(at, at + size)));
    expect(packets.map(({ lostSamples }) => lostSamples)).toEqual([0, 0, 0, 0, 6, null, 4]);
    for (const { values } of packets) expect([...values]).toEqual([1, -2, 300, -32768]);
  },
);

/** The real driver on a bare NRA with the streaming option, whose stream port the test serves. */
async function streamingNra(
  onTuned: (socket: Socket, closeStation: () => void) => void,
  refused = 'nothing',
) {
  const clock = new SocketClock();
  const closing = new AbortController();
  let stream: Socket;
  const server = createServer((socket) => (stream = socket.on('error', () => socket.destroy()).resume()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const nra = await BareNra.start(clock, {
    intercept(command) {
      if (command.startsWith(refused)) return '404;';
      if (command.startsWith('IQSTREAM_FCENT')) clock.after(10, () => onTuned(stream, () => closing.abort()));
      if (command === 'RL_LIST?;') return '3,"a",0,"b",-10,"c",-20,0;';
      if (command === 'IQSTREAM_RBW_LIST?;') return '2,"a",400000,"b",1000,0;';
      return /^(IQ)?STREAM/.test(command) ? '0;' : undefined;
    },
  });
  const options = { clock, signal: closing.signal, startupCommands: [] };
  const open = (port: number) => openTcp('127.0.0.1', port, options);
  const sidePorts = { controlPort: server.address().port - 1, open };
  const analyzer = await clock.run(
    connectNra(await open(Number(new URL(nra.url).port)), { ...options, sidePorts }),
  );
  onTestFinished(() => clock.run(analyzer.close()));
  const sweep = () => clock.run(analyzer.sweep(BEACON_WINDOW));
  await sweep();
  nra.commands.length = 0;
  return { clock, nra, analyzer, sweep, port: server.address().port };
}

async function blocksOf({ clock, analyzer }, count: number, tuning = TUNING) {
  const blocks = [];
  const enough = new AbortController();
  await clock.run(
    analyzer.iq.stream(tuning, (block) => blocks.push(block) === count && enough.abort(), enough.signal),
  );
  return blocks;
}

test('a stream is set up as documented, skips the old tuning, and is in dBFS', async () => {
  const packets = [packet(1, { centerHz: 1e9 }), packet(2), packet(3), packet(4, { rateHz: 250e3 })];
  const bench = await streamingNra((socket) => socket.write(Buffer.concat(packets)));
  const [first, second, third] = await blocksOf(bench, 3);
  expect(first.format).toMatchObject({ sampleRateHz: 500e3, centerHz: 1452e6, scale: 1 / 32768 });
  expect(second.format).toBe(first.format);
  expect(third.format.sampleRateHz).toBe(250e3);
  expect(bench.nra.commands.join('')).toBe(
    `REMOTE ON;MODE IQSTREAM;STREAM_SETUP TCP,"",${bench.port};RL_LIST?;IQSTREAM_RBW 400000;STREAM_STATE ON;` +
      'IQSTREAM_RL -10;IQSTREAM_FCENT 1452000000;STREAM_STATE OFF;REMOTE ON;MODE SPECTRUM;UNIT dBm;',
  );
  expect(await bench.clock.run(bench.analyzer.iq.abilities())).toEqual({
    bandwidthsHz: [1000, 400e3],
    unit: 'dBFS',
  });
});

test.each([
  ['a bad mark', (socket) => socket.write(Buffer.alloc(40)), 'its mark'],
  ['an absurd size', (socket) => socket.write(packet(1, { items: 2 ** 31 })), 'claims to hold'],
  ['a cut', (socket) => socket.end(packet(1).subarray(0, 50)), 'was cut'],
  ['silence', () => undefined, 'No samples'],
  ['another frequency', (socket) => socket.write(packet(1, { centerHz: 1e9 })), 'streams 1'],
  ['a retune', (socket) => socket.write(Buffer.concat([packet(1), packet(2, { centerHz: 1e9 })])), 'retuned'],
  ['a refusal', () => undefined, 'code 404', 'IQSTREAM_FCENT'],
])('after %s the stream is stopped and the next sweep tunes afresh', async (_, fault, message, refused?) => {
  const bench = await streamingNra(fault, refused);
  await expect(blocksOf(bench, 5)).rejects.toThrow(message);
  expect(bench.nra.count('STREAM_STATE OFF')).toBe(1);
  expect(bench.nra.mode).toBe('SPECTRUM');
  await bench.sweep();
  expect(bench.nra.count('SPECTRUM_CONFIG 1452000000')).toBe(1);
});

test('closing in mid-stream gives the analyzer back', async () => {
  const bench = await streamingNra((_, closeStation) => closeStation());
  await expect(blocksOf(bench, 1)).rejects.toThrow(LinkError);
  await bench.clock.run(bench.analyzer.close());
  expect(bench.nra.commands.slice(-3)).toEqual(['STREAM_STATE OFF;', 'MODE SPECTRUM;', 'REMOTE OFF;']);
});

test.each([
  ['MODE IQSTREAM;', 'lack the I/Q streaming option', 1],
  ['MODE SPECTRUM;', 'bring it back', 0],
])('an NRA that refuses %s says that it cannot stream', async (refused, message, attempts) => {
  const { clock, nra, analyzer } = await bareBench({
    intercept: (command) => (command === refused ? '432;' : undefined),
  });
  for (let ask = 0; ask < 2; ask++) await expect(clock.run(analyzer.iq.abilities())).rejects.toThrow(message);
  expect(nra.count('MODE IQSTREAM')).toBe(attempts);
});

test('a link without side ports, as a serial one is, says so', async () => {
  const clock = new SocketClock();
  const nra = await BareNra.start(clock);
  const transport = await openTcp('127.0.0.1', Number(new URL(nra.url).port), { clock });
  const analyzer = await clock.run(connectNra(transport, { clock, startupCommands: [] }));
  await expect(analyzer.iq.abilities()).rejects.toThrow('serial link');
  await clock.run(analyzer.close());
});

async function simulated(protocol: string) {
  const clock = new SocketClock();
  const simulator = await startSimulator({ protocol, clock, port: 0, scenario: 'interferer', seed: 1 });
  onTestFinished(() => simulator.close());
  return { clock, connect: () => connectTo(clock, simulator.url) };
}

test('two clients that ask for the same stream port each get their own', async () => {
  const { clock, connect } = await simulated('nra');
  const [one, other] = [await connect(), await connect()];
  const stop = new AbortController();
  const running = one.analyzer.iq.stream({ ...TUNING, centerHz: 1e9 }, () => undefined, stop.signal);
  await clock.advance(50);
  const [{ format }] = await blocksOf({ clock, analyzer: other.analyzer }, 1);
  expect(format.centerHz).toBe(1452e6);
  stop.abort();
  await clock.run(running);
});

test('rtl_tcp gives whole samples of the new tuning, and sweeps on afterwards', async () => {
  const { clock, connect } = await simulated('rtltcp');
  const { analyzer, sweep } = await connect();
  const blocks = await blocksOf({ clock, analyzer }, 3, {
    ...TUNING,
    centerHz: 1533e6,
    referenceLevelDbm: -10,
  });
  const values = Int16Array.from(blocks.flatMap((block) => [...block.values]));
  // The interfering tone is at 1533.2 MHz, give or take the LNB's drift.
  expect(Math.abs(offsetHzOf({ values, sampleRateHz: 2.048e6 }, 3) - 200e3)).toBeLessThan(6000);
  await expect(blocksOf({ clock, analyzer }, 1, { ...TUNING, centerHz: 2e9 })).rejects.toThrow('cannot tune');
  expect((await sweep()).applied.centerHz).toBe(1452e6);
});
