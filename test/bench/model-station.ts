import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LinkError } from '@main/instruments/analyzer';
import { pause } from '@main/system-clock';
import { emptyPlan, newCarrier } from '@shared/plan/plan';
import { setupSchema } from '@shared/setup/setup';
import { modelAnalyzer } from '../support/any-analyzer';
import { ManualClock } from '../support/manual-clock';
import { startOwnStation } from '../support/own-station';
import { N0_DBM_PER_HZ, Random, synthesize } from '../support/synthetic-trace';

/** A whole station, from sweep to SQLite, on a model analyzer and a simulated clock. */

const LOOKS = 8;
const BEACON = { frequencyHz: 1452e6, cn0DbHz: 52, eirpDbw: 10 };
const UPLINK = { centerHz: 1200e6, symbolRateHz: 5e6, rollOff: 0.2, cnDb: 45 };
const TRANSPONDERS_HZ = [1480e6, 1520e6, 1560e6, 1600e6, 1640e6];
const PEDESTAL_DB = 1.5;
const DAY_MS = 86_400_000;

const rippleDb = (hz) =>
  0.4 * Math.sin((2 * Math.PI * (hz - BEACON.frequencyHz)) / 90e6) - (hz - BEACON.frequencyHz) / 400e6;
const pedestalDb = (hz) =>
  TRANSPONDERS_HZ.some((centerHz) => Math.abs(hz - centerHz) < 18e6) ? PEDESTAL_DB : 0;

/** Ten to a transponder, with the top 3 MHz of each left free. */
function fiftyCarriers() {
  const random = new Random(50);
  return TRANSPONDERS_HZ.flatMap((transponderHz) =>
    Array.from({ length: 10 }, (_, slot) => ({
      centerHz: transponderHz - 16.2e6 + 3.25e6 * slot,
      symbolRateHz: random.pick([1e6, 1.5e6, 2e6, 2.2e6]),
      rollOff: random.pick([0.2, 0.25, 0.35]),
      cnDb: random.uniform(9, 16),
    })),
  );
}

function planFor(carriers) {
  return {
    ...emptyPlan(),
    beaconEirpDbw: BEACON.eirpDbw,
    transponders: TRANSPONDERS_HZ.map((centerHz, index) => ({
      id: `t${index}`,
      name: `T${index}`,
      centerHz,
      bandwidthHz: 36e6,
      watched: true,
    })),
    carriers: carriers.map((carrier, index) => {
      const powerDbm =
        N0_DBM_PER_HZ +
        rippleDb(carrier.centerHz) +
        PEDESTAL_DB +
        carrier.cnDb +
        10 * Math.log10(carrier.symbolRateHz);
      const eirpDbw = BEACON.eirpDbw + powerDbm - (N0_DBM_PER_HZ + BEACON.cn0DbHz);
      const booked = {
        id: `c${index}`,
        transponderId: `t${Math.floor(index / 10)}`,
        modcod: 'DVB-S2 QPSK 3/4',
      };
      return { ...newCarrier(`C${index}`, carrier), ...booked, powerDbm, eirpDbw };
    }),
  };
}

const PATH = { instrumentId: 'model', loHz: 0, inverted: false, levelOffsetDb: 0 };
const SETUP = setupSchema.parse({
  site: { name: '', latitudeDeg: null, longitudeDeg: null, heightM: null },
  instruments: [{ id: 'model', name: 'Model', url: 'nra://127.0.0.1', startupCommands: [], enabled: true }],
  paths: [
    {
      ...{ ...PATH, id: 'rx', name: 'Rx', direction: 'receive', satellite: '' },
      view: { centerHz: 1555e6, spanHz: 220e6, rbwHz: 100e3, vbwHz: null, referenceLevelDbm: 0, averages: 8 },
      beacon: { frequencyHz: BEACON.frequencyHz, searchSpanHz: 100e3 },
    },
    {
      ...{ ...PATH, id: 'tx', name: 'Tx', direction: 'transmit', referenceLevelDbm: 0 },
      uplinks: [{ id: 'up', name: 'Up', centerHz: UPLINK.centerHz, bandwidthHz: 6e6, shoulderLimitDb: 26 }],
    },
  ],
});

function healthySky() {
  return {
    carriers: fiftyCarriers(),
    tones: [],
    beaconDb: 0,
    shoulderDb: 36,
    overloaded: false,
    linkUp: true,
  };
}

