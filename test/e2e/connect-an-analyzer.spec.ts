import { expect, expectMoving, openScreen, reading, saveForm, spectrumPlot, test } from './support/fixtures';

test.beforeEach(async ({ page, demo }) => {
  await page.goto(demo.url);
  await page.getByRole('button', { name: 'Connect a real analyzer' }).click();
  await expect(page.getByRole('heading', { name: 'Your station' })).toBeVisible();
});

test('an analyzer is tested, set up and monitored without a restart', async ({
  page,
  clearsky,
  serve,
  demo,
}) => {
  const analyzer = await clearsky('simulate', '--protocol', 'nra', '--port', '0');
  await page.getByLabel('Address').fill(`127.0.0.1:${analyzer.port}`);
  await page.getByLabel('Start-up commands').fill('NO_SUCH_OPTION ON;');
  await page.getByRole('button', { name: 'Test connection' }).click();
  await expect(page.getByText('Found Clearsky Simulator')).toBeVisible();
  await expect(page.getByRole('status').getByText(/NO_SUCH_OPTION/)).toBeVisible();

  // Through an inverting LNB, the beacon at an IF of 1452 MHz is at 5150 − 1452 MHz.
  await page.getByLabel('LNB').selectOption({ label: 'C, 5150 MHz, inverted' });
  await page.getByLabel('Beacon frequency').fill('3,698 GHz');
  await page.getByLabel('Level offset').fill('10,0');
  await page.getByRole('button', { name: 'Add transmit path' }).click();
  await expect(
    page.getByRole('region', { name: 'Uplink' }).getByLabel('Name', { exact: true }),
  ).toBeFocused();
  await page.getByLabel('Frequency', { exact: true }).fill('1200');
  await page.getByLabel('Bandwidth').fill('6M');
  await page.getByLabel('Site name').fill('<b>Küche</b>');
  await page.getByLabel('Longitude').fill('3,5 W');
  await saveForm(page);

  await openScreen(page, 'Overview');
  await expectMoving(spectrumPlot(page));
  await expect(page.getByRole('banner')).toContainText('<b>Küche</b>');
  await expect(page.getByRole('banner')).toContainText('Simulated');
  await expect(page.getByRole('heading', { name: 'No carrier plan' })).toBeVisible();
  await expect.poll(() => reading(page, 'Beacon level')).toBeCloseTo(-83 + 10, 0);
  await page.getByLabel('Sweep to show').selectOption({ label: 'Uplink transmit window' });
  // That path has no LO, so its axis claims neither RF nor IF.
  await expect(spectrumPlot(page).getByText('MHz', { exact: true })).toBeVisible();
  analyzer.type('overdriven-amplifier');
  await expect(page.getByTestId('worst-alarm')).toContainText('transmit mask broken');

  await analyzer.stop();
  await expect(page.getByTestId('link-status')).toContainText('Link lost');
  await clearsky('simulate', '--protocol', 'nra', '--port', analyzer.port);
  await expectMoving(spectrumPlot(page));

  await demo.stop();
  await page.goto(`${(await serve()).url}/#setup`);
  await expect(page.getByLabel('Beacon frequency')).toHaveValue('3698 MHz');
  await expect(page.getByLabel('Longitude')).toHaveValue('3.5° W');
});

test('faults are explained at their fields, and nothing typed is lost', async ({ page }) => {
  await page.getByLabel('Latitude').fill('95');
  await page.getByLabel('Span', { exact: true }).fill('wide');
  await page.getByLabel('LNB').selectOption({ label: 'Ku low, 9750 MHz' });
  await page.getByLabel('Beacon frequency').fill('1452');
  await page.getByRole('button', { name: 'Save and apply' }).click();
  await expect(page.getByLabel('Address')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByLabel('Latitude')).toHaveAccessibleDescription(/from .90 to 90 degrees/);
  await expect(page.getByLabel('Span', { exact: true })).toHaveAccessibleDescription(/^Enter a value from/);

  await openScreen(page, 'Overview');
  await expect(page.getByText('Nothing is being monitored')).toBeVisible();
  await openScreen(page, 'Alarms');
  await page.getByRole('link', { name: 'Wall view' }).click();
  await page.getByRole('link', { name: 'Leave the wall view' }).click();
  await openScreen(page, 'Setup');
  await expect(page.getByLabel('Span', { exact: true })).toHaveValue('wide');
  await page.getByLabel('Span', { exact: true }).fill('500');
  await page.getByLabel('Address').fill('127.0.0.1');
  await expect(page.getByLabel('Beacon frequency')).toHaveAccessibleDescription(/above the LO of 9750 MHz/);
});
