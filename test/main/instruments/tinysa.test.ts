import { RefusalError } from '@main/instruments/analyzer';
import { figureIn, scanReply } from '@main/instruments/tinysa/replies';
import { TINYSA_PERSONALITY } from '@main/simulator/protocols/tinysa-personality';
import { frequencyAtHz, peakIndex } from '@shared/spectrum/trace';
import { expect, test } from 'vitest';
import { BEACON_WINDOW } from '../../support/nra-bench';
import { plainSky, servedInstrument } from '../../support/served-instrument';

async function tinySa(model = 'ultra') {
  const sky = plainSky(-140, [1452.01e6, -60], [140.01e6, -50], [900.01e6, -40]);
  const bench = await servedInstrument('tinysa', (socket, clock) =>
    TINYSA_PERSONALITY.serve(socket, { sky, clock, seed: 1, model, panel: { held: false } }),
  );
  const commands = () => bench.takeSent().toString().replaceAll('\b', '').split('\r').slice(0, -1);
  return { ...bench, commands };
}

/** A shell that knows only the given answers, by whole command or by name, and takes all else in silence. */
function scripted(answers, delayMs?) {
  return servedInstrument('tinysa', (socket, clock) =>
    socket.on('data', (chunk) => {
      for (const line of chunk.toString().replaceAll('\b', '').split('\r').slice(0, -1)) {
        const answer = answers[line] ?? answers[`${line.split(' ')[0]} *`]?.(line) ?? '';
        socket.write(`${line}\r\n`);
        clock.after(delayMs?.(line) ?? 0, () => socket.write(`${answer}ch> `, 'latin1'));
      }
    }),
  );
}

const ULTRA = {
  version: 'tinySA4_v1.4-177\r\nHW Version:V0.4.5.1\r\n',
  zero: 'usage: zero {level}\r\n174dBm\r\n',
  rbw: 'usage: rbw 0.2..850|auto\r\n3.00kHz\r\n',
  'scanraw *': (line) => `{${'x\x40\x0b'.repeat(Number(line.split(' ')[3]))}}`,
};

function expectTone({ trace }, frequencyHz, levelDbm) {
  const peak = peakIndex(trace.levels);
  expect(Math.abs(frequencyAtHz(trace, peak) - frequencyHz)).toBeLessThanOrEqual(trace.stepHz / 2);
  expect(Math.abs(trace.levels[peak] - levelDbm)).toBeLessThan(1);
}

test('reads 78 40 0B as −84 dBm on an Ultra, and claims no detector or noise bandwidth', async () => {
  const { analyzer, sweep } = await (await scripted(ULTRA)).connect();
  expect(analyzer.identity).toMatchObject({ model: 'tinySA Ultra', firmware: 'v1.4-177', simulated: false });
  const { trace } = await sweep();
  expect(new Set(trace.levels)).toEqual(new Set([-84]));
  expect(trace.settings).toMatchObject({ rbwHz: 3000, noiseBandwidthHz: null, detector: null });
});

test('takes data bytes that look like markers as data, however they arrive', () => {
  const reply = 's\r\n{x}}xxxx\r{xchx> }ch> ';
  const parse = scanReply('s', 5);
  for (let length = 1; length < reply.length; length++) expect(parse(reply.slice(0, length))).toBeNull();
  expect(parse(reply)).toEqual({ values: [0x7d7d, 0x7878, 0x7b0d, 0x6863, 0x203e] });
});

test.each([
  ['200Hz', 200],
  ['2.6kHz', 2600],
  ['850.0kHz', 850e3],
])('reads an RBW of %s', (text, hz) => expect(figureIn(['usage: rbw', text], 'Hz')).toBe(hz));

test('sends kilohertz, a stop one step past the last point, and only what changed', async () => {
  const { connect, commands } = await tinySa();
  const { sweep, close } = await connect();
  expect(commands()).toEqual(['version', 'mode low input', 'ultra on', 'pause']);
  expectTone(await sweep(), 1452.01e6, -60);
  const scan = 'scanraw 1451950000 1452050500 67';
  expect(commands()).toEqual(['zero', 'rbw 3', 'attenuate 0', scan, 'rbw']);
  await sweep();
  expect(commands()).toEqual([scan, 'rbw']);
  await sweep({ rbwHz: 200, spanHz: 1500, referenceLevelDbm: 5 });
  expect(commands().slice(0, 2)).toEqual(['rbw 0.2', 'attenuate 15']);
  await close();
  expect(commands()).toEqual(['rbw auto', 'resume']);
});

