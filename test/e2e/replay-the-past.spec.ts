import { chooseScenario, expect, openScreen, pixelsOf, spectrumPlot, test } from './support/fixtures';

test('an alarm leads to its spectra, which play while monitoring goes on', async ({ page, demo }) => {
  await page.goto(demo.url);
  const alarm = page.getByTestId('worst-alarm');
  const verdict = page.getByTestId('mask-verdict');
  const bar = page.getByRole('region', { name: 'Replay' });
  await openScreen(page, 'Transmit');
  await expect(verdict).toContainText('Pass');
  await chooseScenario(page, 'Overdriven amplifier');
  await expect(alarm).toContainText('transmit mask broken');
  await chooseScenario(page, 'Clear sky');
  await expect(alarm).toHaveText('No alarms');

  await openScreen(page, 'Alarms');
  await page.getByRole('button', { name: 'Replay its spectra' }).click();
  await expect(bar).toContainText('Replay, not live');
  await expect(verdict).toContainText('Fail');
  await expect(alarm).toHaveText('No alarms');
  await expect(page.getByTestId('link-status')).toContainText('Connected');

  const shown = await pixelsOf(spectrumPlot(page));
  await bar.getByRole('button', { name: 'Previous spectrum' }).click();
  await expect.poll(async () => (await pixelsOf(spectrumPlot(page))) !== shown).toBe(true);
  await bar.getByLabel('Go to').selectOption({ index: 1 });
  await openScreen(page, 'Overview');
  await expect(page.getByRole('region', { name: 'Alarms' })).toContainText('transmit mask broken');

  await bar.getByLabel('Time').press('Home');
  await expect(
    page.getByText('The station was not running.').or(page.getByText('Nothing was monitored')),
  ).toBeVisible();
  await bar.getByRole('button', { name: '100×' }).click();
  await bar.getByRole('button', { name: 'Play' }).click();
  await openScreen(page, 'Transmit');
  await expect(verdict).toContainText('Pass');

  await bar.getByRole('button', { name: 'Back to live' }).click();
  await expect(page.getByLabel('Scenario')).toBeVisible();
});
