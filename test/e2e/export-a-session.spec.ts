import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { modelHistory } from '../support/model-history';
import { button, download, expect, openScreen, test } from './support/fixtures';

test('a session is exported with chosen quantities, and an export can be cancelled', async ({
  page,
  serve,
  dataFolder,
}) => {
  const series = [
    ['down', 'Down', 'beacon.level', () => -83.25],
    ['down/a', 'Down / =1+1', 'carrier.esn0', () => 9.5],
  ];
  const db = modelHistory(dataFolder, series, 100_000);
  db.exec(`UPDATE sessions SET name = 'Cup final'`);
  db.close();
  const { url } = await serve();
  await page.goto(url);
  await openScreen(page, 'Sessions');
  await page.getByText('Cup final').click();
  await expect(page.getByRole('heading', { name: 'Cup final' })).toBeVisible();
  const dialog = page.getByRole('dialog');
  const open = () => page.getByRole('button', { name: 'Export the session' }).click();
  const waiting = () => readdirSync(join(dataFolder, 'exports-under-way'));

  await test.step('cancelling keeps the dialog and leaves no file', async () => {
    await open();
    await button(dialog, 'XLSX').click();
    await button(dialog, 'Export').click();
    await expect(dialog.getByRole('progressbar')).toBeVisible();
    await button(dialog, 'Stop').click();
    await expect(button(dialog, 'Export')).toBeEnabled();
    expect(waiting()).toEqual([]);
  });

  await test.step('a range, a quantity and an interval are chosen', async () => {
    await button(dialog, 'CSV').click();
    await dialog.getByLabel('To (UTC)').fill('soon');
    await dialog.getByLabel('Interval', { exact: true }).focus();
    await expect(dialog.getByText('Enter a time in UTC')).toBeVisible();
    await dialog.getByLabel('To (UTC)').fill('15 Jan 2026 12:01:59');
    await dialog.getByLabel('Interval', { exact: true }).selectOption('Mean of 1 min');
    await button(dialog, 'None').click();
    await expect(button(dialog, 'Export')).toBeDisabled();
    await dialog.getByRole('checkbox', { name: 'Down / =1+1' }).check();
    await dialog.getByLabel('Decimal comma').check();
    const { name, bytes } = await download(page, button(dialog, 'Export'));
    expect(name).toBe('clearsky-20260115T120000Z.csv');
    expect(bytes.toString().trim().split('\n')).toEqual([
      'time (UTC);Down / =1+1 Es/N0 mean (dB);source;event',
      '2026-01-15T12:00:00.000Z;9,5;measured;',
      '2026-01-15T12:01:00.000Z;9,5;measured;',
    ]);
    await expect(dialog).toBeHidden();
    await expect.poll(waiting).toEqual([]);
  });

  await test.step('an archive comes from the dialog, and a report from the route', async () => {
    await open();
    await button(dialog, 'Archive').click();
    expect((await download(page, button(dialog, 'Export'))).name).toBe('clearsky-20260115T120000Z.clearsky');
    const report = await page.request.get(`${url}/export?sessionId=1&format=pdf`);
    expect((await report.body()).subarray(0, 5).toString()).toBe('%PDF-');
    await expect.poll(waiting).toEqual([]);
  });
});
