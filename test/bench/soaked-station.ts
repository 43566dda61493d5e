import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { getHeapSpaceStatistics } from 'node:v8';
import { Application } from '@main/application';
import { prepareListening } from '@main/hosts/web/listening';
import { startWebHost } from '@main/hosts/web/web-host';
import { Sky } from '@main/simulator/sky/sky';
import { systemClock } from '@main/system-clock';
import { connectDirectly } from '../support/direct-analyzer';
import { ManualClock } from '../support/manual-clock';

// The demo station of a soak, in a process of its own so that its memory is its own.
const SIMULATED_SWEEP_MS = 15_000;

const [dataFolder, time] = process.argv.slice(2);
const clock = time === 'real' ? systemClock : new ManualClock();
const sky = time === 'real' ? null : new Sky(clock, 'clear-sky', 1);
const connect = sky ? connectDirectly(sky, clock, 1, () => SIMULATED_SWEEP_MS) : undefined;
const app = await Application.open({ dataFolder, clock, demo: true, connect });

// The browser lives in real time, so the pings and the rate limits that it meets must too.
const inRealTime = new Proxy(app, {
  get: (target, key) =>
    key === 'clock'
      ? systemClock
      : typeof target[key] === 'function'
        ? target[key].bind(target)
        : target[key],
});
const listening = prepareListening(
  { host: '127.0.0.1', port: 0, names: [], signInOnLoopback: false },
  app.sharing.accounts,
  '',
);
const web = await startWebHost(inRealTime, {
  listening,
  rendererFolder: `${process.cwd()}/out/renderer`,
  localLevel: 'owner',
});

let raised = 0;
app.station.alarms.subscribe(({ type }) => (raised += Number(type === 'raised')));

function measure() {
  // Buffers are freed only by the second.
  gc();
  gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  return {
    heapMb: (heapUsed + external) / 1e6,
    residentMb: rss / 1e6,
    youngMb: getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_size / 1e6,
    handles: process.getActiveResourcesInfo().filter((kind) => kind !== 'Immediate').length,
    files: process.platform === 'linux' ? readdirSync('/proc/self/fd').length : 0,
    sweeps: app.state.links[0].sweeps,
    raised,
  };
}

process.on('message', async ({ scenario, forMs }) => {
  if (!scenario) return process.send(measure());
  (sky ?? app).setScenario(scenario);
  await (sky ? clock.advance(forMs) : sleep(forMs));
  app.station.alarms.acknowledge(
    app.state.alarms.map(({ id }) => id),
    { by: 'Soak', note: '' },
  );
  process.send({});
});
process.on('disconnect', () => process.exit());
process.send({ url: web.url });
