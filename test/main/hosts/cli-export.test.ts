import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { modelHistory } from '../../support/model-history';
import { temporaryFolder } from '../../support/station-bench';

function station(seconds) {
  const [data, folder] = [temporaryFolder(), temporaryFolder()];
  const series = [
    ['down', 'Down', 'beacon.level', () => -83.25],
    ['down/b', 'Down / Küche, "B"', 'carrier.esn0', () => 9.5],
    ['down/c', 'Down / C', 'carrier.esn0', () => 7],
  ];
  modelHistory(data, series, seconds).close();
  const out = join(folder, 'out');
  writeFileSync(out, 'old');
  const args = ['bin/clearsky.js', 'export', '--data', data, '--out', out];
  const run = (...more) => spawnSync(process.execPath, [...args, ...more], { encoding: 'utf8' });
  const left = () => [readdirSync(folder), readFileSync(out, 'utf8')];
  return { data, folder, args, run, left };
}

test('the flags choose range, quantities, interval and notation', () => {
  const { run, left } = station(300);
  const range = ['--from', '12:01', '--to', '15.1.2026 12:02:59'];
  const { status } = run(
    ...range,
    '--interval',
    '1 min',
    '--decimal-comma',
    '--quantities',
    'beacon.level',
    'küche, "b"',
  );
  expect(status).toBe(0);
  expect(left()[1].split('\n')).toEqual([
    '\ufefftime (UTC);Down beacon level mean (dBm);"Down / Küche, ""B"" Es/N0 mean (dB)";source;event',
    '2026-01-15T12:01:00.000Z;-83,25;9,5;measured;',
    '2026-01-15T12:02:00.000Z;-83,25;9,5;measured;',
    '',
  ]);
});

test('bad input is named, and changes nothing', () => {
  const { data, run, left } = station(10);
  for (const [cause, ...args] of [
    ['is no time', '--from', 'soon'],
    ['10 s to 1 day', '--interval', '2d'],
    ['one of: beacon.level, carrier.esn0', '--quantities', 'beacon,rain'],
    ['the history itself', '--out', join(data, 'station.sqlite')],
  ])
    expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(left()).toEqual([['out'], 'old']);
});

test.skipIf(process.platform === 'win32')(
  'Ctrl+C and a refused write leave the old file and nothing else',
  async () => {
    const { folder, args, left } = station(100_000);
    const child = spawn(process.execPath, [...args, '--format', 'xlsx']);
    const partialBytes = () => {
      const partial = readdirSync(folder).find((name) => name !== 'out') ?? 'none';
      return statSync(join(folder, partial, 'file'), { throwIfNoEntry: false })?.size ?? 0;
    };
    await expect.poll(partialBytes, { interval: 5, timeout: 20_000 }).toBeGreaterThan(0);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([2, null]);
    expect(left()).toEqual([['out'], 'old']);

    const limited = spawnSync('sh', ['-c', 'ulimit -f 200; exec "$@"', 'sh', process.execPath, ...args], {
      encoding: 'utf8',
    });
    expect(limited).toMatchObject({ status: 2, stderr: expect.stringContaining('file too large') });
    expect(left()).toEqual([['out'], 'old']);
  },
);
