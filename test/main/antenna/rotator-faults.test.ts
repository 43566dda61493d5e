import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { startSimulator } from '@main/simulator/start-simulator';
import { demoSetup } from '@main/starting-setups';
import { expect, onTestFinished, test, vi } from 'vitest';
import { outcomeOf, startMotion } from '../../support/antenna-work';
import { SocketClock } from '../../support/socket-clock';
import { openStation } from '../../support/station-bench';

const LIMITS = { azimuth: { minDeg: 90, maxDeg: 110 }, elevation: { minDeg: 20, maxDeg: 40 } };
const STATE =
  '1\n1\nmin_az=0.000000\nmax_az=360.000000\nmin_el=0.000000\nmax_el=90.000000\nsouth_zero=0\nrot_type=AzEl\ndone\n';

/** A rotctld at 100°, 30° that turns bad with the first move. `fault` returns a reply, or nothing for the usual one. */
async function startCut(fault) {
  const clock = new SocketClock();
  const heard = [];
  const server = createServer({ noDelay: true }, (socket) =>
    createInterface(socket)
      .on('error', () => socket.destroy())
      .on('line', (line) => {
        heard.push(line[0]);
        const usual = { p: '100.00\n30.00\n', '\\': STATE }[line[0]] ?? 'RPRT 0\n';
        const reply = (heard.includes('P') ? fault(line[0], heard, socket) : undefined) ?? usual;
        if (!socket.destroyed) socket.write(reply);
      }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const simulator = await startSimulator({ clock, port: 0, scenario: 'clear-sky', seed: 1 });
  onTestFinished(() => Promise.all([simulator.close(), once(server.close(), 'close')]));
  const bench = await openStation({ clock, instrumentUrl: simulator.url });
  bench.editSetup((setup) => Object.assign(setup, demoSetup(null, simulator.url)));
  await clock.advance(1500);
  const { app } = bench;
  await expect(startMotion(app, 'azimuth')).rejects.toThrow('Enter the rotator’s address');
  expect(heard).toEqual([]);
  await clock.run(
    app.antenna.saveRotator({
      address: { host: '127.0.0.1', port: server.address().port },
      limits: LIMITS,
      toleranceDeg: 0.1,
    }),
  );
  await clock.run(startMotion(app, 'azimuth'));
  return {
    ...bench,
    outcome: await clock.run(outcomeOf(app)),
    orders: () => heard.filter((each) => 'PS'.includes(each)).join(''),
  };
}

const untilStop = (reply) => (command, heard, socket) =>
  command === 'p' && !heard.includes('S') ? reply(socket) : undefined;

test.each([
  ['a refused move', (command) => (command === 'P' ? 'RPRT -9\n' : undefined), 'refused by the controller'],
  ['a failed position', untilStop(() => 'RPRT -5\n'), 'timed out'],
  ['silence', untilStop(() => ''), 'did not answer'],
  ['a lost link', untilStop((socket) => void socket.destroy()), 'link to the rotator was lost'],
  ['nonsense', untilStop(() => 'north\nup\n'), 'not a position'],
  [
    'a position outside the limits',
    untilStop(() => '100,00\n41,00\n'),
    'elevation 41.00°, outside the travel limits',
  ],
  ['motion the wrong way', untilStop(() => '100.50\n30.00\n'), 'wrong way'],
  ['a stall', () => undefined, 'stalled'],
])('%s ends in a stop and no further move', async (_, fault, reason) => {
  const { outcome, orders } = await startCut(fault);
  expect(outcome).toEqual({
    kind: 'fault',
    text: expect.stringMatching(`${reason}.*The antenna has stopped`),
  });
  expect(orders()).toBe('PS');
});

test('a rotator that accepts the stop and keeps turning is not called stopped', async () => {
  vi.spyOn(console, 'error').mockImplementationOnce(() => undefined);
  const { outcome, orders } = await startCut((command, heard) =>
    command === 'p' ? `${100 + heard.length / 10}\n30\n` : undefined,
  );
  expect(outcome).toEqual({ kind: 'unconfirmed', text: expect.stringContaining('still changing') });
  expect(orders()).toBe('PSSSS');
});

test('an unconfirmed stop bars motion, also after a restart, until a stop gets through', async () => {
  vi.spyOn(console, 'error').mockImplementationOnce(() => undefined);
  let dead = true;
  const { outcome, clock, close, dataFolder, app: before } = await startCut(() => (dead ? '' : undefined));
  expect(outcome).toEqual({ kind: 'unconfirmed', text: expect.stringContaining('may still be moving') });
  const instrumentUrl = before.station.setup.value.instruments[0].url;
  await close();
  dead = false;
  const { app } = await openStation({ clock, dataFolder, instrumentUrl });
  await expect(clock.run(startMotion(app, 'azimuth'))).rejects.toThrow('last stop was not confirmed');
  await clock.run(app.antenna.stop());
  expect(app.antenna.state.outcome.kind).toBe('stopped');
});