test('follows a changed offset', async () => {
  const { sweep } = await (await tinySa()).connect(['zero 150']);
  expectTone(await sweep(), 1452.01e6, -60);
});

test('sends no start-up command that could make a generator', async () => {
  const { connect, commands } = await tinySa();
  const unsafe = ['mode low output', 'OUTPUT on', 'spur on\rload 1', 'load 1', `lna ${'n'.repeat(44)}`];
  const { analyzer } = await connect([...unsafe, ' LNA  on ', '', 'spur maybe']);
  expect(commands()).toEqual(['version', 'mode low input', 'lna on', 'spur maybe', 'ultra on', 'pause']);
  const causes = [/generator/, /generator/, /control character/, /known to be safe/, /47/, /refused.*usage/];
  expect(analyzer.warnings).toEqual(causes.map((cause) => expect.stringMatching(cause)));
});

test('the basic model sweeps an IF, refuses L band, and changes socket only when told', async () => {
  const { connect, commands } = await tinySa('basic');
  const low = await connect();
  expectTone(await low.sweep({ centerHz: 140e6 }), 140.01e6, -50);
  await expect(low.sweep()).rejects.toThrow(/covers 100 kHz to 350 MHz/);
  expect(commands()).not.toContain('ultra on');
  const high = await connect(['mode high input']);
  expectTone(await high.sweep({ centerHz: 900e6 }), 900.01e6, -40);
});

test('an Ultra that refuses its upper range says so', async () => {
  const { analyzer, sweep } = await (await scripted({ ...ULTRA, 'ultra on': 'ultra?\r\n' })).connect();
  expect(analyzer.warnings).toEqual([expect.stringContaining('L band')]);
  await expect(sweep()).rejects.toBeInstanceOf(RefusalError);
});

test.each(['NanoVNA-H 1.2.27', '1.2.00'])('refuses the version %s, and sends no more', async (version) => {
  const { connect, takeSent } = await scripted({ version: `${version}\r\n` });
  await expect(connect()).rejects.toThrow(/a NanoVNA/);
  expect(takeSent().toString().replaceAll('\b', '')).toBe('version\r');
});

test('repeats an interrupted sweep, and refuses when that is interrupted too', async () => {
  const { clock, connect, sockets, commands } = await tinySa();
  const { sweep } = await connect();
  const interruptAfter = (delayMs) => clock.after(delayMs, () => sockets[0].emit('data', Buffer.of(3)));
  interruptAfter(50);
  expectTone(await sweep(), 1452.01e6, -60);
  expect(commands().filter((command) => command.startsWith('scanraw'))).toHaveLength(2);
  [50, 100].forEach(interruptAfter);
  await expect(sweep()).rejects.toBeInstanceOf(RefusalError);
  expectTone(await sweep(), 1452.01e6, -60);
});

test('undoes an RBW that was changed at the unit', async () => {
  const { clock, connect, sockets } = await tinySa();
  const { sweep } = await connect();
  await sweep();
  sockets[0].emit('data', Buffer.from('rbw 100\r'));
  await clock.advance(1);
  expect((await sweep()).applied.rbwHz).toBe(3000);
});

test.each([200, 3e3, 850e3])('no piece takes over half a second at an RBW of %d Hz', async (rbwHz) => {
  const { clock, connect } = await tinySa();
  const { segments, trace } = await (await connect()).sweep({ rbwHz, spanHz: 1000 * rbwHz });
  expect(clock.monotonicMs() / segments).toBeLessThan(500);
  expect(trace.stepHz).toBe(rbwHz / 2);
  expect(trace.levels.every(Number.isFinite)).toBe(true);
});

test('gives shorter sweeps to a unit that is slower than the model', async () => {
  const pointMs = 10;
  const slow = await scripted(ULTRA, (line) => pointMs * Number(line.split(' ')[3] ?? 0));
  const { analyzer, sweep } = await slow.connect();
  await sweep({ spanHz: 2e6 });
  expect(analyzer.segmentFor({ ...BEACON_WINDOW, spanHz: 2e6 }).points * pointMs).toBeLessThan(450);
});
