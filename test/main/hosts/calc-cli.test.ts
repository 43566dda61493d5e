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
  ['look-angles --lat 91 --lon 0 --sat-lon 0', '--lat.*-90 to 90'],
  ['look-angles --lat 48 --lon 11', '--sat-lon'],
  ['snow', 'Name a calculator'],
])('calc %s is refused in one line', (line, cause) => {
  expect(calc(line)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(`^clearsky: .*${cause}.*\n$`),
  });
});
