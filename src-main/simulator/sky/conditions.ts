import type { ScenarioName } from '@shared/instruments/scenarios';
import type { Drive } from './amplifier';

/** What a scenario changes in the physical world. */
export interface Conditions {
  rainDb: number;
  /** Absorbs and radiates as rain does. */
  obstacleDb: number;
  pointingLossDb: number;
  receiverGainDb: number;
  sunNoiseK: number;
  loJumpHz: number;
  /** Against its usual power. */
  beaconDb: number;
  /** Null while it is off the air. */
  uplink: Drive | null;
  multiCarrier: Drive;
  carrierFailed: boolean;
  interference: boolean;
}

const SHOWER = { peakS: 45, endS: 115, periodS: 150 };
/** A sun transit takes about ten minutes. This one is hurried, as the showers are. */
const SUN = { noiseK: 900, peakS: 40, widthS: 14, periodS: 120 };

const rampTo = (endDb: number, rampS: number, elapsedS: number): number =>
  endDb * Math.min(1, elapsedS / rampS);

const DOWNLINK_FAULTS: Partial<Record<ScenarioName, (elapsedS: number) => Partial<Conditions>>> = {
  'passing-rain': (elapsedS) => ({ rainDb: 7 * shower(elapsedS % SHOWER.periodS) }),
  cloudburst: (elapsedS) => ({ rainDb: 32 * shower(elapsedS % SHOWER.periodS) ** 2 }),
  obstacle: (elapsedS) => ({ obstacleDb: rampTo(4.5, 1, elapsedS) }),
  mispointing: (elapsedS) => ({ pointingLossDb: rampTo(4, 15, elapsedS) }),
  'gain-drift': (elapsedS) => ({ receiverGainDb: rampTo(-3.5, 30, elapsedS) }),
  'sun-transit': (elapsedS) => ({
    sunNoiseK: SUN.noiseK * Math.exp(-((((elapsedS % SUN.periodS) - SUN.peakS) / SUN.widthS) ** 2)),
  }),
  'lnb-jump': () => ({ loJumpHz: 180e3 }),
};
const NOMINAL: Drive = { overdriveDb: 0, offsetHz: 0, lossDb: 0 };
const UPLINK_FAULTS: Partial<Record<ScenarioName, Partial<Drive>>> = {
  'overdriven-amplifier': { overdriveDb: 7.7 },
  'uplink-off-frequency': { offsetHz: 900e3 },
  'weak-monitor-feed': { lossDb: 24 },
};
const MULTI_CARRIER_OVERDRIVE_DB = 7;

export function conditionsAt(scenario: ScenarioName, elapsedS: number): Conditions {
  return {
    ...{
      rainDb: 0,
      obstacleDb: 0,
      pointingLossDb: 0,
      receiverGainDb: 0,
      sunNoiseK: 0,
      loJumpHz: 0,
      beaconDb: 0,
    },
    ...DOWNLINK_FAULTS[scenario]?.(elapsedS),
    uplink: scenario === 'uplink-off-air' ? null : { ...NOMINAL, ...UPLINK_FAULTS[scenario] },
    multiCarrier: {
      ...NOMINAL,
      overdriveDb: scenario === 'intermodulation' ? MULTI_CARRIER_OVERDRIVE_DB : 0,
    },
    carrierFailed: scenario === 'carrier-loss',
    interference: scenario === 'interferer',
  };
}

/** The share of its greatest depth. A shower sets in faster than it clears. */
function shower(elapsedS: number): number {
  const { peakS, endS } = SHOWER;
  if (elapsedS <= 0 || elapsedS >= endS) return 0;
  return elapsedS < peakS
    ? Math.sin((Math.PI / 2) * (elapsedS / peakS)) ** 1.5
    : Math.cos((Math.PI / 2) * ((elapsedS - peakS) / (endS - peakS))) ** 2;
}
