import AxeBuilder from '@axe-core/playwright';
import { Random } from '@main/simulator/random';
import type { Page } from '@playwright/test';
import { button, download, expect, numberIn, openScreen, reading, test } from './support/fixtures';

const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true });
const burstRows = (page: Page) =>
  page.getByRole('region', { name: 'Bursts', exact: true }).locator('tbody tr');
const file = (name: string, buffer: Buffer) => ({ name, mimeType: 'application/octet-stream', buffer });

/** 40,000 samples of ci16, with a tone at a tenth of full scale for 4,000 of every 10,000 from sample 2,000. */
function toneBursts() {
  const random = new Random(1);
  const values = Int16Array.from({ length: 80_000 }, (_, at) => {
    const sample = at >> 1;
    const isOn = (sample + 8000) % 10_000 < 4000;
    return (isOn ? 3277 : 0) * (at % 2 ? Math.sin : Math.cos)(0.3 * sample) + 30 * random.normal();
  });
  return Buffer.from(values.buffer);
}

test('a capture shows its bursts and constellation, repeats, and can be kept', async ({ page, serve }) => {
  await page.goto(`${(await serve('--demo')).url}/#scope`);
  const caption = group(page, 'Recording');
  const plot = page.getByRole('figure', { name: 'Power against time' });

  await button(page, 'Single').click();
  await expect(caption).toContainText(/Stopped, not live\s*Simulated.*UTC/);
  await expect(group(page, 'Modulation')).toContainText('QPSK');
  await expect(group(page, 'Rate')).toContainText(/(3|3\.00\d|2\.99\d) Msym\/s/);
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);

  await burstRows(page).nth(3).click();
  await expect(page.getByRole('region', { name: 'Constellation' })).toContainText('of burst 4');
  await page.getByLabel('Set modulation').selectOption('BPSK');
  await expect(group(page, 'Recovery')).toContainText('looks like QPSK, not BPSK');
  await button(page, 'Raw').click();
  await expect(page.getByText(/^[1-9]\d+ samples as recorded/)).toBeVisible();
  for (let step = 0; step < 4; step++) await page.getByRole('slider', { name: 'Cursor A' }).press('+');
  await expect(plot).toContainText('Every sample, 31.25 ns apart');

  const takenAt = async () => /\d\d:\d\d:\d\d/.exec(await caption.innerText())![0];
  const first = await takenAt();
  await button(page, 'Repeat').click();
  await expect(caption).toContainText('Repeating');
  await expect.poll(takenAt).not.toBe(first);
  await expect(plot).toContainText('Every sample');
  await openScreen(page, 'Tools');
  await openScreen(page, 'Scope');
  await expect(caption).toContainText('Stopped, not live');

  await button(page, 'Keep').click();
  await page.getByLabel('Note').fill('<b>Late</b> burst');
  await page.getByLabel('Note').press('Enter');
  await expect(page.getByText('The capture is kept')).toBeVisible();

  const level = page.getByRole('textbox', { name: 'Level' });
  const levelDbm = async () => Number.parseFloat((await level.inputValue()).replace('−', '-'));
  const before = await levelDbm();
  await page
    .getByRole('slider', { name: 'Trigger level' })
    .dragTo(plot, { targetPosition: { x: 300, y: 30 } });
  expect(await levelDbm()).toBeGreaterThan(before + 5);
  await level.fill('20');
  await button(page, 'Single').click();
  const status = page.getByRole('status', { name: 'Scope status' });
  await expect(status).toContainText('Waiting for trigger');
  await button(page, 'Cancel').click();
  await expect(status).toBeEmpty();
  await button(page, 'Single').click();
  await expect(status).toContainText('No trigger came');

  await button(page, 'Kept captures').click();
  await page.getByRole('button', { name: /^Open the capture/ }).click();
  await expect(caption).toContainText(/<b>Late<\/b> burst\s*Kept, not live\s*Simulated/);
  await button(page, 'Kept captures').click();
  await page.getByRole('button', { name: /^Remove the capture/ }).click();
  await button(page, 'Remove for good').click();
  await expect(page.getByText('There are none yet.')).toBeVisible();
});

test('with an analyzer that has no I/Q, files open with what the user supplies, show their gaps, and survive an export', async ({
  page,
  clearsky,
  serve,
}) => {
  const analyzer = await clearsky('simulate', '--protocol', 'scpi', '--port', '0');
  await page.goto(`${(await serve('--instrument', analyzer.url)).url}/#scope`);
  await expect(page.getByRole('form', { name: 'Capture' })).toContainText('gives no I/Q');
  const picker = page.getByLabel('Recording files');
  const dialog = page.getByRole('dialog');

  await picker.setInputFiles(file('bursts.bin', Buffer.concat([toneBursts(), Buffer.of(1)])));
  await dialog.getByLabel('Sample format').selectOption('ci16');
  await button(page, 'Open').click();
  await expect(dialog).toContainText('truncated');
  await button(page, 'Open what is there').click();
  await expect(dialog).toContainText('sample rate');
  await dialog.getByLabel('Sample rate').fill('0,1 M');
  await button(page, 'Open').click();
  await expect(burstRows(page)).toHaveCount(4);
  expect(await reading(page, 'Frame period')).toBeCloseTo(100, 0);
  expect(await reading(page, 'B − A')).toBeCloseTo(40, 0);
  expect(await numberIn(burstRows(page).first().getByRole('cell').nth(4))).toBeCloseTo(-20, 0);

  await button(page, 'Export').click();
  await button(page, 'Between the cursors').click();
  await button(page, 'CSV').click();
  const csv = await download(page, dialog.getByRole('button', { name: 'Export' }));
  expect(csv.bytes.toString().split('\n').length / 1000).toBeCloseTo(4, 1);

  const meta = {
    global: { 'core:datatype': 'ci16_le', 'core:sample_rate': 1e5, 'core:version': '1.0.0' },
    captures: [
      { 'core:sample_start': 0, 'core:global_index': 0 },
      { 'core:sample_start': 14_000, 'core:global_index': 19_000 },
    ],
    annotations: [],
  };
  const dataTransfer = await page.evaluateHandle(
    ([text, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text!], 'broken.sigmf-meta'));
      transfer.items.add(
        new File([Uint8Array.from(atob(base64!), (each) => each.charCodeAt(0))], 'broken.sigmf-data'),
      );
      return transfer;
    },
    [JSON.stringify(meta), toneBursts().toString('base64')],
  );
  await page.getByRole('region', { name: 'Time' }).dispatchEvent('drop', { dataTransfer });
  await expect(page.getByText('broken in one place')).toBeVisible();
  await expect(burstRows(page)).toHaveCount(5);

  await button(page, 'Export').click();
  const archive = await download(page, dialog.getByRole('button', { name: 'Export' }));
  await picker.setInputFiles(file(archive.name, archive.bytes));
  await expect(group(page, 'Recording')).toContainText(/broken\.sigmf.*100 kS\/s · 450 ms/);
  await expect(burstRows(page)).toHaveCount(5);

  await picker.setInputFiles(file('notes.txt', Buffer.from('Dear colleague,\nthis is no recording.\n')));
  await expect(page.getByRole('main').getByRole('alert')).toContainText('notes.txt: ');
  await expect(burstRows(page)).toHaveCount(5);
});
