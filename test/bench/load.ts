import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { NRA_PERSONALITY } from '@main/simulator/protocols/nra-personality';
import { raisedCosine } from '@main/simulator/sky/signals';
import { Sky } from '@main/simulator/sky/sky';
import { CLEAR_FLOOR_MW_PER_HZ } from '@main/simulator/sky/station-plan';
import { systemClock } from '@main/system-clock';
import { chromium, expect } from '@playwright/test';
import { browserOptions } from '../e2e/support/browser';
import { startClearsky } from '../e2e/support/processes';
import { withDataFolder } from './data-folder';
import { report } from './report';

const STARTS = 5;
const WARM_UP_MS = 15_000;
const MEASURED_MS = 30_000;
const MS_PER_TICK = 10;

const browser = await chromium.launch(browserOptions);
const newPage = () => browser.newPage({ viewport: { width: 1366, height: 768 } });

async function timeStart(folder: string): Promise<number> {
  const page = await newPage();
  const startedMs = performance.now();
  const station = await startClearsky('serve', '--demo', '--port', '0', '--data', folder);
  await page.goto(`${station.url}/#spectrum`);
  await page.waitForFunction(
    `/\\d points/.test(document.querySelector('[data-testid=sweep-settings]')?.textContent)`,
  );
  const tookMs = performance.now() - startedMs;
  await Promise.all([page.close(), station.stop()]);
  return tookMs;
}

/** The demo's sky with more carriers above it, behind an NRA in this process so that its work is not counted. */
async function crowdedAnalyzer(moreCarriers: number) {
  const sky = new Sky(systemClock, 'clear-sky', 1);
  const crowd = Array.from({ length: moreCarriers }, (_, slot) => ({
    centerHz: 1640e6 + slot * 3.4e6,
    powerMw: CLEAR_FLOOR_MW_PER_HZ * 10 * 2e6,
    shape: raisedCosine(2e6, 0.25),
  }));
  const plainSignalAt = sky.signalAt.bind(sky);
  sky.signalAt = (atMs) => {
    const signal = plainSignalAt(atMs);
    return { ...signal, bands: [...signal.bands, ...crowd] };
  };
  const bench = { sky, clock: systemClock, seed: 1, model: 'nra', panel: {}, losesPackets: () => false };
  const server = createServer({ noDelay: true }, (socket) =>
    NRA_PERSONALITY.serve(socket.on('error', socket.destroy), bench),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

function cpuMsOf(pid: number): number {
  const [userTicks, systemTicks] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ').slice(13, 15);
  return (Number(userTicks) + Number(systemTicks)) * MS_PER_TICK;
}

async function measureLoad(folder: string, moreCarriers: number) {
  const analyzer = await crowdedAnalyzer(moreCarriers);
  const instrument = `nra://127.0.0.1:${analyzer.address().port}`;
  const station = await startClearsky('serve', '--instrument', instrument, '--port', '0', '--data', folder);
  const page = await newPage();
  try {
    await page.goto(`${station.url}/#spectrum`);
    await expect(page.getByTestId('sweep-settings')).toContainText('25,517 points', { timeout: 20_000 });
    await sleep(5000);
    await page.getByRole('button', { name: /^Learn/ }).click();
    await sleep(WARM_UP_MS);

    const metrics = async () => (await fetch(`${station.url}/metrics`)).text();
    const sweeps = async () => Number(/^clearsky_\w*sweeps_total.* (\d+)$/m.exec(await metrics())[1]);
    const [sweepsBefore, cpuBeforeMs] = [await sweeps(), cpuMsOf(station.pid)];
    await sleep(MEASURED_MS);
    const percent = (100 * (cpuMsOf(station.pid) - cpuBeforeMs)) / MEASURED_MS;
    const sweepsPerSecond = (((await sweeps()) - sweepsBefore) * 1000) / MEASURED_MS;
    const planned = (await metrics()).match(/^clearsky_carrier_es/gm).length;
    report('planned carriers that are measured', planned, { atLeast: 14 + moreCarriers });
    report('sweeps a second', sweepsPerSecond, { atLeast: 4.8 });
    report('station, percent of a core', percent, { atMost: 15 });
  } finally {
    await Promise.all([page.close(), station.stop()]);
    analyzer.close();
  }
}

try {
  console.log('From the command to the first trace on the screen, in an open browser');
  const timesMs = [];
  for (let start = 0; start < STARTS; start++)
    await withDataFolder(async (folder) => void timesMs.push(await timeStart(folder)));
  report(`ms, median of ${STARTS}`, timesMs.sort((a, b) => a - b)[STARTS >> 1], { atMost: 2000 });

  if (process.platform !== 'linux') console.log('The processor time is measured only on Linux.');
  else
    for (const [words, moreCarriers] of [
      ['the demo’s carriers', 0],
      ['ten times as many', 144],
    ]) {
      console.log(`25,517 points over TCP, measured, logged and shown, with ${words}`);
      await withDataFolder((folder) => measureLoad(folder, moreCarriers));
    }
} finally {
  await browser.close();
}
