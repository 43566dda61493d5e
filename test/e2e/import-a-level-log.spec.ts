import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, openScreen, reading, test } from './support/fixtures';

/** Fades of 3 dB and 6 dB at 02:00, with a ripple that packs badly enough to need several chunks. */
function logText(seconds: number) {
  const rows = Array.from({ length: seconds }, (_, second) => {
    const fadeDb = Math.max(0, Math.min(1, 2 - Math.abs(second - 7200) / 300));
    const rippleDb = 0.01 * Math.sin(second * second);
    const time = new Date(Date.UTC(2024, 2, 5, 0, 0, second)).toISOString();
    return `${time},${-60 - 3 * fadeDb + rippleDb},${-50 - 6 * fadeDb + rippleDb}`;
  });
  return ['time,small_dbm,large_dbm', ...rows].join('\n');
}

const choose = (page, name, text) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });

test('a log is imported, studied, reopened and removed', async ({ page, demo }) => {
  const openTab = () => page.getByRole('button', { name: 'Imported logs' }).click();
  await openScreen(page, 'Fade');
  await openTab();
  await choose(page, 'trace.csv', 'frequency_hz,level\n1e9,-80\n2e9,-81\n');
  await expect(page.getByRole('alert').filter({ hasText: 'trace.csv' })).toContainText('spectrum');

  await choose(page, 'roof.csv', logText(20_000));
  await expect.poll(() => reading(page, 'Greatest attenuation')).toBe(3);
  await page.getByLabel('Column').selectOption('large_dbm');
  await expect.poll(() => reading(page, 'Greatest attenuation')).toBe(6);

  await page.getByRole('cell', { name: /^2024-03-05 01:50/ }).click();
  await expect(page.getByRole('button', { name: 'Whole log' })).toBeEnabled();
  await expect(page.getByRole('figure', { name: 'Attenuation' })).not.toHaveAttribute('data-points', '0');

  await page.goto('about:blank');
  await page.goto(`${demo.url}/#fade`);
  await openTab();
  await expect(page.getByLabel('Column')).toHaveValue('large_dbm');
  await page.getByRole('button', { name: 'Remove' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
  await expect(page.getByText('No log has been imported')).toBeVisible();
});

test('the command line gives the events, and goes on after a bad file', ({ dataFolder }) => {
  const file = join(dataFolder, 'roof.csv');
  writeFileSync(file, logText(10_000));
  const args = ['bin/clearsky.js', 'fade', `${file}.missing`, file, '--column', 'LARGE_DBM', '--json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^clearsky: .*no such file.*\n$/);
  expect(JSON.parse(stdout)).toMatchObject({
    maxAttenuationDb: expect.closeTo(6, 1),
    events: [{ start: expect.stringMatching(/^2024-03-05T01:50:.*Z$/), peakDb: expect.closeTo(6, 1) }],
  });
});
