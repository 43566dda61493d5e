import { LinkError } from '@main/instruments/analyzer';
import { SimulatedAnalyzer } from '@main/simulator/analyzer/simulated-analyzer';
import { pause } from '@main/system-clock';
import { modelAnalyzer } from './any-analyzer';

/** The simulator's analyzer with no socket or protocol between, so that an hour takes seconds. */
export function connectDirectly(sky, clock, seed, sweepMsOf) {
  const analyzer = new SimulatedAnalyzer(sky, clock, seed);
  const checkLink = () => {
    if (sky.scenario === 'analyzer-dropout') throw new LinkError('The link was closed.');
  };
  async function sweep(request) {
    analyzer.tune(request);
    await pause(clock, sweepMsOf(request));
    checkLink();
    const { startHz, stepHz, levelsDbm: levels, overloaded } = analyzer.lastSweep();
    const applied = analyzer.settings;
    const settings = {
      rbwHz: applied.rbwHz,
      noiseBandwidthHz: null,
      detector: 'rms',
      averaging: 'power',
      averageCount: 1,
    };
    return {
      applied,
      adjustments: [],
      trace: { startHz, stepHz, levels, unit: 'dBm', settings, overloaded, timeMs: clock.nowMs() },
    };
  }
  return async () => {
    checkLink();
    return modelAnalyzer(sweep);
  };
}
