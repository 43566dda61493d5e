import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyze } from '@main/hosts/cli/analyze';
import { expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../support/station-bench';

/** Two traces in dBµV, each with a tone on a rippled floor; the second is 10 dB lower. */
async function reports(options) {
  const rows = Array.from({ length: 201 }, (_, n) => {
    const level = n === 100 ? 67 : 17 + 0.3 * Math.sin(n * n);
    return `${1e9 + n * 1e4},${level},${level - 10}\n`;
  });
  const file = join(temporaryFolder(), 'trace.csv');
  writeFileSync(file, `RBW,10000\nY Axis Units,dBuV\nDATA\n${rows.join('')}`);
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  await analyze([file], { json: true, ...options });
  const printed = log.mock.calls.map(([line]) => JSON.parse(line));
  log.mockRestore();
  return printed;
}

test('gives the peak in the file’s unit and powers in dBm', async () => {
  const [report] = await reports({});
  expect(report).toMatchObject({
    points: 201,
    unit: 'dBµV',
    peakLevel: 67,
    peakHz: 1001e6,
    sweep: 1,
    sweeps: 2,
  });
  expect(report.tones[0].powerDbm).toBeCloseTo(67 - 106.99, 0);
});

test('steps through sweeps, or averages them', async () => {
  expect(await reports({ sweep: 2 })).toMatchObject([{ sweep: 2, peakLevel: 57 }]);
  expect(await reports({ sweep: 'all' })).toMatchObject([{ sweep: 1 }, { sweep: 2 }]);
  // The mean of 1 and 0.1 is 2.596 dB below 1.
  expect(await reports({ sweep: 'average' })).toMatchObject([
    { sweep: null, unit: 'dBm', peakLevel: expect.closeTo(67 - 106.99 - 2.596, 2) },
  ]);
});
