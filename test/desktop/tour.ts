import { readFileSync } from 'node:fs';
import { expect as quickExpect, type Locator, type Page } from '@playwright/test';
import { openScreen } from '../e2e/support/fixtures';

const expect = quickExpect.configure({ timeout: 30_000 });

export interface Desktop {
  page: Page;
  /** Answers the system's next save dialog with a file of this name, and gives its path. */
  chooseNext(name: string): Promise<string>;
  /** Presses a button whose file the page makes itself. */
  download(button: Locator): Promise<Buffer>;
}

export function complaintsOf(page: Page) {
  const complaints: string[] = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  return complaints;
}

export async function visitEveryScreen(page: Page) {
  await expect(page.getByTestId('link-status')).toContainText('Connected');
  await expect(page.getByRole('banner')).toContainText('Simulated');
  const links = await page.getByRole('navigation').getByRole('link').all();
  expect(links.length).toBeGreaterThan(10);
  for (const link of links) {
    await link.click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText((await link.innerText()).trim());
  }
  await openScreen(page, 'Alarms');
  await page.getByRole('link', { name: 'Wall view' }).click();
  await page.getByRole('link', { name: 'Leave the wall view' }).click();
  await openScreen(page, 'Fade');
  await expect(page.getByRole('group', { name: 'C/N0' })).toContainText(/5[12]\.\d\s*dBHz/);
}

/** The page's Web Worker recovers the symbols of a capture. */
export async function useTheScope(page: Page) {
  await openScreen(page, 'Scope');
  await page.getByRole('button', { name: 'Single' }).click();
  await expect(page.getByRole('group', { name: 'MER' })).toContainText(/\d\s*dB/);
}

/** Everything that takes another way in the window than in a browser: workers, dialogs, downloads, uploads. */
export async function tour({ page, chooseNext, download }: Desktop) {
  const dialog = page.getByRole('dialog');
  const button = (name: string, within: Page | Locator = page) =>
    within.getByRole('button', { name, exact: true });
  async function save(name: string, trigger: Locator) {
    const path = await chooseNext(name);
    await trigger.click();
    await expect(page.getByText(`Saved ${path}`)).toBeVisible();
    return readFileSync(path);
  }
  async function exportSession(format: string, name: string) {
    await button('Export the session').click();
    await button(format, dialog).click();
    return save(name, button('Export', dialog));
  }

  await visitEveryScreen(page);
  await useTheScope(page);
  await button('Export').click();
  expect(String(await download(button('Export', dialog)))).toContain('core:sample_rate');

  await openScreen(page, 'Spectrum');
  expect(String((await download(button('Save as PNG'))).subarray(1, 4))).toBe('PNG');
  const trace = { name: 'trace.csv', mimeType: 'text/csv', buffer: await download(button('Save as CSV')) };
  await page.getByLabel('Trace file').setInputFiles(trace);
  await expect(page.getByRole('region', { name: 'Open file' })).toContainText('File, not live');
  await button('Back to live').click();

  await openScreen(page, 'Sessions');
  expect(String(await exportSession('CSV', 'log.csv'))).toContain('Downlink N0 (dBm/Hz)');
  expect(String(await exportSession('PDF report', 'report.pdf'))).toMatch(/^%PDF-.*Roboto/s);
  const archives = page.getByRole('region', { name: 'Imported archives' });
  const buffer = await exportSession('Archive', 'session.clearsky');
  await archives.locator('input[type=file]').setInputFiles({ name: 'a.clearsky', mimeType: '', buffer });
  await expect(archives.getByRole('listitem')).toContainText('Demo teleport');
  await button('Storage').click();
  expect(String(await save('backup', button('Back up now')))).toContain('Demo teleport');
}
