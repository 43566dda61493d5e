import { execFileSync } from 'node:child_process';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { button, chooseScenario, expect, openScreen, test } from './support/fixtures';

/** Only colours differ between the themes, so the second needs only the rules about colour. */
async function expectReadable(page: Page, place: string, part = 'html') {
  await expect(page.getByText('Waiting for the station').filter({ visible: true })).toHaveCount(0);
  for (const theme of ['light', 'dark']) {
    // The switch is out of reach under a dialog, on the wall and before signing in.
    await page.evaluate((name) => (document.documentElement.dataset.theme = name), theme);
    // Loading axe takes longer than running it, so a page that has it is given no source.
    const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
    // The legacy mode spares a blank page for every run; it matters only for frames, and there are none.
    const axe = new AxeBuilder({ page, axeSource }).setLegacyMode().include(part);
    axe.options({ resultTypes: ['violations'] });
    if (theme === 'light') axe.withRules(['color-contrast', 'link-in-text-block']);
    const serious = (await axe.analyze()).violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
    expect.soft(serious, `${place}, ${theme}`).toEqual([]);
  }
  await expect(page.locator('body')).not.toContainText(/NaN|undefined|Infinity/);
  const overflowing = await page.evaluate(() =>
    [...document.querySelectorAll('html, nav, header, main, dialog[open]')]
      .filter((each) => each.scrollWidth > each.clientWidth || each.scrollHeight > each.clientHeight + 1)
      .map((each) => each.localName),
  );
  expect.soft(overflowing, `${place} fits a laptop`).toEqual([]);
}

/** Finds the screens and their views on the page, so that a new one is covered from its first day. */
async function readEveryView(page: Page) {
  const places: string[] = [];
  for (const name of await page.getByRole('navigation').getByRole('link').allInnerTexts()) {
    await openScreen(page, name);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
    const views = await page.getByRole('group', { name: 'View', exact: true }).getByRole('button').all();
    for (const view of views.length > 0 ? views : [null]) {
      await view?.click();
      places.push(view ? `${name} › ${await view.innerText()}` : name);
      await expectReadable(page, places.at(-1)!, places.length === 1 ? 'html' : 'main');
    }
  }
  expect(places).toEqual(expect.arrayContaining(['Fade › Statistics', 'Align › G/T', 'Sessions › Storage']));
}

test('every screen and view of a station in trouble is readable in both themes', async ({ page, demo }) => {
  test.slow();
  await chooseScenario(page, 'Overdriven amplifier');
  await expect(page.getByTestId('worst-alarm')).toContainText('mask broken');
  await readEveryView(page);
  await expect(page.getByRole('banner')).toContainText('Simulated');

  for (const [screen, opener] of [
    ['Alarms', 'Acknowledge all'],
    ['Sessions', 'Export the session'],
    ['Sessions', 'Start a session'],
    ['Sharing', 'Add account'],
  ]) {
    await openScreen(page, screen);
    await button(page, opener).click();
    await expectReadable(page, opener, 'dialog[open]');
    await page.keyboard.press('Escape');
  }

  await openScreen(page, 'Scope');
  await button(page, 'Single').click();
  await expect(button(page, 'Export')).toBeEnabled();
  await expectReadable(page, 'Scope with a capture', 'main');

  await openScreen(page, 'Align');
  for (const name of ['Peak', 'Start the meter']) await button(page, name).click();
  await expect(page.getByRole('group', { name: 'Below the best' })).toBeVisible();
  await expectReadable(page, 'The level meter');
  for (const name of ['Line-up', 'New line-up']) await button(page, name).click();
  await expectReadable(page, 'The booking', 'main');
  await button(page, 'Start line-up').click();
  await expect(button(page, 'Done')).toBeEnabled();
  await expectReadable(page, 'A line-up’s step', 'main');

  await page.goto(`${demo.url}/#wall`);
  await expect(page.getByRole('link', { name: 'Leave the wall view' })).toBeVisible();
  await expectReadable(page, 'The wall');
});

test('so are the sign-in and every view of an empty station', async ({ page, serve, dataFolder }) => {
  test.slow();
  const password = 'a long enough one';
  const addAccount = ['bin/clearsky.js', 'account', 'add', 'Day shift', '--role', 'operator'];
  execFileSync(process.execPath, [...addAccount, '--data', dataFolder], { input: password });
  await page.goto((await serve('--sign-in')).url);
  await page.getByLabel('Name').fill('Day shift');
  await page.getByLabel('Password').fill(password);
  await expectReadable(page, 'Signing in');
  await button(page, 'Sign in').click();
  await button(page, 'Connect a real analyzer').click();
  await expect(page.getByRole('heading', { name: 'Your station' })).toBeVisible();
  await readEveryView(page);
});
