import { button, expect, openScreen, reading, test } from './support/fixtures';

test('calculators fill from live readings, keep what is typed, and let go of stale ones', async ({
  page,
  demo,
}) => {
  const marker = page.getByLabel('Marker difference');
  await openScreen(page, 'Tools');
  await expect(marker).toHaveAccessibleDescription(/^Live, \d\d:\d\d:\d\d UTC$/);
  // The demo's first carrier has an Es/N0 of 12 dB.
  await expect.poll(async () => Math.abs((await reading(page, 'C/N')) - 12)).toBeLessThan(0.5);

  await marker.fill('6,0');
  await page.getByLabel('Modulation', { exact: true }).selectOption('QPSK');
  await openScreen(page, 'Overview');
  await openScreen(page, 'Tools');
  await expect(button(page, 'Use live')).toBeVisible();
  await expect(marker).toHaveValue('6 dB');
  expect(await reading(page, 'Eb/N0')).toBe(2.98);
  await expect(page.getByRole('table', { name: 'Steps' })).toContainText('10·log(10^(A/10) − 1)');
  await button(page, 'Use live').click();

  await button(page, 'BER against Eb/N0').click();
  await expect(page.getByTestId('working-point')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Key' })).toContainText('DVB-S2 8PSK 3/4 needs 5.4 dB');

  await button(page, 'Look angles').click();
  await page.getByLabel('Latitude').fill('95');
  await expect(page.getByLabel('Latitude')).toHaveAccessibleDescription(/-90 to 90/);
  await button(page, 'System noise').click();
  await page.getByLabel('Y-factor').fill('0');
  await expect(page.getByLabel('Y-factor')).toHaveAccessibleDescription(/must read higher than the sky/);

  await button(page, 'C/N and Eb/N0').click();
  await expect(marker).toHaveAccessibleDescription(/^Live/);
  await demo.stop();
  await expect(marker).toHaveValue('');
  await expect(page.getByRole('region', { name: 'Results' })).toContainText(
    'Still to fill in: Marker difference',
  );
});
