import { button, download, expect, openScreen, reading, test } from './support/fixtures';

test('an operator records a line-up across a restart, and saves its PDF', async ({
  demo,
  clearsky,
  page,
}) => {
  const step = page.getByRole('region', { name: 'Open step' });
  const steps = page.getByRole('region', { name: 'Steps' });
  const verdict = step.getByRole('group', { name: 'Verdict' });
  const expectStep = (name: string) => expect(step.getByRole('heading', { name, exact: true })).toBeVisible();
  async function pass(name: string, practice = false) {
    await expectStep(name);
    if (practice) await button(page, /^Set the practice transmitter/).click();
    await expect(verdict).toContainText(/^Pass/);
    await expect(button(page, 'Done')).toBeEnabled();
    await page.keyboard.press('Enter');
  }

  await openScreen(page, 'Align');
  await page.getByLabel('Offset angle').fill('22');
  await button(page, 'Line-up').click();
  await button(page, 'New line-up').click();
  await page.getByLabel('Reference').fill('Küche, "B"');
  await page.getByLabel('Start, UTC').fill('25:00');
  await button(page, 'Start line-up').click();
  await expect(page.getByText('Enter a UTC time such as 14:30')).toBeVisible();
  await page.getByLabel('Start, UTC').fill('2345z');
  await page.getByLabel('End, UTC').fill('0.15');
  await expect(page.getByText('00:15, after 30 min')).toBeVisible();
  await button(page, 'Start line-up').click();

  await expect(step.getByRole('group', { name: 'True azimuth' })).toContainText('186.2');
  await expect(step.getByRole('group', { name: 'Rim leans back' })).toContainText('12.5');
  await page.getByLabel('Note').fill('Crane to the left');
  await button(page, 'Done').dblclick();
  await pass('Find the beacon');
  await expect(verdict).toContainText('No peak has been shown');
  for (const [out, back] of [
    ['Shift+ArrowUp', 'Shift+ArrowDown'],
    ['Shift+ArrowDown', 'Shift+ArrowUp'],
  ]) {
    for (const key of [out, out]) await page.keyboard.press(key);
    await expect.poll(() => reading(page, 'Below the best')).toBeGreaterThan(3);
    for (const key of [back, back]) await page.keyboard.press(key);
    await expect.poll(() => reading(page, 'Below the best')).toBeLessThan(0.5);
  }
  await pass('Peak');
  await expectStep('Null the cross-pol');
  await button(page, 'Skip').click();
  await expectStep('Slot empty');
  await expect(verdict).toContainText('The transmit path shows a signal');

  await demo.stop('SIGKILL');
  await expect(button(page, 'Done')).toBeDisabled();
  await clearsky('serve', '--demo', '--port', demo.port);
  await page.reload();
  await pass('Slot empty', true);
  await pass('CW, low power', true);

  await expectStep('Modulate');
  await expect(verdict).toContainText('holds a CW');
  await button(page, 'Done').click();
  await button(page, 'Record as failed').click();
  await expect(steps.getByRole('button', { name: /Modulate/ })).toContainText('Fail');
  await pass('Nominal power', true);
  await expectStep('On air');
  await steps.getByRole('button', { name: /Point the dish/ }).click();
  await expect(page.getByLabel('Note')).toHaveValue('Crane to the left');
  await button(page, 'Keep as recorded').click();
  await pass('On air');
  await expect(verdict).toContainText('Not yet off air');
  await pass('Goodnight', true);

  await expect(page.getByRole('row', { name: /Küche, "B"/ })).toContainText(
    'Finished: 1 failed, 7 passed, 1 skipped',
  );
  const { name, bytes } = await download(page, button(page, 'Save PDF'));
  expect(name).toMatch(/^line-up-.*-simulated\.pdf$/);
  expect(bytes.toString('latin1').match(/^%PDF|\/Type \/Page\n/g)).toEqual(['%PDF', '/Type /Page\n']);
  await button(page, 'Delete').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('No line-up yet')).toBeVisible();
});
