import type { DishState } from '@shared/instruments/dish';
import type { ScenarioName } from '@shared/instruments/scenarios';
import type { Clock } from '@shared/time/clock';
import { fromDb } from '@shared/units/decibels';
import { Ambience } from './ambience';
import { driven, outputOf } from './amplifier';
import { type Conditions, conditionsAt } from './conditions';
import { couplingTo, Dish, PEAKED_DISH } from './dish';
import { downlinksIn } from './downlinks';
import type { Band, InputSignal, Tone } from './signals';
import {
  BEACON,
  CLEAR_FLOOR_MW_PER_HZ,
  MONITOR_BAND,
  MULTI_CARRIER_UPLINK,
  PRACTICE_UPLINK,
  RECEIVER,
  UPLINK,
} from './station-plan';

const RAIN_TEMPERATURE_K = 290;
const { lnbNoiseK } = RECEIVER;
const NOISE_UNDER_LOAD_K = {
  absorber: 290 + lnbNoiseK,
  'diode-off': 290 + lnbNoiseK,
  'diode-on': 1000 + lnbNoiseK,
  unpowered: 0,
};
const BAND_EDGE_HZ = 40e6;
const UPLINK_OUTPUT = outputOf(UPLINK);
const MULTI_CARRIER_OUTPUT = outputOf(MULTI_CARRIER_UPLINK);

/** The physics from satellite and amplifier to the analyzer's input. It knows of no instrument. */
export class Sky {
  readonly dish = new Dish();
  private readonly startMs: number;
  private scenarioStartMs: number;
  private readonly ambience: Ambience;

  constructor(
    private readonly clock: Clock,
    private currentScenario: ScenarioName,
    seed: number,
  ) {
    this.startMs = this.scenarioStartMs = clock.monotonicMs();
    this.ambience = new Ambience(seed);
  }

  get scenario(): ScenarioName {
    return this.currentScenario;
  }

  setScenario(scenario: ScenarioName): void {
    this.currentScenario = scenario;
    this.scenarioStartMs = this.clock.monotonicMs();
  }

  signalAt(monotonicMs: number): InputSignal {
    const conditions = conditionsAt(this.currentScenario, (monotonicMs - this.scenarioStartMs) / 1000);
    return signalIn(conditions, this.ambience, (monotonicMs - this.startMs) / 1000, this.dish.state);
  }
}

export function signalIn(
  conditions: Conditions,
  ambience: Ambience,
  timeS: number,
  dish = PEAKED_DISH,
): InputSignal {
  const absorbedDb = conditions.rainDb + conditions.obstacleDb;
  const driftHz = ambience.driftHzAt(timeS) + conditions.loJumpHz;
  const wander = ambience.dailyWanderAt(timeS);
  const pathDb = ambience.scintillationDbAt(timeS, conditions.rainDb) + wander.satelliteDb;
  const pathGain = fromDb(pathDb - absorbedDb - conditions.pointingLossDb);
  const drifted = fromDb(conditions.receiverGainDb + wander.receiverDb);
  const gainAt = (frequencyHz: number): number => drifted * receiverGain(frequencyHz);
  // What absorbs radiates as much.
  const passed = fromDb(-absorbedDb);
  const skyK = RECEIVER.systemNoiseK + RAIN_TEMPERATURE_K * (1 - passed) + conditions.sunNoiseK * passed;
  const noiseK = dish.load === 'sky' ? skyK : NOISE_UNDER_LOAD_K[dish.load];
  const floorMwPerHz = (CLEAR_FLOOR_MW_PER_HZ * noiseK) / RECEIVER.systemNoiseK;

  const signal = { bands: [] as Band[], tones: [] as Tone[] };
  for (const { longitudeDeg, bands, tones } of downlinksIn(conditions, dish.transmitter)) {
    const coupling = couplingTo(longitudeDeg, dish);
    if (coupling === 0) continue;
    const received = (powerMw: number, frequencyHz: number): number =>
      powerMw * coupling * pathGain * gainAt(frequencyHz);
    for (const { centerHz, powerMw, shape } of bands)
      signal.bands.push({ centerHz: centerHz + driftHz, powerMw: received(powerMw, centerHz), shape });
    for (const { frequencyHz, powerMw } of tones)
      signal.tones.push({ frequencyHz: frequencyHz + driftHz, powerMw: received(powerMw, frequencyHz) });
  }
  const monitored = monitorFeed(conditions, dish.transmitter);
  return {
    floorMwPerHz: (frequencyHz, sweptHz = [frequencyHz]) =>
      sweptHz.every(isInMonitorBand)
        ? CLEAR_FLOOR_MW_PER_HZ * receiverGain(frequencyHz)
        : floorMwPerHz * gainAt(frequencyHz),
    floorPowerMw: floorMwPerHz * drifted * (RECEIVER.highHz - RECEIVER.lowHz),
    bands: [...signal.bands, ...monitored.bands],
    tones: [...signal.tones, ...monitored.tones],
  };
}

/** Cable slope, mismatch ripple and the LNB's band edges, against the gain at the beacon. */
function receiverGain(frequencyHz: number): number {
  const offsetHz = frequencyHz - BEACON.frequencyHz;
  const slopeDb = -1.5 * (offsetHz / 1e9);
  const rippleDb = 0.25 * Math.sin((2 * Math.PI * offsetHz) / 130e6);
  const outside = Math.max(0, RECEIVER.lowHz - frequencyHz, frequencyHz - RECEIVER.highHz) / BAND_EDGE_HZ;
  return fromDb(slopeDb + rippleDb - 3 * outside * outside);
}

/** By the whole sweep, as behind a switch: a notch in the LNB's floor would pass for the edge of a carrier. */
function isInMonitorBand(frequencyHz: number): boolean {
  return frequencyHz >= MONITOR_BAND.lowHz && frequencyHz <= MONITOR_BAND.highHz;
}

/** The monitor feed comes straight from the amplifier, so neither rain nor the LNB touches it. */
function monitorFeed(
  { uplink, multiCarrier }: Conditions,
  transmitter: DishState['transmitter'],
): Pick<InputSignal, 'bands' | 'tones'> {
  const hub = driven(MULTI_CARRIER_OUTPUT, multiCarrier);
  if (!uplink || transmitter === 'off') return { bands: hub, tones: [] };
  const backOffDb = transmitter === 'cw' || transmitter === 'low' ? PRACTICE_UPLINK.lowPowerDb : 0;
  const bands = driven(UPLINK_OUTPUT, { ...uplink, overdriveDb: uplink.overdriveDb + backOffDb });
  if (transmitter !== 'cw') return { bands: [...bands, ...hub], tones: [] };
  return { bands: hub, tones: [{ frequencyHz: bands[0]!.centerHz, powerMw: bands[0]!.powerMw }] };
}
