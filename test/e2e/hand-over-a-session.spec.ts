import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { download, expect, openScreen, spectrumPlot, test } from './support/fixtures';
import { startClearsky } from './support/processes';

const upload = (name: string, buffer: Buffer) => ({ name, buffer, mimeType: 'application/octet-stream' });

test('a session goes to another station as an archive, and replays there', async ({
  page,
  demo,
  dataFolder,
}) => {
  await page.goto(demo.url);
  await openScreen(page, 'Transmit');
  await expect(page.getByTestId('mask-verdict')).toContainText('Pass');
  await openScreen(page, 'Sessions');
  await page.getByRole('button', { name: 'Export the session' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Archive' }).click();
  const { bytes } = await download(page, dialog.getByRole('button', { name: 'Export', exact: true }));

  mkdirSync(join(dataFolder, 'other'));
  const other = await startClearsky('serve', '--port', '0', '--demo', '--data', join(dataFolder, 'other'));
  try {
    await page.goto(`${other.url}#sessions`);
    const panel = page.getByRole('region', { name: 'Imported archives' });
    await expect(panel.getByRole('button', { name: 'Import an archive' })).toBeVisible();
    const picker = panel.locator('input[type=file]');
    await picker.setInputFiles([
      upload('a', bytes),
      upload('b', bytes),
      upload('half', bytes.subarray(0, 9000)),
    ]);
    await expect(panel.getByRole('alert')).toContainText('half: The file is cut short');
    const entry = panel.getByRole('listitem');
    await expect(entry).toContainText(/Simulated.*Demo teleport.*kB/);
    await entry.getByRole('button', { name: 'Details' }).click();
    await expect(dialog).toContainText('planned carriers');
    await dialog.getByRole('button', { name: 'Close' }).click();

    await entry.getByRole('button', { name: 'Export' }).click();
    const csv = await download(page, dialog.getByRole('button', { name: 'Export', exact: true }));
    expect(String(csv.bytes)).toContain('dBm');

    await entry.getByRole('button', { name: 'Replay' }).click();
    const bar = page.getByRole('region', { name: 'Replay' });
    await expect(bar.getByText('Simulated', { exact: true })).toBeVisible();
    await bar.getByLabel('Time').press('End');
    await openScreen(page, 'Spectrum');
    await expect(spectrumPlot(page)).toBeVisible();
    await expect(bar).toContainText('Archive: Unnamed session');
    await bar.getByRole('button', { name: 'Back to live' }).click();

    await openScreen(page, 'Sessions');
    await entry.getByRole('button', { name: 'Remove' }).click();
    await dialog.getByRole('button', { name: 'Remove' }).click();
    await expect(panel).toContainText('Drop one here');
  } finally {
    await page.goto('about:blank');
    await other.stop();
  }
});

test('the station is backed up, and its set-up exported, edited and imported', async ({ page, demo }) => {
  await page.goto(`${demo.url}#sessions`);
  await page.getByRole('button', { name: 'Storage' }).click();
  const backup = await download(page, page.getByRole('button', { name: 'Back up now' }));
  expect(backup.bytes.includes('Demo teleport')).toBe(true);

  const card = page.getByRole('region', { name: 'Set-up file' });
  const exported = async () =>
    JSON.parse(String((await download(page, card.getByRole('button', { name: 'Export set-up' }))).bytes));
  const file = await exported();
  file.setup.site.name = 'Küche';
  await card
    .locator('input[type=file]')
    .setInputFiles(upload('roof.json', Buffer.from(`\ufeff${JSON.stringify(file)}`, 'utf16le')));
  await expect(page.getByRole('dialog')).toContainText(/Demo teleport.*Küche/);
  await page.getByRole('button', { name: 'Replace' }).click();
  await expect(page.getByText('Applied roof.json.')).toBeVisible();
  expect(await exported()).toEqual(file);
});
