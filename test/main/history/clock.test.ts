import { join } from 'node:path';
import { gapsIn } from '@main/history/tables/gaps';
import { History } from '@main/history/history';
import { trendGaps } from '@main/history/trends/trend-gaps';
import { expect, onTestFinished, test } from 'vitest';
import { ManualClock } from '../../support/manual-clock';
import { SocketClock } from '../../support/socket-clock';
import { openStation, temporaryFolder } from '../../support/station-bench';

const HOUR = 3_600_000;
const ALWAYS = { fromMs: 0, toMs: 1e15 };

/** The values count up, so their order is the order in which they were taken. */
function open(clock = new ManualClock(), file = join(temporaryFolder(), 'history.sqlite')) {
  const history = new History(file, 'own', clock);
  onTestFinished(() => void (history.db.open && history.close()));
  let value = 0;
  return {
    ...{ history, clock, file },
    values: (table) => history.db.prepare(`SELECT value FROM ${table} ORDER BY time_ms`).pluck().all(),
    async logFor(seconds) {
      for (let second = 0; second < seconds; second++) {
        history.log(
          clock.nowMs(),
          [{ subject: { id: 'p', name: '' }, quantity: 'fade.depth', value: value++ }],
          false,
        );
        await clock.advance(1000);
      }
    },
  };
}

test.each([3300, 20_300])('a clock set back by %i ms mixes nothing and loses nothing', async (stepMs) => {
  const { history, clock, logFor, values } = open();
  await logFor(30);
  clock.step(-stepMs);
  await logFor(30);
  const logged = values('readings');
  expect(logged).toEqual(logged.toSorted((a, b) => a - b));
  expect(values('repeated_readings')).toHaveLength(Math.ceil(stepMs / 1000));
  expect(logged.length + values('repeated_readings').length).toBe(60);
  expect(gapsIn(history.db, ALWAYS)).toMatchObject([
    { cause: expect.stringMatching(/set back by (3|20) s/) },
  ]);
});

test.each([false, true])('logging goes on after a far-future clock (restart: %s)', async (restart) => {
  let bench = open();
  const { clock, file } = bench;
  await bench.logFor(5);
  clock.step(1e12);
  await bench.logFor(5);
  if (restart) bench.history.close();
  clock.step(-1e12);
  if (restart) bench = open(clock, file);
  const fromMs = clock.nowMs();
  await bench.logFor(5);
  expect(bench.values('readings')).toHaveLength(15);
  expect(gapsIn(bench.history.db, { fromMs, toMs: clock.nowMs() })).toEqual([]);
  expect(trendGaps(bench.history.db, 'a', { fromMs, toMs: clock.nowMs() }, clock.nowMs())).toEqual([]);
});

test('a new session begins where the last one ends', async () => {
  const { history, logFor } = open();
  await logFor(2);
  history.beginNewSession();
  await logFor(2);
  const [first, second] = history.db.prepare('SELECT * FROM sessions').all();
  expect([second.start_ms, history.sessionId, history.repeatsUntilMs]).toEqual([first.end_ms, '2', null]);
});

test.each([0, HOUR])(
  'sleep leaves a gap and no fade, with the monotonic clock running on by %i ms',
  async (runsOnMs) => {
    const clock = new SocketClock();
    const { nowMs, monotonicMs } = clock;
    let slept = 0;
    clock.nowMs = () => nowMs() + slept * HOUR;
    clock.monotonicMs = () => monotonicMs() + slept * runsOnMs;
    const { app, rows } = await openStation({ clock });
    await clock.advance(4000);
    slept = 1;
    await clock.advance(6000);
    const { db } = app.station.history;
    const [gap, ...others] = gapsIn(db, ALWAYS);
    expect(gap.cause).toMatch(/slept.* 1 h 0 min/);
    expect((gap.endMs - gap.startMs) / HOUR).toBeCloseTo(1, 3);
    expect(trendGaps(db, 'a', ALWAYS, clock.nowMs())).toEqual([
      { startMs: gap.startMs, endMs: gap.endMs, off: true },
    ]);
    expect([others, rows('fade_events'), rows('alarms')]).toEqual([[], [], []]);
  },
);
