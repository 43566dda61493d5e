import { button, chooseScenario, expect, openScreen, test } from './support/fixtures';

test('a session is started, marked, ended, found, renamed and deleted', async ({ page, serve }) => {
  await page.goto((await serve('--demo')).url);
  const dialog = page.getByRole('dialog');
  const chosen = page.getByRole('region', { name: 'Chosen session' });
  const rows = page.getByRole('region', { name: 'Session list' }).getByRole('listitem');
  await openScreen(page, 'Sessions');

  await test.step('it is started with the set-up’s site, and named in the status bar', async () => {
    await button(page, 'Start a session').click();
    await button(page, 'Start').click();
    await expect(dialog).toContainText('Enter a name.');
    await expect(dialog.getByLabel('Site')).not.toHaveValue('');
    await dialog.getByLabel('Name').fill('Küche <b>');
    await button(page, 'Start').click();
    await expect(chosen.getByRole('heading')).toHaveText('Küche <b>');
    await expect(page.getByTestId('session-name')).toBeInViewport({ ratio: 1 });
  });

  await test.step('a moment is marked and an alarm is listed', async () => {
    await chooseScenario(page, 'Overdriven amplifier');
    await button(page, 'Mark').click();
    await page.getByLabel('What happened at').fill('Drive raised');
    await page.keyboard.press('Enter');
    await expect(chosen.getByRole('row', { name: /transmit mask broken/ })).toBeVisible({ timeout: 15_000 });
    await expect(page.getByRole('banner').locator('time')).toBeInViewport({ ratio: 1 });
    await button(page, 'Markers (1)').click();
    await chosen.getByRole('row').getByRole('button', { name: 'Edit' }).click();
    await dialog.getByLabel('Time, UTC').fill('2020-01-01 10:00');
    await button(page, 'Save').click();
    await expect(dialog).toContainText('Enter a time within the session');
    await button(page, 'Cancel').click();
    await expect(chosen).toContainText('Drive raised');
  });

  await test.step('it cannot be deleted until it has ended', async () => {
    await button(page, 'Delete').click();
    await expect(page.getByText('The running session cannot be deleted.')).toBeVisible();
    await button(page, 'End session').click();
    await button(page, 'End').click();
    await expect(rows).toHaveCount(3);
  });

  await test.step('it is found by a marker, renamed and deleted', async () => {
    await page.getByLabel('Search sessions').fill('KÜCHE drive');
    await expect(rows).toHaveText([/Küche <b>.*\d alarm/]);
    await button(page, 'Edit').first().click();
    await dialog.getByLabel('Name').fill('Küche, final');
    await button(page, 'Save').click();
    await expect(rows).toHaveText([/Küche, final/]);
    await button(page, 'Delete').click();
    await expect(dialog).toContainText('markers (1)');
    await dialog.getByRole('button', { name: 'Delete' }).click();
    await expect(rows).toHaveText([/No session matches/]);
  });
});
