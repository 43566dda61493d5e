import { Feed } from '@main/api/feed';
import { History } from '@main/history/history';
import { Station } from '@main/monitoring/station';

/** A station with no application around it. `stop` lets the clock run for as long as a sweep may take. */
export function startOwnStation({ clock, connect, setup, file = ':memory:' }) {
  const history = new History(file, 'own', clock);
  const station = new Station({
    kind: 'own',
    clock,
    connect,
    history,
    feed: new Feed(),
    prepare: () => setup,
  });
  async function stop(sweepMs: number) {
    await Promise.all([station.stop(), clock.advance(sweepMs)]);
    history.close();
  }
  return { station, stop };
}
