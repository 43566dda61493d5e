import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { expect, onTestFinished, test } from 'vitest';
import { complaintsOf, tour } from '../../desktop/tour';
import { browserOptions } from '../../e2e/support/browser';
import { download } from '../../e2e/support/fixtures';
import { launch, runPreload } from '../../support/built-desktop-app';

/** Chromium has no app: scheme, so these requests are caught and answered by the app's own handler. */
const STAND_IN_ORIGIN = 'http://localhost/';
/** What a task bar, a title bar and a menu bar leave of 1366 × 768. */
const LAPTOP_WINDOW = { width: 1366, height: 670 };

test('the built page runs over IPC alone, under the window’s content security policy', async () => {
  const { protocol, ipcRenderer, dialog, folder } = await launch();
  const bridge = runPreload(ipcRenderer);
  const browser = await chromium.launch(browserOptions);
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: LAPTOP_WINDOW });
  const complaints = complaintsOf(page);

  await page.route('**/*', async (route) => {
    const url = route.request().url().replace(STAND_IN_ORIGIN, 'app://clearsky/');
    const response = await protocol.handle.mock.lastCall[1](new Request(url));
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
  });
  // Frames may still be on their way when the browser closes.
  const toPage = (frame) =>
    page.evaluate(`onFrame('${Buffer.from(frame).toString('base64')}')`).catch(() => undefined);
  await page.exposeFunction('openPipe', () => bridge.open(toPage));
  await page.exposeFunction('sendFrame', (bytes) => bridge.send(bytes));
  await page.addInitScript(`window.clearsky = {
    open(listener) {
      window.onFrame = (text) => listener(Uint8Array.from(atob(text), (each) => each.charCodeAt(0)));
      openPipe();
    },
    send: (frame) => void sendFrame(frame),
  }`);
  await page.goto(STAND_IN_ORIGIN);

  await tour({
    page,
    async chooseNext(name) {
      const filePath = join(folder, name);
      dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath });
      return filePath;
    },
    download: async (button) => (await download(page, button)).bytes,
  });
  expect(complaints).toEqual([]);
}, 180_000);
