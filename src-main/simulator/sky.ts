import type { ScenarioName } from '@shared/instruments/scenarios';
import type { Clock } from '@shared/time/clock';
import { fromDb } from '@shared/units/decibels';
import { Ambience } from './ambience';
import { driven, outputOf } from './amplifier';
import { type Conditions, conditionsAt } from './conditions';
import { type Band, type InputSignal, raisedCosine, type Tone } from './signals';
import {
  BEACON,
  FAILING_CARRIER,
  INTERFERING_TONE,
  MULTI_CARRIER_UPLINK,
  RECEIVER,
  STRAY_CARRIER,
  type Transponder,
  TRANSPONDER_WIDTH_HZ,
  TRANSPONDERS,
  UPLINK,
} from './station-plan';

const RAIN_TEMPERATURE_K = 290;
const CLEAR_FLOOR_MW_PER_HZ = fromDb(RECEIVER.floorDbmPerHz);
const BAND_EDGE_HZ = 40e6;
const TRANSPONDER_SKIRT_HZ = 1e6;
const UPLINK_OUTPUT = outputOf(UPLINK);
const MULTI_CARRIER_OUTPUT = outputOf(MULTI_CARRIER_UPLINK);

/** The physics from satellite and amplifier to the analyzer's input. It knows of no instrument. */
export class Sky {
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
    return signalIn(conditions, this.ambience, (monotonicMs - this.startMs) / 1000);
  }
}

export function signalIn(conditions: Conditions, ambience: Ambience, timeS: number): InputSignal {
  const absorbedDb = conditions.rainDb + conditions.obstacleDb;
  const driftHz = ambience.driftHzAt(timeS) + conditions.loJumpHz;
  const wander = ambience.dailyWanderAt(timeS);
  const pathDb = ambience.scintillationDbAt(timeS, conditions.rainDb) + wander.satelliteDb;
  const pathGain = fromDb(pathDb - absorbedDb - conditions.pointingLossDb);
  const drifted = fromDb(conditions.receiverGainDb + wander.receiverDb);
  const gainAt = (frequencyHz: number): number => drifted * receiverGain(frequencyHz);
  // What absorbs radiates as much.
  const passed = fromDb(-absorbedDb);
  const noiseK = RECEIVER.systemNoiseK + RAIN_TEMPERATURE_K * (1 - passed) + conditions.sunNoiseK * passed;
  const floorMwPerHz = (CLEAR_FLOOR_MW_PER_HZ * noiseK) / RECEIVER.systemNoiseK;

  const received = TRANSPONDERS.flatMap((each) => transponderBands(each, conditions)).map((band) => ({
    ...band,
    centerHz: band.centerHz + driftHz,
    powerMw: band.powerMw * pathGain * gainAt(band.centerHz),
  }));
  const beacon = { ...BEACON, cn0DbHz: BEACON.cn0DbHz + conditions.beaconDb };
  const tones = (conditions.interference ? [beacon, INTERFERING_TONE] : [beacon]).map(
    ({ frequencyHz, cn0DbHz }): Tone => ({
      frequencyHz: frequencyHz + driftHz,
      powerMw: CLEAR_FLOOR_MW_PER_HZ * fromDb(cn0DbHz) * pathGain * gainAt(frequencyHz),
    }),
  );
  return {
    floorMwPerHz: (frequencyHz) => floorMwPerHz * gainAt(frequencyHz),
    floorPowerMw: floorMwPerHz * drifted * (RECEIVER.highHz - RECEIVER.lowHz),
    bands: [...received, ...uplinkBands(conditions)],
    tones,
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

function transponderBands(transponder: Transponder, conditions: Conditions): Band[] {
  const noiseMwPerHz = CLEAR_FLOOR_MW_PER_HZ * fromDb(transponder.pedestalDb);
  const carriers = transponder.carriers.filter(
    (each) => !conditions.carrierFailed || each !== FAILING_CARRIER,
  );
  const holdsStray = Math.abs(STRAY_CARRIER.centerHz - transponder.centerHz) < TRANSPONDER_WIDTH_HZ / 2;
  if (conditions.interference && holdsStray) carriers.push(STRAY_CARRIER);

  const noiseWidthHz = TRANSPONDER_WIDTH_HZ + TRANSPONDER_SKIRT_HZ;
  const pedestal = {
    centerHz: transponder.centerHz,
    powerMw: (noiseMwPerHz - CLEAR_FLOOR_MW_PER_HZ) * noiseWidthHz,
    shape: raisedCosine(noiseWidthHz, TRANSPONDER_SKIRT_HZ / noiseWidthHz),
  };
  return [
    pedestal,
    ...carriers.map(({ centerHz, symbolRateHz, rollOff, esN0Db }) => ({
      centerHz,
      powerMw: noiseMwPerHz * fromDb(esN0Db) * symbolRateHz,
      shape: raisedCosine(symbolRateHz, rollOff),
    })),
  ];
}

/** The monitor feed comes straight from the amplifier, so neither rain nor the LNB touches it. */
function uplinkBands({ uplink, multiCarrier }: Conditions): Band[] {
  return [...(uplink ? driven(UPLINK_OUTPUT, uplink) : []), ...driven(MULTI_CARRIER_OUTPUT, multiCarrier)];
}
