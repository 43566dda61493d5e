import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { startClearsky } from './processes';

type Started = Awaited<ReturnType<typeof startClearsky>>;

export const test = base.extend<{
  dataFolder: string;
  clearsky: typeof startClearsky;
  serve: (...args: string[]) => Promise<Started>;
  demo: Started;
  cleanConsole: void;
}>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  dataFolder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'clearsky-e2e-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
  clearsky: async ({ dataFolder, page }, use) => {
    const started: Started[] = [];
    await use(async (...args) => {
      started.push(await startClearsky(...args, ...(args[0] === 'serve' ? ['--data', dataFolder] : [])));
      return started.at(-1)!;
    });
    // First, or the page would report the requests that stopping cuts short.
    await page.close();
    await Promise.all(started.map((each) => each.stop()));
  },
  serve: ({ clearsky }, use) => use((...args) => clearsky('serve', '--port', '0', ...args)),
  demo: async ({ serve, page }, use) => {
    const station = await serve('--demo');
    await page.goto(station.url);
    await expect(page.getByTestId('link-status')).toContainText('Connected');
    await use(station);
  },
  cleanConsole: [
    async ({ page }, use) => {
      const complaints: string[] = [];
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('console', (message) => {
        // The browser itself logs each attempt to reach a station that a test has stopped.
        if (!message.text().startsWith('WebSocket connection to')) complaints.push(message.text());
      });
      await use();
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });

export const openScreen = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name }).click();

export const chooseScenario = (page: Page, label: string) =>
  page.getByLabel('Scenario').selectOption({ label });

export const spectrumPlot = (page: Page) => page.getByRole('figure', { name: /^Spectrum of/ });

export const pixelsOf = (plot: Locator) =>
  plot
    .locator('canvas')
    .first()
    .evaluate((canvas) => canvas.toDataURL());

/** The first decimal number in an element's text, or NaN. */
export async function numberIn(element: Locator) {
  return Number(/-?\d+\.\d+/.exec((await element.innerText()).replace('−', '-'))?.[0]);
}

export const reading = (page: Page, name: string) => numberIn(page.getByRole('group', { name, exact: true }));

export async function expectMoving(plot: Locator) {
  await expect(plot).toHaveAttribute('data-stale', 'false');
  for (let change = 0; change < 3; change++) {
    const before = await pixelsOf(plot);
    await expect.poll(async () => (await pixelsOf(plot)) !== before).toBe(true);
  }
}

export async function download(page: Page, trigger: Locator) {
  const [file] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function saveForm(page: Page) {
  await page.getByRole('button', { name: 'Save and apply' }).click();
  await expect(page.getByText('Saved and applied.')).toBeVisible();
}
