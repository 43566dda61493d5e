import { lookAngles } from '@shared/pointing/look-angles';
import { toRfTrace, type Conversion } from '@shared/setup/frequency-conversion';
import { UNKNOWN_SETTINGS, type Trace } from '@shared/spectrum/trace';
import type { Clock } from '@shared/time/clock';
import { Ambience } from '../simulator/sky/ambience';
import { conditionsAt } from '../simulator/sky/conditions';
import { PEAKED_DISH } from '../simulator/sky/dish';
import { SimulatedAnalyzer } from '../simulator/analyzer/simulated-analyzer';
import { signalIn } from '../simulator/sky/sky';
import { NEIGHBOUR, SATELLITE_LONGITUDE_DEG, SITE } from '../simulator/sky/station-plan';
import type { SpectrumLibrary } from './spectrum-library';

/** Not the running simulator's, so that noise and drift differ as on another day. */
const SEED = 7919;
const SETTINGS = { centerHz: 1535e6, spanHz: 190e6, rbwHz: 100e3, vbwHz: 10e3, referenceLevelDbm: -10 };
const SATELLITES = { 'Demo satellite': SATELLITE_LONGITUDE_DEG, 'Demo neighbour': NEIGHBOUR.longitudeDeg };

function sweepOf(longitudeDeg: number): Trace {
  const { azimuthDeg, elevationDeg, skewDeg } = lookAngles(SITE, longitudeDeg);
  const dish = { ...PEAKED_DISH, azimuthDeg, elevationDeg, skewDeg };
  const signal = signalIn(conditionsAt('clear-sky', 0), new Ambience(SEED), 0, dish);
  let elapsedMs = 0;
  const clock: Clock = { nowMs: () => elapsedMs, monotonicMs: () => elapsedMs, after: () => () => undefined };
  const analyzer = new SimulatedAnalyzer({ signalAt: () => signal }, clock, SEED);
  analyzer.tune(SETTINGS);
  elapsedMs = 1000;
  const { startHz, stepHz, levelsDbm, overloaded } = analyzer.lastSweep()!;
  const settings = { ...UNKNOWN_SETTINGS, rbwHz: SETTINGS.rbwHz };
  return { startHz, stepHz, levels: levelsDbm, unit: 'dBm', settings, overloaded, timeMs: null };
}

/** Sweeps the simulated sky with a dish aimed at each of its satellites. */
export function addDemoSpectra(library: SpectrumLibrary, lnb: Conversion): void {
  for (const [satellite, longitudeDeg] of Object.entries(SATELLITES))
    library.add({ satellite, note: `${longitudeDeg}° E` }, toRfTrace(lnb, sweepOf(longitudeDeg)), null);
}
