import { button, expect, openScreen, reading, test } from './support/fixtures';

test('sky and absorber give the system temperature and G/T, and set Ts', async ({ page, demo }) => {
  async function read(title: string) {
    const step = page.getByRole('listitem', { name: title, exact: true });
    await step.getByRole('button', { name: 'Read', exact: true }).click();
    await expect(step).toContainText('dBm/Hz');
  }
  await page.goto(`${demo.url}#align`);
  await button(page, 'G/T').click();
  await button(page, 'Start').click();
  await expect(page.getByRole('dialog')).toContainText('shows a carrier on air');
  await button(page, 'Nothing transmits from this dish').click();
  await read('Cold sky');
  await button(page, 'Cover the feed').click();
  await read('Absorber');
  const temperature = page.getByRole('group', { name: 'System temperature' });
  await expect(temperature).toContainText(/1(1[3-9]|2[0-7]) ?± 7 K/);
  expect(Math.abs((await reading(page, 'G/T')) - 20.2)).toBeLessThan(0.6);

  // Leaving uncovers the feed and lets monitoring go on, and the readings are kept.
  await openScreen(page, 'Tools');
  await expect(page.getByLabel('Marker difference')).toHaveAccessibleDescription(/^Live/);
  await openScreen(page, 'Align');
  await page.getByLabel('LNB temperature').fill('');
  await expect(page.getByLabel('LNB temperature')).toHaveAccessibleDescription(/data sheet/);
  await page.getByLabel('LNB temperature').fill('100 K');
  await button(page, 'Save and finish').click();
  await expect(page.getByRole('heading', { name: 'Saved result' })).toBeVisible();

  // A third of the 30 K more, and the analyzer's 1.2 K.
  await openScreen(page, 'Fade');
  await button(page, 'Settings').click();
  const systemNoiseK = Number.parseFloat(await page.getByLabel('System temperature Ts').inputValue());
  expect(Math.abs(systemNoiseK - 131.2)).toBeLessThan(4);
});
