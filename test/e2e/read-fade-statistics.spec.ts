import { join } from 'node:path';
import { openForWriting } from '../../src-main/history/database';
import { countFadeTime } from '../../src-main/history/tables/fade-time';
import { expect, test } from './support/fixtures';

const HOUR_MS = 3_600_000;

test('an engineer sets a measured record beside the prediction', async ({ page, serve, dataFolder }) => {
  const db = openForWriting(join(dataFolder, 'demo.sqlite'));
  const timeMs = Date.now() - 20 * 24 * HOUR_MS;
  for (const [hours, depthDb, cause, atLeast] of [
    [9850, 0, null, false],
    [145, 4, 'rain', false],
    [5, 15, 'rain', true],
    [20, 8, 'obstacle', false],
  ]) {
    countFadeTime(db, 'downlink', true, { timeMs, durationMs: hours * HOUR_MS, depthDb, cause, atLeast });
  }
  db.close();
  await page.goto(`${(await serve('--demo')).url}#fade`);
  const open = () => page.getByRole('button', { name: 'Statistics' }).click();
  const row = (name) => page.getByRole('row', { name });
  await open();

  await expect(row(/^Rain, measured/)).toContainText('98.500 %');
  await expect(row(/^All causes/)).toContainText('98.303 %');
  await expect(row(/^99.99 %/)).toContainText('≥ 15.0 dB');
  await expect(page.getByText('Not counted as rain: obstacle 20 h')).toBeVisible();
  await page.getByLabel('Fade margin').fill('30,5');
  await expect(row(/^Rain, measured/)).toContainText('99.950 %');
  await expect(row(/^Rain, P.618/)).toContainText('better than 99.999 %');

  await page.getByLabel('Rain rate').fill('900');
  await page.getByLabel('Rain rate').blur();
  await expect(page.getByText('Enter a value from 0 to 300 mm/h.')).toBeVisible();
  await expect(page.getByTestId('predicted-curve')).toHaveCount(0);
  await page.getByLabel('Rain rate').fill('42,5');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByText('Saved and applied.')).toBeVisible();
  await page.reload();
  await open();
  await expect(page.getByLabel('Rain rate')).toHaveValue('42.5 mm/h');

  await page.getByRole('button', { name: '7 days' }).click();
  await expect(row(/^99.99 %/)).not.toContainText('≥');
});
