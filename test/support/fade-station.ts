import { fadeEventsIn } from '@main/history/tables/fade-events';
import { Ambience } from '@main/simulator/sky/ambience';
import { conditionsAt } from '@main/simulator/sky/conditions';
import { signalIn } from '@main/simulator/sky/sky';
import { setupSchema } from '@shared/setup/setup';
import { connectDirectly } from './direct-analyzer';
import { ManualClock } from './manual-clock';
import { startOwnStation } from './own-station';

/** A whole station under the simulator's sky, with no socket between, so that an hour takes seconds. */

const WIDE_SWEEP_MS = 300;
/** A retune and a sweep. */
const BEACON_SWEEP_MS = 150;

const SETUP = setupSchema.parse({
  site: { name: '', latitudeDeg: null, longitudeDeg: null, heightM: null },
  instruments: [{ id: 'model', name: 'Model', url: 'nra://127.0.0.1', startupCommands: [], enabled: true }],
  paths: [
    {
      ...{ id: 'rx', name: 'Rx', direction: 'receive', instrumentId: 'model', satellite: 'One' },
      ...{ loHz: 10e9, inverted: false, levelOffsetDb: 0 },
      view: {
        centerHz: 11_300e6,
        spanHz: 50e6,
        rbwHz: 1e6,
        vbwHz: null,
        referenceLevelDbm: -10,
        averages: 8,
      },
      beacon: { frequencyHz: 11_452e6, searchSpanHz: 100e3 },
    },
  ],
});

/** `story` gives what differs from clear sky at each second; `extra` may add to the signal. The beacon has 50 dBHz. */
export function startFadeStation(story, { seed = 1, extra = (signal, timeS) => (void timeS, signal) } = {}) {
  const clock = new ManualClock();
  const ambience = new Ambience(seed);
  const signalAt = (ms) => {
    const conditions = { ...conditionsAt('uplink-off-air', 0), beaconDb: -2, ...story(ms / 1000) };
    return extra(signalIn(conditions, ambience, ms / 1000), ms / 1000);
  };
  const connect = connectDirectly({ signalAt }, clock, seed, (request) =>
    request.spanHz > 10e6 ? WIDE_SWEEP_MS : BEACON_SWEEP_MS,
  );
  const { station, stop } = startOwnStation({ clock, connect, setup: SETUP });
  const { history } = station;
  const startMs = clock.nowMs();

  return {
    clock,
    station,
    startMs,
    beacon: () => station.job('rx/beacon').result,
    /** Calls back once a second with the result and the time. */
    async runUntil(endS, each = (result, timeS) => void [result, timeS]) {
      while (clock.monotonicMs() < 1000 * endS) {
        await clock.advance(1000);
        each(station.job('rx/beacon').result, clock.monotonicMs() / 1000);
      }
    },
    events() {
      history.flush();
      return fadeEventsIn(history.db, 'rx', true, { fromMs: 0, toMs: Infinity }, 1000).reverse();
    },
    stop: () => stop(WIDE_SWEEP_MS),
  };
}