function meanTrace(sky, { centerHz, spanHz, rbwHz }) {
  const grid = {
    startHz: centerHz - spanHz / 2,
    stepHz: rbwHz / 2,
    points: Math.round((2 * spanHz) / rbwHz) + 1,
    rbwHz,
    averages: Infinity,
  };
  if (centerHz < 1300e6) {
    // Flat across both side channels. The centre channel's mean is 5/6 of the carrier's top.
    const regrowth = {
      ...UPLINK,
      symbolRateHz: 16e6,
      rollOff: 0.1,
      cnDb: UPLINK.cnDb - 0.79 - sky.shoulderDb,
    };
    return synthesize({ ...grid, carriers: [UPLINK, regrowth] });
  }
  const beacon = {
    frequencyHz: BEACON.frequencyHz,
    snDb: BEACON.cn0DbHz + sky.beaconDb - 10 * Math.log10(1.0645 * rbwHz),
  };
  const carriers = spanHz > 1e6 ? sky.carriers : [];
  return synthesize({
    ...grid,
    carriers,
    tones: [beacon, ...sky.tones],
    gainDb: rippleDb,
    floorDb: pedestalDb,
  });
}

export function startModelStation(sweepMs: number, seed: number) {
  const clock = new ManualClock();
  const random = new Random(seed);
  const folder = mkdtempSync(join(tmpdir(), 'clearsky-bench-'));
  let sky = healthySky();
  const means = new Map();
  /** The longest time between two sweeps of each job: one visit of the schedule. */
  const visits = new Map<string, { lastMs: number; longestMs: number }>();

  async function sweep(request) {
    const seen = sky;
    await pause(clock, sweepMs);
    if (!sky.linkUp) throw new LinkError('The link was closed.');
    const job = request.centerHz < 1300e6 ? 'transmit' : request.spanHz > 1e6 ? 'wide' : 'beacon';
    const nowMs = clock.monotonicMs();
    const { lastMs = nowMs, longestMs = 0 } = visits.get(job) ?? {};
    visits.set(job, { lastMs: nowMs, longestMs: Math.max(longestMs, nowMs - lastMs) });

    if (means.get(job)?.sky !== seen) means.set(job, { sky: seen, trace: meanTrace(seen, request) });
    const { trace } = means.get(job);
    // The receiver's gain wanders by 1 dB in a day, and scintillates.
    const gainDb =
      job === 'transmit' ? 0 : 0.5 * Math.sin((2 * Math.PI * nowMs) / DAY_MS) + 0.15 * Math.sin(nowMs / 1700);
    // Gamma noise by Wilson and Hilferty. A strong tone scatters less, by the root of twice its noise share.
    const noiseDb = () => 30 * Math.log10(1 - 1 / (9 * LOOKS) + random.gaussian() / (3 * Math.sqrt(LOOKS)));
    const floorDbm = N0_DBM_PER_HZ + 10 * Math.log10(1.0645 * request.rbwHz);
    const share = (level) =>
      job === 'beacon' ? Math.min(1, Math.sqrt(2 / 10 ** ((level - floorDbm) / 10))) : 1;
    const levels = trace.levels.map((level) => level + gainDb + share(level) * noiseDb());
    const settings = { ...trace.settings, averageCount: 1 };
    return {
      applied: request,
      adjustments: [],
      trace: { ...trace, levels, settings, overloaded: seen.overloaded, timeMs: clock.nowMs() },
    };
  }

  const connect = async () => {
    if (!sky.linkUp) throw new LinkError('The link was refused.');
    return modelAnalyzer(sweep);
  };
  const { station, stop } = startOwnStation({
    clock,
    connect,
    setup: SETUP,
    file: join(folder, 'history.sqlite'),
  });
  station.plans.replace({ rx: planFor(sky.carriers) });
  const raised = [];
  station.alarms.subscribe(({ type, alarm }) => type === 'raised' && raised.push(alarm));

  return {
    clock,
    station,
    raised,
    visitMs: (job: string) => visits.get(job)!.longestMs,
    /** A sweep that is under way still shows the sky as it was. */
    change(edit) {
      sky = structuredClone(sky);
      edit(sky);
    },
    async stop() {
      await stop(sweepMs);
      rmSync(folder, { recursive: true });
    },
  };
}
