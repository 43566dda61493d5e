/** The cost of logging 200 carriers, and the longest that pruning them holds the thread. */
import { join } from 'node:path';
import { History } from '@main/history/history';
import { prunePass } from '@main/history/retention/prune-pass';
import { takeSlice } from '@main/history/retention/slices';
import type { Reading } from '@shared/history/quantities';
import { DEFAULT_RETENTION } from '@shared/history/retention';
import { DAY_MS } from '@shared/time/durations';
import { ManualClock } from '../support/manual-clock';
import { withDataFolder } from './data-folder';
import { report } from './report';

const [SECONDS, SWEEPS_A_SECOND] = [300, 5];
const READINGS = Array.from({ length: 200 }, (_, index) => ({
  id: `path/${index}`,
  name: `Carrier ${index}`,
})).flatMap((subject) =>
  (['carrier.center', 'carrier.symbol-rate', 'carrier.power', 'carrier.esn0'] as const).map(
    (quantity): Reading => ({ subject, quantity, value: 12.34 }),
  ),
);

console.log('Logging');
await withDataFolder(async (folder) => {
  const clock = new ManualClock();
  const history = new History(join(folder, 'carriers.sqlite'), 'own', clock);
  const before = process.cpuUsage();
  for (let sweep = 0; sweep < SECONDS * SWEEPS_A_SECOND; sweep++) {
    history.log(clock.nowMs(), READINGS, false);
    await clock.advance(1000 / SWEEPS_A_SECOND);
  }
  const { user, system } = process.cpuUsage(before);
  const count = () => history.db.prepare('SELECT count(*) FROM readings').pluck().get();
  if (count() !== READINGS.length * SECONDS * SWEEPS_A_SECOND)
    throw new Error(`Only ${count()} were logged.`);
  report(
    'logging 4 quantities of 200 carriers 5 times a second, % of a core',
    (user + system) / SECONDS / 1e4,
    {
      atMost: 10,
    },
  );

  const retention = { ...DEFAULT_RETENTION, days: { ...DEFAULT_RETENTION.days, readings: 1 } };
  const steps = prunePass(history.db, { retention, kept: [], nowMs: clock.nowMs() + 2 * DAY_MS }, () => {});
  let longestMs = 0;
  for (let done = false; !done;) {
    const startMs = performance.now();
    done = takeSlice(history.db, steps);
    longestMs = Math.max(longestMs, performance.now() - startMs);
  }
  if (count() !== 0) throw new Error(`${count()} readings were not pruned.`);
  report('longest slice while pruning them, ms', longestMs, { atMost: 100 });
  history.close();
});
