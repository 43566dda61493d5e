import type { Page } from '@playwright/test';
import { button, expect, numberIn, openScreen, reading, test } from './support/fixtures';

/** Presses a key, and reads the meter as an operator would: only once the dish has moved and been swept again. */
async function after(page: Page, key: string, meterName: string) {
  const dish = page.getByRole('group', { name: 'Practice dish' });
  const meter = page.getByRole('group', { name: meterName, exact: true });
  const angles = await dish.innerText();
  await page.keyboard.press(key);
  await expect(dish).not.toHaveText(angles, { useInnerText: true });
  const movedMs = Date.now();
  await page.waitForFunction(
    ([element, ms]) => Number(element.dataset.readingMs) > ms + 150,
    [await meter.elementHandle(), movedMs],
  );
  return (await numberIn(meter)) || -Infinity;
}

/** Walks each way until the figure falls, and steps back. Knows nothing of where the satellite is. */
async function climb(page: Page, keys: [string, string], meterName: string) {
  for (const [forth, back] of [keys, keys.toReversed()]) {
    let best = await after(page, back, meterName);
    for (let now = await after(page, forth, meterName); now > best; now = await after(page, forth, meterName))
      best = now;
    await after(page, back, meterName);
  }
}

test('the dish is lined up from 2° off, by the meter alone, and nulled', async ({ page, demo }) => {
  await page.goto(demo.url);
  await openScreen(page, 'Align');
  await button(page, 'Peak').click();
  await button(page, 'Knock 2° off').click();
  await expect(page.getByRole('status', { name: 'Monitoring paused' })).toHaveCount(0);
  await button(page, 'Start the meter').click();
  await expect(page.getByRole('status', { name: 'Monitoring paused' })).toBeVisible();
  await expect(page.getByRole('group', { name: 'Level', exact: true })).toBeVisible();
  expect((await reading(page, 'C/N0')) || 0).toBeLessThan(35);

  // Swing through the whole neighbourhood, and go back to the loudest place.
  const swing = [];
  for (let step = 0; step < 8; step++) swing.push(await after(page, 'Shift+ArrowRight', 'Level'));
  for (let step = swing.indexOf(Math.max(...swing)); step < 7; step++)
    await after(page, 'Shift+ArrowLeft', 'Level');
  await climb(page, ['Shift+ArrowUp', 'Shift+ArrowDown'], 'Level');
  await climb(page, ['Shift+ArrowRight', 'Shift+ArrowLeft'], 'Level');
  // A peaked dish gives 52 dBHz, less 0.2 dB for the feed's 12° of skew and up to 0.5 dB for steps of half a degree.
  await expect.poll(() => reading(page, 'C/N0')).toBeGreaterThan(51.2);
  await expect.poll(() => reading(page, 'Below the best')).toBeLessThan(0.5);

  await button(page, 'Cross-pol').click();
  await expect.poll(() => reading(page, 'Co-polar level')).toBeCloseTo(-83.3, 0);
  await button(page, 'Take as the co-polar level').click();
  await expect(page.getByText('Still co-polar')).toBeVisible();
  await button(page, 'Co-polar port').click();
  await expect(page.getByText('Not deep enough')).toBeVisible();
  // Isolation is cot² of the feed's error, and one step tells which way that lies.
  const isolation = (key: string) => after(page, key, 'Isolation, receive side');
  const [up, down] = [await isolation('Shift+PageUp'), await isolation('Shift+PageDown')];
  const errorDeg = (Math.atan(10 ** (-down / 20)) * 180) / Math.PI;
  for (let step = 0; step < Math.round(errorDeg); step++) await isolation(up > down ? 'PageUp' : 'PageDown');
  await expect(page.getByText('Deep enough')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Best so far' })).toContainText(/3[1-9]/);
  await button(page, 'Cross-polar port').click();
  await expect(page.getByText('Meets the limit')).toBeVisible();

  await button(page, 'Identify').click();
  await expect(page.getByRole('status', { name: 'Monitoring paused' })).toHaveCount(0);
  await expect(page.getByText('The spectrum matches Demo satellite')).toBeVisible();
});
