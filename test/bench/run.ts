import { spawnSync } from 'node:child_process';

const BENCHMARKS = [
  'analysis',
  'interface',
  'viewers',
  'alarms',
  'fades',
  'peaking',
  'identify',
  'antenna',
  'trends',
  'spectra',
  'logging',
  'crashes',
  'export',
  'constellation',
  'scope',
  'scope-screen',
  'load',
  'healthy-day',
];
// `soak` and `soak-week` take most of an hour between them, so they run only by name.

// One at a time and each in a process of its own, so that none disturbs another's timing.
const chosen = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
for (const name of chosen) {
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', `test/bench/${name}.ts`], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
