import { fork } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { STATION_FLAGS } from '../../bin/runtime.js';
import { browserOptions } from '../e2e/support/browser';
import { withDataFolder } from './data-folder';
import { pageMemory } from './page-memory';
import { report } from './report';

/** Each fault is watched on a screen that shows it. Every round ends calm, on the same screen. */
const ROUND = [
  ['passing-rain', 'fade'],
  ['overdriven-amplifier', 'transmit'],
  ['analyzer-dropout', 'overview'],
  ['interferer', 'spectrum'],
  ['carrier-loss', 'alarms'],
  ['cloudburst', 'sessions'],
  ['lnb-jump', 'align'],
  ['clear-sky', 'spectrum'],
];
const WARM_UP_ROUNDS = 2;

/** `faultMs` is how long each fault lasts; what is left of its share of a round is clear sky. */
export async function soak(time: 'real' | 'simulated', rounds: number, roundMs: number, faultMs: number) {
  await withDataFolder(async (folder) => {
    const station = fork('test/bench/soaked-station.ts', [folder, time], {
      execArgv: [...STATION_FLAGS, '--import', 'tsx', '--expose-gc'],
    });
    const exited = once(station, 'exit');
    const answer = async () =>
      (
        await Promise.race([
          once(station, 'message'),
          exited.then(() => Promise.reject(new Error('The station died.'))),
        ])
      )[0];
    const ask = (message) => (station.send(message), answer());
    const browser = await chromium.launch(browserOptions);
    try {
      const { url } = await answer();
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      const complaints = [];
      page
        .on('pageerror', (error) => complaints.push(error.message))
        .on('console', (message) => complaints.push(message.text()));
      const devTools = await page.context().newCDPSession(page);
      await devTools.send('Performance.enable');
      await page.goto(`${url}/#spectrum`);
      await page.getByRole('button', { name: '1 min' }).click();
      const pageResidentMb = await pageMemory(browser);

      const samples = [];
      for (let round = 1; round <= rounds; round++) {
        for (const [scenario, screen] of ROUND) {
          await page.evaluate(`location.hash = '${screen}'`);
          await ask({ scenario, forMs: faultMs });
          await ask({ scenario: 'clear-sky', forMs: roundMs / ROUND.length - faultMs });
        }
        await devTools.send('HeapProfiler.collectGarbage');
        const metrics = Object.fromEntries(
          (await devTools.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]),
        );
        samples.push({
          ...(await ask({})),
          pageMb: metrics.JSHeapUsedSize / 1e6,
          pageResidentMb: pageResidentMb('VmRSS'),
          nodes: metrics.Nodes,
          listeners: metrics.JSEventListeners,
        });
        console.log(
          `    round ${round}: ${Object.entries(samples.at(-1))
            .map(([name, value]) => `${name} ${+value.toFixed(1)}`)
            .join(', ')}`,
        );
      }

      // The lowest of each half, since one sample may catch work under way.
      const settled = samples.slice(WARM_UP_ROUNDS);
      const least = (part, name) => Math.min(...part.map((sample) => sample[name]));
      const growth = (name) => least(settled.slice(-2), name) - least(settled.slice(0, 2), name);
      report('station, growth of heap and buffers in MB', growth('heapMb'), { atMost: 3 });
      report('station, growth of resident memory in MB', growth('residentMb'), { atMost: 30 });
      report('station, more timers and sockets', growth('handles'), { atMost: 1 });
      report('station, more open files', growth('files'), { atMost: 0 });
      report('page, growth of heap in MB', growth('pageMb'), { atMost: 3 });
      if (process.platform === 'linux')
        report('page, growth of resident memory in MB', growth('pageResidentMb'), { atMost: 30 });
      report('page, more DOM nodes', growth('nodes'), { atMost: 100 });
      report('page, more listeners', growth('listeners'), { atMost: 10 });
      report('messages on the console', complaints.length, { atMost: 0 });
      // A station that had stopped would leak nothing either.
      report('alarms raised in the last round', samples.at(-1).raised - samples.at(-2).raised, {
        atLeast: 4,
      });
      console.log([...new Set(complaints)].join('\n'));
    } finally {
      await browser.close();
      station.kill();
      await exited;
    }
  });
}
