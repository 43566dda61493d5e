import { traceToCsv } from '@shared/spectrum/trace-csv';
import { Random, synthesize } from '../support/synthetic-trace';
import { expect, numberIn, openScreen, spectrumPlot, test } from './support/fixtures';

const CARRIER = { centerHz: 1517e6, symbolRateHz: 5e6, rollOff: 0.2, cnDb: 11 };
const GRID = { startHz: 1505e6, stepHz: 25e3, points: 1001, rbwHz: 50e3, averages: 64 };
const sweepOf = (carriers, seed) => synthesize({ ...GRID, carriers }, new Random(seed));
const csv = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });

test('a saved trace gets the screens and measurements of a live one, and never passes for it', async ({
  page,
  demo,
}) => {
  await page.goto(demo.url);
  await openScreen(page, 'Spectrum');
  const bar = page.getByRole('region', { name: 'Open file' });
  const rows = page.getByRole('region', { name: 'Carriers' }).getByRole('row');

  await page.getByLabel('Trace file').setInputFiles(csv('notes.csv', 'Dear colleague,\nthis is no trace.\n'));
  await expect(page.getByText(/^notes\.csv: /)).toBeVisible();

  await page
    .getByLabel('Trace file')
    .setInputFiles(csv('dish.csv', traceToCsv(sweepOf([CARRIER], 1), false)));
  await expect(bar).toContainText('File, not live');
  await expect(spectrumPlot(page)).toHaveAccessibleName('Spectrum of dish.csv');
  await expect(rows).toHaveCount(2);
  expect(await numberIn(rows.nth(1))).toBeCloseTo(1517, 1);
  await expect(page.getByRole('button', { name: 'Retune' })).toHaveCount(0);

  await bar.getByLabel('Read as').selectOption('As Downlink');
  await expect(rows.filter({ hasText: 'News' })).toContainText(/1151[67]\./);
  await bar.getByLabel('Read as').selectOption('By itself');
  await openScreen(page, 'Transmit');
  await expect(page.getByTestId('mask-verdict')).toContainText('Cannot tell');

  await openScreen(page, 'Overview');
  await expect(bar).toHaveCount(0);
  await expect(spectrumPlot(page)).toHaveAccessibleName('Spectrum of Downlink wide view');

  // Two sweeps as rtl_power writes them, the second without the carrier, dropped on the window.
  const lines = [sweepOf([CARRIER], 2), sweepOf([], 3)].map(
    ({ levels }, index) =>
      `2026-01-15, 12:00:0${index}, 1505000000, 1530025000, 25000.00, 64, ${[...levels].map((level) => level.toFixed(2)).join(', ')}\n`,
  );
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'scan.csv'));
    return transfer;
  }, lines.join(''));
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByTestId('sweep-label')).toContainText('1 of 2');
  await expect(rows).toHaveCount(2);
  await expect(page.getByRole('main')).not.toContainText('dBm');
  await bar.getByLabel('Sweep in the file').press('ArrowRight');
  await expect(page.getByTestId('sweep-label')).toContainText('2 of 2');
  await expect(rows.filter({ hasText: '1517' })).toHaveCount(0);

  await bar.getByRole('button', { name: 'Back to live' }).click();
  await expect(page.getByRole('button', { name: 'Retune' })).toBeVisible();
});
