import { once } from 'node:events';
import { connect } from 'node:net';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { formatLevels } from '@main/simulator/protocols/level-text';
import { startSimulator } from '@main/simulator/start-simulator';
import { ManualClock } from '../../support/manual-clock';

/** A plain socket, so that the protocol is checked without the driver. */
async function terminal(): Promise<{ clock: ManualClock; ask(text: string): Promise<string> }> {
  const clock = new ManualClock();
  const simulator = await startSimulator({ clock, port: 0, scenario: 'clear-sky', seed: 1 });
  onTestFinished(() => simulator.close());
  const socket = connect(simulator.port, '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  await once(socket, 'connect');
  const ask = (text: string): Promise<string> =>
    new Promise((resolve) => {
      let reply = '';
      socket.removeAllListeners('data').on('data', (chunk) => {
        reply += chunk;
        if (reply.split(/;[\r\n]/).length === text.split(';').length) resolve(reply);
      });
      socket.write(text);
    });
  return { clock, ask };
}

test('needs remote control for everything but the remote commands', async () => {
  const { ask } = await terminal();
  expect(await ask('MODE?;REMOTE?;remote on;\r\nmode?;REMOTE OFF;MODE?;')).toBe(
    '410;\rOFF,0;\r0;\rSPECTRUM,0;\r0;\r410;\r',
  );
  expect(await ask('REMOTE_NEWLINE LF;')).toBe('0;\n');
});

test.each([
  ['*IDN?;', 401],
  ['SPECTRUM_CONFIG 1e9,wide,1000,OFF,100,-10;', 402],
  ['SPECTRUM_CONFIG 1e9;', 403],
  ['SPECTRUM_CONFIG 7e9,1e6,1000,OFF,100,-10;', 404],
  ['SPECTRUM_CONFIG 1e9,1e6,1100,OFF,100,-10;', 201],
  ['SPECTRUM_CONFIG 1e9,1e6,1000,OFF,100,-10;', 0],
  ['SPECTRUM? ACT;', 426],
  ['MODE SCOPE;', 432],
  ['STREAM_STATE ON;', 411],
])('answers %s with %d', async (command, code) => {
  expect(await (await terminal()).ask(`REMOTE ON;${command}`)).toBe(`0;\r${code};\r`);
});

test('lays out the device information and lists as an NRA does', async () => {
  const { ask } = await terminal();
  await ask('REMOTE ON;');
  expect(await ask('DEV_INFO?;')).toMatch(/^"Clearsky Simulator",([^,]+,){7}0;\r$/);
  expect(await ask('RL_LIST?;')).toMatch(/^51,\r("[^"]+",-?\d+,\r){51}0;\r$/);
});

test('serves the old trace after a retune until a new sweep is complete', async () => {
  const { ask, clock } = await terminal();
  await ask('REMOTE ON;SPECTRUM_CONFIG 1452000000,100000,2000,OFF,100,-10;');
  await clock.advance(100);
  const old = await ask('SPECTRUM_TRACE?\r1,ACT;');
  expect(old).toMatch(/^2,40,100,0,1451950000,1000,1,\rACT,NO,101,\r(-\d+\.\d\d,){101}\r0;\r$/);

  expect(await ask('SPECTRUM_CONFIG 1550000000,1200000000,1000,OFF,100,-10;SPECTRUM_CONFIG?;')).toBe(
    '201;\r1550000000,1200000000,100000,OFF,100,-10,0;\r',
  );
  await clock.advance(199);
  expect(await ask('SPECTRUM? ACT;')).toBe(old);
  await clock.advance(1);
  expect(await ask('SPECTRUM? ACT;')).toMatch(/^3,200,100,0,950000000,47029\.3\d*,1,\rACT,NO,25517,/);
});

test('writes any level to the nearest hundredth', () => {
  fc.assert(
    fc.property(fc.float32Array({ min: -300, max: 100, noNaN: true, minLength: 1 }), (levels) => {
      const written = formatLevels(levels).split(',').map(Number);
      levels.forEach((level, index) => expect(Math.abs(written[index]! - level)).toBeLessThan(0.00501));
    }),
    { seed: 1 },
  );
});
