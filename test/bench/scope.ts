// The memory and time that `scope` takes on 1 GB files. Needs the build.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { burstSignal, frames } from '../support/burst-signal';
import { report } from './report';

const FILE_BYTES = 2 ** 30;
const PRINT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';
const folder = mkdtempSync(join(tmpdir(), 'clearsky-bench-'));

function measure(name: string, pieceAt: (index: number) => Float32Array, bursts: number) {
  const path = join(folder, 'large.cf32');
  const file = openSync(path, 'w');
  for (let [index, written] = [0, 0]; written < FILE_BYTES; index++)
    written += writeSync(file, pieceAt(index));
  closeSync(file);
  const line = ['--import', PRINT_USAGE, 'bin/clearsky.js', 'scope', path, '--sample-rate', '32M', '--json'];
  const { stdout, stderr } = spawnSync(process.execPath, line, { encoding: 'utf8', maxBuffer: 2 ** 26 });
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr);
  report(`${name}: bursts`, JSON.parse(stdout).bursts.length, { atLeast: bursts, atMost: bursts });
  report(`${name}: peak memory, MB`, (maxRSS * 1024) / 1e6, { atMost: 300 });
  report(`${name}: processor time, s`, (userCPUTime + systemCPUTime) / 1e6, { atMost: 60 });
}

try {
  const tdma = burstSignal(
    frames(
      [
        [6000, 96, 25],
        [9000, 64, 15],
        [7000, 128, 20],
      ],
      8,
      48,
    ),
  );
  measure('1 GB of TDMA', () => tdma, 10_000);

  // A prime, so that the repeated noise does not fall in step with the search.
  const count = 1_000_003;
  const narrow = { count, samplesPerSymbol: 200, frequency: 0.125, rise: 200 };
  const quiet = burstSignal({ ...narrow, bursts: [] });
  const busy = burstSignal({ ...narrow, bursts: [{ from: 1000, to: count - 1000, levelDb: -5 }], seed: 2 });
  measure('1 GB with weak narrow bursts', (index) => (index % 16 === 8 ? busy : quiet), 8);
} finally {
  rmSync(folder, { recursive: true });
}
