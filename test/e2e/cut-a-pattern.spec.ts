import { button, download, expect, numberIn, openScreen, reading, test } from './support/fixtures';

/** A beam that is a parabola in decibels. */
function cutFile(widthDeg: number) {
  const rows = Array.from({ length: 41 }, (_, index) => (index / 20 - 1) * 1.2 * widthDeg).map((offDeg) =>
    `${(40 + offDeg).toFixed(3)};${(-60 - 12 * (offDeg / widthDeg) ** 2).toFixed(3)}`.replaceAll('.', ','),
  );
  return { name: 'cut.csv', mimeType: 'text/csv', buffer: Buffer.from(`Angle;Level\n${rows.join('\n')}`) };
}

test('an engineer types and imports cuts, and stops the rotator from another screen', async ({
  page,
  demo,
}) => {
  await page.goto(`${demo.url}#align`);
  const azimuthPlot = page.getByRole('figure', { name: 'Azimuth cut' });
  await button(page, 'Pattern').click();

  await page.getByLabel('Angle', { exact: true }).fill('183,5');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: /^Points/ })).toContainText(/183.50°.*dB/);
  await button(page, 'Remove the point at 183.50°').click();
  await expect(azimuthPlot).toHaveAttribute('data-points', '0');

  await page.locator('input[type=file]').setInputFiles(cutFile(3));
  await page.getByLabel('Dish elevation').fill('60');
  await page.keyboard.press('Enter');
  const width = page
    .getByRole('region', { name: 'Azimuth pattern' })
    .getByRole('group', { name: '3 dB width' });
  await expect.poll(() => numberIn(width)).toBe(1.5);
  await button(page, 'Elevation').click();
  await page.locator('input[type=file]').setInputFiles(cutFile(1.5));
  // 41.39 dBi by the 3 dB widths, and 40.84 dBi by the 10 dB widths of 2.74°.
  await expect.poll(() => reading(page, 'Gain')).toBe(41.1);
  expect((await download(page, button(page, 'Export CSV'))).bytes.toString()).toContain('\r\n40,-60.000\r\n');

  const bar = page.getByRole('region', { name: 'Antenna motion' });
  await button(page, 'Rotator').click();
  await button(page, 'Cut elevation…').click();
  await page.getByLabel('Everyone is clear of the dish').check();
  await page.getByLabel('The transmitter is off').check();
  await button(page, 'Move the antenna').click();
  await expect(page.getByRole('dialog')).toContainText(/carrier (may be )?on air/);
  await expect(bar).toHaveCount(0);
  await page.getByLabel('radiates nothing').check();
  await button(page, 'Move the antenna').click();
  await openScreen(page, 'Overview');
  await expect(bar).toContainText('Elevation cut: point');
  await page.keyboard.press('Escape');
  await expect(bar).toHaveCount(0);
  await openScreen(page, 'Align');
  await expect(page.getByText('Stop was pressed. The antenna has stopped.')).toBeVisible();
  await expect.poll(() => reading(page, 'Gain')).toBe(41.1);
});
