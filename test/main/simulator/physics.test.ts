import { mean } from '@shared/statistics';
import { describe, expect, test } from 'vitest';
import { detect } from '@main/simulator/analyzer/detector';
import { Random } from '@main/simulator/random';
import { type InputSignal, raisedCosine, thirdOrderProduct } from '@main/simulator/sky/signals';
import { SimulatedAnalyzer, type SimulatedSweep } from '@main/simulator/analyzer/simulated-analyzer';
import { Sky } from '@main/simulator/sky/sky';
import type { ScenarioName } from '@shared/instruments/scenarios';
import type { AppliedSettings } from '@shared/instruments/sweep-settings';
import { fromDb, toDb } from '@shared/units/decibels';
import { expectWithin } from '../../support/expect-within';
import { ManualClock } from '../../support/manual-clock';

const variance = (values: number[]): number => mean(values.map((value) => value ** 2)) - mean(values) ** 2;

describe('the detector', () => {
  const SILENCE: InputSignal = { floorMwPerHz: () => 0, floorPowerMw: 0, bands: [], tones: [] };

  /** Powers on a grid centred on 0 Hz, with an RBW of 1 kHz. */
  function powersMw(
    signal: Partial<InputSignal>,
    stepHz: number,
    pointCount: number,
    looks: number,
  ): number[] {
    const grid = { startHz: (-stepHz * (pointCount - 1)) / 2, stepHz, pointCount };
    const settings = { rbwHz: 1e3, looks, ownNoiseMwPerHz: 1e-20 };
    return [...detect({ ...SILENCE, ...signal }, grid, settings, new Random(1))].map(fromDb);
  }

  test.each([
    [0, 8],
    [0, 80],
    [0.5, 8],
    [20, 8],
  ])(
    'a tone %d times the noise over %d looks has mean S + N and variance (N² + 2SN) / looks',
    (snr, looks) => {
      const signal = { floorMwPerHz: () => 1 / 1064.5, tones: [{ frequencyHz: 0, powerMw: snr }] };
      const powers = powersMw(signal, 1e-6, 40_000, looks);
      expectWithin(mean(powers) / (1 + snr), 1, 0.01);
      expectWithin((variance(powers) * looks) / (1 + 2 * snr), 1, 0.04);
    },
  );

  test('a tone traces the Gaussian filter: 3 dB down at half the RBW and 12 dB at one RBW', () => {
    const levels = powersMw({ tones: [{ frequencyHz: 0, powerMw: 1 }] }, 500, 5, 8).map(toDb);
    [-12.04, -3.01, 0, -3.01, -12.04].forEach((level, index) => expectWithin(levels[index]!, level, 0.01));
  });

  test.each([100, 3e3, 50e3, 500e3])('the filter conserves the power of a carrier of %d sym/s', (rateHz) => {
    const powers = powersMw(
      { bands: [{ centerHz: 123, powerMw: 1, shape: raisedCosine(rateHz, 0.2) }] },
      500,
      2001,
      1e8,
    );
    expectWithin((mean(powers) * 2001 * 500) / 1064.5, 1, 0.005);
  });

  test('the third-order product of a flat spectrum is the density of a sum of three uniform variables', () => {
    const flat = raisedCosine(1, 0.02);
    const product = thirdOrderProduct([flat, flat, flat]);
    expectWithin(product.densityAt(0), 3 / 4, 0.005);
    expectWithin(product.densityAt(-0.5), 1 / 2, 0.005);
    expectWithin(product.densityAt(1), 1 / 8, 0.005);
    expect(product.densityAt(1.6)).toBe(0);
  });
});

