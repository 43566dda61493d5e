import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { Random } from '@main/simulator/random';
import { browserOptions } from '../e2e/support/browser';
import { startClearsky } from '../e2e/support/processes';
import { pageMemory } from './page-memory';
import { report } from './report';

const FRAMES = 256;
const FRAME_SAMPLES = 2 ** 20;
const PATIENCE = { timeout: 300_000 };

/** 4 MiB of ci16: one QPSK burst in noise. */
function frame() {
  const random = new Random(1);
  const values = new Int16Array(2 * FRAME_SAMPLES);
  let symbol = [1, 1];
  for (let at = 0; at < FRAME_SAMPLES; at++) {
    if (at % 8 === 0) symbol = symbol.map(() => Math.sign(random.normal()));
    const amplitude = at > 200_000 && at < 700_000 ? 6000 : 0;
    for (const part of [0, 1]) values[2 * at + part] = amplitude * symbol[part]! + 300 * random.normal();
  }
  return values;
}

if (process.platform !== 'linux') {
  console.log('The Scope screen’s memory is read from /proc, so it is measured only on Linux.');
  process.exit();
}
const folder = mkdtempSync(join(tmpdir(), 'clearsky-bench-'));
const station = await startClearsky('serve', '--demo', '--port', '0', '--data', folder);
const browser = await chromium.launch(browserOptions);
let poll: NodeJS.Timeout | undefined;
try {
  const [file, values] = [join(folder, 'long_2Msps.ci16'), frame()];
  for (let index = 0; index < FRAMES; index++) appendFileSync(file, values);
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(`${station.url}/#scope`);
  await expect(page.getByRole('button', { name: 'Single' })).toBeVisible(PATIENCE);
  const largestMb = await pageMemory(browser);
  // Polled, because Chromium resets the kernel's own high-water mark.
  const peak = { residentMb: largestMb('VmRSS'), ownMb: largestMb('RssAnon') };
  poll = setInterval(() => {
    peak.residentMb = Math.max(peak.residentMb, largestMb('VmRSS'));
    peak.ownMb = Math.max(peak.ownMb, largestMb('RssAnon'));
  }, 20);

  console.log('The Scope screen with a 1 GiB file');
  const startMs = performance.now();
  const stage = (name: string) =>
    console.log(
      `         ${name} at ${((performance.now() - startMs) / 1000).toFixed(1)} s: peak ${peak.residentMb.toFixed(0)} MB, ${peak.ownMb.toFixed(0)} MB without Chromium’s shared code`,
    );
  stage('empty screen');
  await page.getByLabel('Recording files').setInputFiles(file);
  await expect(page.getByText('File, not live')).toBeVisible(PATIENCE);
  stage('plot');
  await expect(page.getByRole('heading', { name: `${FRAMES} bursts` })).toBeVisible(PATIENCE);
  stage('bursts');
  await expect(page.getByRole('group', { name: 'Modulation' })).toContainText('QPSK', PATIENCE);
  stage('constellation');

  const plot = page.getByRole('figure', { name: 'Power against time' });
  const stepsMs: number[] = [];
  for (let shown; (shown = await plot.getAttribute('data-samples-per-point')) !== '1';) {
    const pressedMs = performance.now();
    await plot.getByRole('application').press('+');
    await page.locator(`[data-samples-per-point]:not([data-samples-per-point="${shown}"])`).waitFor();
    stepsMs.push(performance.now() - pressedMs);
  }
  report('median zoom step, ms', stepsMs.sort((a, b) => a - b)[stepsMs.length >> 1]!, { atMost: 250 });

  stage('zoomed');
  report('peak resident memory of the page with its workers, MB', peak.residentMb, { atMost: 300 });
} finally {
  clearInterval(poll);
  await browser.close();
  await station.stop();
  rmSync(folder, { recursive: true, force: true });
}
