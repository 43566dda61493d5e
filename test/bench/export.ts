import { statSync } from 'node:fs';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { modelHistory, type ModelSeries } from '../support/model-history';
import { Random } from '../support/synthetic-trace';
import { withDataFolder } from './data-folder';
import { report } from './report';

const ROWS = 1_100_000;
const PRINT_PEAK = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;

/** The whole process's peak resident memory, with its worker. */
function run(...args: string[]) {
  const startMs = performance.now();
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--import', PRINT_PEAK, 'out/main/cli.js', 'export', ...args],
    { encoding: 'utf8' },
  );
  if (status !== (args.includes('none') ? 2 : 0)) throw new Error(stderr);
  return {
    peakMb: (Number(stdout.trim().split('\n').at(-1)) * 1024) / 1e6,
    seconds: (performance.now() - startMs) / 1000,
  };
}

console.log(`Export of ${ROWS} rows of four quantities`);
await withDataFolder(async (folder) => {
  const random = new Random(1);
  const series = Object.entries({ level: -83, n0: -135, cn0: 52, attenuation: 0 }).map(
    ([name, mean]) => ['down', 'Downlink', `beacon.${name}`, () => mean + random.gaussian()] as ModelSeries,
  );
  modelHistory(folder, series, ROWS).close();
  // Loads the same code and opens the history, but starts no worker.
  const idle = run('--data', folder, '--session', 'none', '--out', join(folder, 'nothing'));
  for (const format of ['csv', 'xlsx', 'json']) {
    const out = join(folder, `export.${format}`);
    const { peakMb, seconds } = run('--data', folder, '--format', format, '--out', out);
    const what = `${format}, ${(statSync(out).size / 1e6).toFixed(0)} MB in ${seconds.toFixed(0)} s`;
    report(`${what}, extra memory in MB`, peakMb - idle.peakMb, { atMost: 100 });
  }
});
