import {
  chooseScenario,
  download,
  expect,
  numberIn,
  openScreen,
  pixelsOf,
  spectrumPlot,
  test,
} from './support/fixtures';

const carrierRow = (page, name) =>
  page.getByRole('row').filter({ has: page.getByRole('cell', { name, exact: true }) });

test.beforeEach(async ({ page, demo }) => {
  await page.goto(`${demo.url}/#spectrum`);
  await expect(page.getByRole('button', { name: 'Carriers 14' })).toBeVisible();
});

test('a carrier is picked on the plot, read in the table and zoomed to', async ({ page }) => {
  // 11517 MHz, in a band from 11440 to 11630 MHz.
  const plot = page.getByRole('application');
  await plot.click({ position: { x: ((await plot.boundingBox()).width * 77) / 190, y: 100 } });
  const news = carrierRow(page, 'News');
  await expect(news).toHaveAttribute('aria-current', 'true');
  await expect.poll(() => numberIn(news.getByRole('cell').nth(7))).toBeCloseTo(11, 0);
  await expect(page.getByLabel('Selected carrier')).toContainText('C/N0');

  await page.getByRole('button', { name: /^Rate/ }).click();
  await page.getByRole('button', { name: /^Rate/ }).click();
  await expect(page.getByRole('row').nth(1)).toContainText('TV mux');

  await page.getByRole('button', { name: 'Zoom to carrier' }).click();
  await expect(page.getByLabel('Span')).toHaveValue('15 MHz');
  await expect(page.getByTestId('sweep-settings')).toContainText(/RBW (5|10) kHz/);
  await page.getByLabel('RBW').fill('45');
  await page.getByRole('button', { name: 'Retune' }).click();
  await expect(page.getByTestId('sweep-settings')).toContainText('RBW 50 kHz');
  await page.getByRole('button', { name: 'Back' }).click();
  await expect(page.getByLabel('Span')).toHaveValue('190 MHz');

  await chooseScenario(page, 'Carrier loss');
  await expect(news).toContainText('Missing');
  await chooseScenario(page, 'Clear sky');
  await expect(news).toContainText('Was missing');
});

test('markers find an interferer and read the noise, on either axis', async ({ page }) => {
  await chooseScenario(page, 'Interferer');
  await expect(carrierRow(page, 'Studio link')).toContainText('Interference');
  await expect(page.getByRole('cell', { name: 'Unplanned' })).toHaveCount(1);
  await page.getByRole('button', { name: 'Learn from this spectrum' }).click();
  await expect(page.getByRole('dialog')).toContainText('unplanned carrier');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('button', { name: 'Peak search' }).click();
  await expect(page.getByLabel('Marker M1')).toContainText('11533.20 MHz');
  await page.getByRole('button', { name: 'IF', exact: true }).click();
  await expect(page.getByLabel('Marker M1')).toContainText(/ 1533\.20 MHz|dBm1533\.20 MHz/);

  await page.getByRole('application').dblclick({ position: { x: 30, y: 100 } });
  await page.getByLabel('Kind of M2').selectOption('Noise');
  await expect.poll(() => numberIn(page.getByLabel('Marker M2').locator('strong'))).toBeCloseTo(-135, 0);
  await page.getByLabel('Kind of M2').selectOption('Delta');
  // The tone is 80 dBHz, and the noise bandwidth 50.3 dBHz.
  await expect
    .poll(async () => Math.abs((await numberIn(page.getByLabel('Marker M2').locator('strong'))) + 29.7))
    .toBeLessThan(1);
});

test('the plot zooms by wheel and key, and a zoom can be swept', async ({ page }) => {
  const plot = page.getByRole('application');
  await plot.hover({ position: { x: 1, y: 100 } });
  await page.mouse.wheel(0, -700);
  await expect(page.getByRole('button', { name: 'Show all' })).toBeVisible();
  await plot.press('0');
  await expect(page.getByRole('button', { name: 'Show all' })).toBeHidden();

  for (let step = 0; step < 4; step++) await plot.press('+');
  const { x, y, width } = await plot.boundingBox();
  await page.mouse.move(x + 0.25 * width, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 0.75 * width, y + 100, { steps: 3 });
  await page.mouse.up();
  await page.getByRole('button', { name: 'Sweep this zoom' }).click();
  // 190 MHz / 1.5⁴, dragged down by half of itself.
  await expect(page.getByLabel('Span')).toHaveValue('38 MHz');
  await expect(page.getByLabel('Centre')).toHaveValue(/^11516\.\d MHz$/);
});

test('holds, a reference and the waterfall are shown, and the spectrum is saved', async ({ page }) => {
  await page.getByLabel('Max hold').check();
  await page.getByRole('button', { name: 'Save reference' }).click();
  await expect(page.getByText('saved as the reference')).toBeVisible();
  await page.getByRole('button', { name: '1 min' }).click();
  await openScreen(page, 'Overview');
  await page.reload();
  await openScreen(page, 'Spectrum');
  await expect(page.getByText(/Reference of .* RBW 100 kHz/)).toBeVisible();
  await expect(spectrumPlot(page)).toHaveAttribute('data-stale', 'false');

  const waterfall = page.getByRole('figure', { name: /^Waterfall/ });
  const before = await pixelsOf(waterfall);
  await expect.poll(async () => (await pixelsOf(waterfall)) !== before).toBe(true);

  const csv = (await download(page, page.getByRole('button', { name: 'Save as CSV' }))).bytes.toString();
  expect(csv).toMatch(
    /^# rbw_hz=100000\n[^]*# source=simulated\nfrequency_hz,level_dbm\n11440000000,-8\d\.\d\d\n/,
  );
  const png = await download(page, page.getByRole('button', { name: 'Save as PNG' }));
  expect(png.name).toMatch(/simulated\.png$/);
  expect(png.bytes.subarray(1, 4).toString()).toBe('PNG');
  expect(png.bytes.readUInt32BE(16)).toBeGreaterThan(900);
});
