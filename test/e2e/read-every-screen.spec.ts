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

/** Keeps the Scope's symbols from being recovered, as a slow laptop would, until the result is called. */
async function holdRecovery(page: Page) {
  const hold = await page.evaluateHandle(() => {
    const post = Worker.prototype.postMessage;
    const held: (() => void)[] = [];
    Worker.prototype.postMessage = function (message) {
      if (message.question === 'recovery') held.push(() => post.call(this, message));
      else post.call(this, message);
    };
    return () => {
      Worker.prototype.postMessage = post;
      for (const send of held) send();
    };
  });
  return () => hold.evaluate((release) => release());
}

async function readScope(page: Page) {
  const constellation = page.getByRole('region', { name: 'Constellation' });
  for (const [place, start] of [
    ['Scope with a capture', () => button(page, 'Single').click()],
    ['Scope with another modulation', () => page.getByLabel('Set modulation').selectOption('BPSK')],
  ] as const) {
    const release = await holdRecovery(page);
    await start();
    await expect(constellation).toHaveAttribute('aria-busy', 'true');
    await page.evaluate(() => Promise.all(document.getAnimations().map(({ finished }) => finished)));
    await expectReadable(page, `${place}, while it recovers`, 'main');
    await expect(constellation.getByText('Recovering…')).toBeVisible();
    await release();
    await expect(constellation).toHaveAttribute('aria-busy', 'false');
    await expectReadable(page, place, 'main');
  }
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
  await readScope(page);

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
