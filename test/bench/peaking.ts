import { chromium, expect } from '@playwright/test';
import { withDataFolder } from './data-folder';
import { browserOptions } from '../e2e/support/browser';
import { startClearsky } from '../e2e/support/processes';
import { report } from './report';

const SECONDS = 20;

/**
 * Runs in the page, on the station's own clock. A reading is stamped when its trace has been read from the
 * analyzer, and counts as on screen at the start of the frame after the one that drew it.
 */
const MEASURE = `new Promise((resolve) => {
  const meter = document.querySelector('[data-reading-ms]');
  const delays = [];
  new MutationObserver(() => {
    const stampMs = Number(meter.dataset.readingMs);
    requestAnimationFrame(() => requestAnimationFrame(() => delays.push(Date.now() - stampMs)));
  }).observe(meter, { attributeFilter: ['data-reading-ms'] });
  setTimeout(() => resolve(delays), ${1000 * SECONDS});
})`;

await withDataFolder(async (folder) => {
  const station = await startClearsky('serve', '--demo', '--port', '0', '--data', folder);
  const browser = await chromium.launch(browserOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(`${station.url}/#align`);
    await page.getByRole('button', { name: 'Peak', exact: true }).click();
    await page.getByRole('button', { name: 'Start the meter' }).click();
    for (const signal of ['Beacon', 'TV mux']) {
      await page.getByLabel('Signal').selectOption({ label: signal });
      await expect(page.getByRole('group', { name: 'Best so far' })).toContainText('dBm');
      const delaysMs = (await page.evaluate(MEASURE)).sort((a, b) => a - b);
      console.log(
        `Peaking on ${signal}: ${(delaysMs.length / SECONDS).toFixed(1)} readings a second, median ${delaysMs[delaysMs.length >> 1]} ms`,
      );
      report('trace to screen, 99th percentile in ms', delaysMs[Math.floor(0.99 * delaysMs.length)], {
        atMost: 100,
      });
    }
  } finally {
    await browser.close();
    await station.stop();
  }
});