describe('the station', () => {
  type View = SimulatedSweep & { densityDb(centerHz: number, widthHz: number): number };
  const BEACON = { centerHz: 1452e6, spanHz: 100e3, rbwHz: 2e3, vbwHz: 20 };
  const DOWNLINK = { centerHz: 1540e6, spanHz: 200e6, rbwHz: 100e3, vbwHz: 1e3 };
  const UPLINK = { centerHz: 1200e6, spanHz: 18e6, rbwHz: 10e3 };

  async function view(
    scenario: ScenarioName,
    settings: Partial<AppliedSettings>,
    atS = 1,
    seed = 1,
  ): Promise<View> {
    const clock = new ManualClock();
    const sky = new Sky(clock, 'clear-sky', seed);
    const analyzer = new SimulatedAnalyzer(sky, clock, seed);
    await clock.advance(33_000);
    sky.setScenario(scenario);
    analyzer.tune({ ...analyzer.settings, ...settings });
    await clock.advance(atS * 1000);
    const sweep = analyzer.lastSweep()!;
    const densityDb = (centerHz: number, widthHz: number): number => {
      const inside = sweep.levelsDbm.filter(
        (_, index) => Math.abs(sweep.startHz + index * sweep.stepHz - centerHz) <= widthHz / 2,
      );
      return toDb(mean([...inside].map(fromDb)) / (1.0645 * analyzer.settings.rbwHz));
    };
    return { ...sweep, densityDb };
  }

  function beacon(window: View): { levelDbm: number; n0DbmPerHz: number } {
    const n0DbmPerHz = window.densityDb(1451.97e6, 40e3);
    return {
      n0DbmPerHz,
      levelDbm: toDb((fromDb(window.densityDb(1452e6, 20e3)) - fromDb(n0DbmPerHz)) * 21e3),
    };
  }

  const shoulderDb = (window: View): number =>
    window.densityDb(1200e6, 6e6) - window.densityDb(1205.1e6, 4.2e6);

  test('the beacon stands 52 dBHz over a floor of -135 dBm/Hz', async () => {
    const { levelDbm, n0DbmPerHz } = beacon(await view('clear-sky', BEACON));
    expectWithin(n0DbmPerHz, -135, 0.15);
    expectWithin(levelDbm - n0DbmPerHz, 52, 0.3);
  });

  test("only the analyzer's 19 dB noise figure shows outside the LNB's band", async () => {
    expectWithin(
      (await view('clear-sky', { centerHz: 400e6, spanHz: 10e6, rbwHz: 10e3 })).densityDb(400e6, 10e6),
      -155,
      0.1,
    );
  });

  test('a carrier stands on its pedestal, and is at half power at half its symbol rate', async () => {
    const { densityDb } = await view('clear-sky', DOWNLINK);
    const noise = fromDb(densityDb(1614e6, 4e6));
    expectWithin(toDb(noise) - densityDb(1622e6, 4e6), 1.4, 0.25);
    const top = fromDb(densityDb(1592e6, 10e6)) - noise;
    expectWithin(toDb(top / noise), 16, 0.4);
    expectWithin((fromDb(densityDb(1599.5e6, 0.3e6)) - noise) / top, 0.5, 0.03);
  });

  test('rain lowers the beacon, raises the noise to match, clears and returns', async () => {
    const clear = beacon(await view('clear-sky', BEACON));
    const fadeAtDb = async (atS: number): Promise<number> =>
      clear.levelDbm - beacon(await view('passing-rain', BEACON, atS)).levelDbm;
    expect(await fadeAtDb(10)).toBeGreaterThan(1);
    expectWithin(await fadeAtDb(45), 7, 0.4);
    expectWithin(await fadeAtDb(120), 0, 0.4);
    expectWithin(await fadeAtDb(195), 7, 0.4);
    // 290 K × (1 − 10^−0.7) = 232 K on top of 120 K.
    const deepest = beacon(await view('passing-rain', BEACON, 45));
    expectWithin(deepest.n0DbmPerHz - clear.n0DbmPerHz, toDb(352 / 120), 0.15);
  });

  test.each(['cloudburst', 'sun-transit', 'gain-drift'])(
    'the uplink monitor’s floor does not see %s',
    async (scenario) => {
      const changeDb = async (spanHz) => {
        const settings = { ...UPLINK, spanHz, rbwHz: 100e3, vbwHz: 1e3 };
        const [clear, changed] = [await view('clear-sky', settings, 42), await view(scenario, settings, 42)];
        return Math.abs(changed.densityDb(1211e6, 2e6) - clear.densityDb(1211e6, 2e6));
      };
      expect(await changeDb(24e6)).toBeLessThan(0.1);
      expect(await changeDb(200e6), 'the LNB’s floor, in a wide sweep').toBeGreaterThan(3);
    },
  );

  test('overdrive takes the shoulder from 36 dB to 21 dB, at 2 dB for each dB of power', async () => {
    const [healthy, driven] = [await view('clear-sky', UPLINK), await view('overdriven-amplifier', UPLINK)];
    expectWithin(healthy.densityDb(1200e6, 3e6), -135 + 45, 0.3);
    expectWithin(shoulderDb(healthy), 36, 0.5);
    expectWithin(shoulderDb(driven), 21, 0.5);
    const driveDb = driven.densityDb(1200e6, 6e6) - healthy.densityDb(1200e6, 6e6);
    expectWithin((shoulderDb(healthy) - shoulderDb(driven)) / driveDb, 2, 0.15);
  });

  test.each([
    ['carrier-loss', 1517e6, 3e6, -toDb(1 + fromDb(11))],
    ['carrier-loss', 1508e6, 3e6, 0],
    ['interferer', 1566e6, 0.2e6, toDb(1 + fromDb(12))],
    ['interferer', 1533.2e6, 1.05e6, toDb(1 + fromDb(80 - 1.5) / (1 + fromDb(13)) / 1.05e6)],
  ] as const)('%s changes the level at %d Hz as planned', async (scenario, centerHz, widthHz, changeDb) => {
    const [before, after] = [await view('clear-sky', DOWNLINK), await view(scenario, DOWNLINK)];
    expectWithin(after.densityDb(centerHz, widthHz) - before.densityDb(centerHz, widthHz), changeDb, 0.3);
  });

  test('the input overloads only when the reference level is too low', async () => {
    expect((await view('overdriven-amplifier', { referenceLevelDbm: -10 })).overloaded).toBe(false);
    expect((await view('clear-sky', { referenceLevelDbm: -30 })).overloaded).toBe(true);
  });

  test('the seed decides the traces', async () => {
    const levels = async (seed: number): Promise<Float32Array> =>
      (await view('clear-sky', BEACON, 1, seed)).levelsDbm;
    expect(await levels(5)).toEqual(await levels(5));
    expect(await levels(5)).not.toEqual(await levels(6));
  });
});
