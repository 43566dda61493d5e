import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const calc = (line) =>
  spawnSync(process.execPath, ['bin/clearsky.js', 'calc', ...line.split(' ')], { encoding: 'utf8' });

test('calc takes negative values and decimal commas', () => {
  const { stdout } = calc(
    'rain --lat -51,5 --height-km 0,0314 --rain-height-km 2,4527 --frequency 14,25 --elevation 31,077 --tilt 0 --rain-rate 26,48 --percent 0,01 --json',
  );
  // The ITU-R's validation example for London.
  expect(JSON.parse(stdout).attenuationDb).toBeCloseTo(6.798, 2);
});

test.each([
  ['ebn0 --marker-db 10 --modulation qpsk --fec 3/4', { cnDb: 9.54, ebN0Db: 7.78 }],
  ['system-noise --y-db 4.7712 --absorber-k 290 --lnb-k 70', { systemNoiseK: 120 }],
])('calc %s needs no other flag', (line, expected) => {
  const printed = JSON.parse(calc(`${line} --json`).stdout);
  for (const [name, value] of Object.entries(expected)) expect(printed[name]).toBeCloseTo(value, 2);
});

test.each([
  ['lnb-noise --y-db 6 --hot-k 1000', '--y-db: Even an LNB without noise'],
  ['lnb-noise --y-db 3', '--hot-k or --enr-db'],
  ['look-angles --lat 91 --lon 0 --sat-lon 0', '--lat.*-90 to 90'],
  ['look-angles --lat 48 --lon 11', '--sat-lon'],
  ['snow', 'Name a calculator'],
])('calc %s is refused in one line', (line, cause) => {
  expect(calc(line)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(`^clearsky: .*${cause}.*\n$`),
  });
});
