import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect, createServer as createTcpServer, type Socket } from 'node:net';
import { json } from 'node:stream/consumers';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import {
  button,
  chooseScenario,
  expect,
  expectMoving,
  openScreen,
  saveForm,
  spectrumPlot,
  test,
} from './support/fixtures';

const PASSWORD = 'a long enough one';

const account = (dataFolder: string, ...args: string[]) =>
  execFileSync(process.execPath, ['bin/clearsky.js', 'account', ...args, '--data', dataFolder], {
    input: PASSWORD,
  });

async function signIn(page: Page, name: string, password = PASSWORD) {
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
}

test('a viewer watches and an operator acts, with accounts made on the Sharing screen', async ({
  page,
  demo,
  serve,
  browser,
  dataFolder,
}) => {
  // It starts the station three times, and drives two browsers.
  test.slow();
  await openScreen(page, 'Sharing');
  for (const [name, role] of [
    ['wall', 'Viewer'],
    ['Night shift', 'Operator'],
  ]) {
    await button(page, 'Add account').click();
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Name').fill(name);
    await dialog.getByLabel('Role').selectOption({ label: role });
    for (const label of ['Password', 'Password again'])
      await dialog.getByLabel(label, { exact: true }).fill(PASSWORD);
    await button(page, 'Add').click();
    await expect(page.getByLabel(`Role of ${name}`)).toHaveValue(role.toLowerCase());
  }
  await demo.stop();
  const restart = () => serve('--demo', '--sign-in', '--port', demo.port);
  const station = await restart();

  await signIn(page, 'Night shift');
  await expect(page.getByRole('group', { name: 'Account' })).toContainText('Operator');
  await expect(page.getByRole('link', { name: 'Sharing' })).toHaveCount(0);
  await chooseScenario(page, 'Overdriven amplifier');

  const viewer = await (await browser.newContext()).newPage();
  await viewer.goto(`${station.url}/#spectrum`);
  await signIn(viewer, 'wall', 'not the password');
  await expect(viewer.getByRole('alert')).toHaveText('The name or the password is wrong.');
  const { violations } = await new AxeBuilder({ page: viewer }).analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
  await signIn(viewer, 'wall');
  await expect(viewer.getByRole('group', { name: 'Account' })).toContainText('View only');
  await expectMoving(spectrumPlot(viewer));
  await expect(viewer.getByLabel('Scenario')).toBeDisabled();
  for (const name of ['Retune', 'Reset hold', 'Learn from this spectrum'])
    await expect(button(viewer, name)).toHaveCount(0);
  await openScreen(viewer, 'Setup');
  await expect(viewer.getByLabel('Site name')).toBeDisabled();
  await expect(viewer.getByRole('main').getByRole('button')).toHaveCount(0);

  await openScreen(page, 'Overview');
  await button(page, 'Acknowledge').first().click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Signed as Night shift');
  await dialog.getByLabel('Note').fill('Backing off');
  await dialog.getByRole('button', { name: 'Acknowledge' }).click();
  await openScreen(viewer, 'Alarms');
  await expect(viewer.getByRole('main')).toContainText('Night shift');
  await expect(viewer.getByRole('button', { name: /Acknowledge|Shelve/ })).toHaveCount(0);

  await openScreen(viewer, 'Spectrum');
  await station.stop();
  await expect(viewer.getByTestId('worst-alarm')).toContainText('No contact');
  await restart();
  await expectMoving(spectrumPlot(viewer));

  account(dataFolder, 'remove', 'wall');
  await expect(viewer.getByText('Your sign-in has ended')).toBeVisible();
  await viewer.context().close();
  await Promise.all([page.waitForEvent('load'), button(page, 'Sign out').click()]);
  await expect(button(page, 'Sign in')).toBeVisible();
});

test('a link that goes silent without closing shows, and recovers', async ({ page, serve }) => {
  const station = await serve('--demo');
  const links: [Socket, Socket][] = [];
  let cut = false;
  const relay = createTcpServer((near) => {
    const far = connect(Number(station.port), '127.0.0.1');
    for (const socket of [near, far]) socket.on('error', () => undefined);
    links.push([near, far]);
    if (!cut) near.pipe(far).pipe(near);
  }).listen(0, '127.0.0.1');
  await once(relay, 'listening');
  try {
    await page.goto(`http://127.0.0.1:${relay.address().port}/#spectrum`);
    await expectMoving(spectrumPlot(page));
    cut = true;
    for (const [near, far] of links) far.unpipe(near);
    await expect(page.getByTestId('worst-alarm')).toContainText('No contact');
    await expect(spectrumPlot(page)).toHaveAttribute('data-stale', 'true');
    // The old connections stay dead, so only a new one can bring the page back.
    cut = false;
    await expectMoving(spectrumPlot(page));
  } finally {
    await page.close();
    relay.close();
    for (const socket of links.flat()) socket.destroy();
  }
});

test('a webhook is set up and tested on the screen, and then hears of an alarm', async ({ page, demo }) => {
  const events: string[] = [];
  const receiver = createServer(async (request, response) => {
    const { event, simulated } = await json(request);
    events.push(`${event} ${simulated}`);
    response.end();
  }).listen(0, '127.0.0.1');
  await once(receiver, 'listening');
  try {
    await page.goto(`${demo.url}/#sharing`);
    const card = page.getByRole('region', { name: 'Webhook' });
    await card.getByLabel('Send alarms').check();
    await button(page, 'Save and apply').click();
    await expect(card).toContainText('Enter an address');
    await card.getByLabel('URL').fill(`http://127.0.0.1:${receiver.address().port}/`);
    await saveForm(page);
    await card.getByRole('button', { name: 'Send test' }).click();
    await expect(card.getByRole('status')).toContainText('Test: The receiver answered 200.');
    await chooseScenario(page, 'Overdriven amplifier');
    await expect(card.getByRole('status')).toContainText('Alarm: The receiver answered 200.');
    expect(events.slice(0, 2)).toEqual(['test true', 'raised true']);
  } finally {
    receiver.close();
  }
});
