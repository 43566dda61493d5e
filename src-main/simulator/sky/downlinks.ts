import type { DishState } from '@shared/instruments/dish';
import { fromDb } from '@shared/units/decibels';
import type { Conditions } from './conditions';
import { raisedCosine, type Band, type Tone } from './signals';
import {
  BEACON,
  CLEAR_FLOOR_MW_PER_HZ,
  FAILING_CARRIER,
  INTERFERING_TONE,
  NEIGHBOUR,
  PRACTICE_UPLINK,
  SATELLITE_LONGITUDE_DEG,
  STRAY_CARRIER,
  TRANSPONDER_WIDTH_HZ,
  TRANSPONDERS,
  type PlannedCarrier,
  type Transponder,
} from './station-plan';

const TRANSPONDER_SKIRT_HZ = 1e6;

/** What one satellite gives a peaked dish in clear sky. */
export interface Downlink {
  longitudeDeg: number;
  bands: Band[];
  tones: Tone[];
}

function toneOf({ frequencyHz, cn0DbHz }: { frequencyHz: number; cn0DbHz: number }): Tone {
  return { frequencyHz, powerMw: CLEAR_FLOOR_MW_PER_HZ * fromDb(cn0DbHz) };
}

function transponderBands(transponder: Transponder, strays: PlannedCarrier[], failed: boolean): Band[] {
  const noiseMwPerHz = CLEAR_FLOOR_MW_PER_HZ * fromDb(transponder.pedestalDb);
  const carriers = [
    ...transponder.carriers.filter((each) => !failed || each !== FAILING_CARRIER),
    ...strays.filter(({ centerHz }) => Math.abs(centerHz - transponder.centerHz) < TRANSPONDER_WIDTH_HZ / 2),
  ];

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

const NEIGHBOUR_DOWNLINK: Downlink = {
  longitudeDeg: NEIGHBOUR.longitudeDeg,
  bands: NEIGHBOUR.transponders.flatMap((each) => transponderBands(each, [], false)),
  tones: [toneOf(NEIGHBOUR.beacon)],
};

export function downlinksIn(conditions: Conditions, transmitter: DishState['transmitter']): Downlink[] {
  const { returned, lowPowerDb, cwCn0DbHz } = PRACTICE_UPLINK;
  const strays = [
    ...(conditions.interference ? [STRAY_CARRIER] : []),
    ...(transmitter === 'nominal' ? [returned] : []),
    ...(transmitter === 'low' ? [{ ...returned, esN0Db: returned.esN0Db + lowPowerDb }] : []),
  ];
  const tones = [
    { ...BEACON, cn0DbHz: BEACON.cn0DbHz + conditions.beaconDb },
    ...(conditions.interference ? [INTERFERING_TONE] : []),
    ...(transmitter === 'cw' ? [{ frequencyHz: returned.centerHz, cn0DbHz: cwCn0DbHz }] : []),
  ];
  const bands = TRANSPONDERS.flatMap((each) => transponderBands(each, strays, conditions.carrierFailed));
  return [{ longitudeDeg: SATELLITE_LONGITUDE_DEG, bands, tones: tones.map(toneOf) }, NEIGHBOUR_DOWNLINK];
}
