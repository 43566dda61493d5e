import { fromDb } from '@shared/units/decibels';

/** The simulated Ku-band station in clear sky. Frequencies are those at the analyzer's input. */

export interface PlannedCarrier {
  centerHz: number;
  symbolRateHz: number;
  rollOff: number;
  /** Against the receiver's noise and the transponder's together. */
  esN0Db: number;
}

export interface Transponder {
  centerHz: number;
  /** How far the noise that it relays lifts the floor. */
  pedestalDb: number;
  carriers: PlannedCarrier[];
}

export const RECEIVER = {
  floorDbmPerHz: -135,
  systemNoiseK: 120,
  lnbNoiseK: 70,
  lowHz: 950e6,
  highHz: 2150e6,
};
export const CLEAR_FLOOR_MW_PER_HZ = fromDb(RECEIVER.floorDbmPerHz);
export const SITE = { latitudeDeg: 48.2, longitudeDeg: 11.6, heightKm: 0.5 };
export const SATELLITE_LONGITUDE_DEG = 7;
export const BEACON = { frequencyHz: 1452e6, cn0DbHz: 52 };
export const TRANSPONDER_WIDTH_HZ = 36e6;

function carrier(centerMhz: number, rateMhz: number, rollOff: number, esN0Db: number): PlannedCarrier {
  return { centerHz: centerMhz * 1e6, symbolRateHz: rateMhz * 1e6, rollOff, esN0Db };
}

export const FAILING_CARRIER = carrier(1517, 5, 0.2, 11);
export const STRAY_CARRIER = carrier(1566, 0.5, 0.35, 12);
export const INTERFERING_TONE = { frequencyHz: 1533.2e6, cn0DbHz: 80 };

export const TRANSPONDERS: Transponder[] = [
  { centerHz: 1480e6, pedestalDb: 1.2, carriers: [carrier(1480, 30, 0.2, 12)] },
  {
    centerHz: 1520e6,
    pedestalDb: 1.5,
    carriers: [
      carrier(1508, 8, 0.25, 14),
      FAILING_CARRIER,
      carrier(1523, 3, 0.35, 9),
      carrier(1532, 7.5, 0.2, 13),
    ],
  },
  {
    centerHz: 1560e6,
    pedestalDb: 1.8,
    carriers: [
      carrier(1544, 1, 0.35, 10),
      carrier(1547, 2, 0.25, 12),
      carrier(1551, 2, 0.35, 8),
      carrier(1556, 4, 0.2, 15),
      carrier(1561, 1.5, 0.25, 13),
      carrier(1574, 5, 0.25, 10),
    ],
  },
  {
    centerHz: 1600e6,
    pedestalDb: 1.4,
    carriers: [carrier(1592, 15, 0.2, 16), carrier(1605, 3, 0.25, 11), carrier(1609, 1, 0.2, 14)],
  },
];

/** Its beacon lies within the search span, as a trap for whoever peaks without looking at the spectrum. */
export const NEIGHBOUR = {
  longitudeDeg: 10,
  beacon: { frequencyHz: 1452.031e6, cn0DbHz: 50 },
  transponders: [
    { centerHz: 1475e6, pedestalDb: 1, carriers: [carrier(1466, 12, 0.2, 11), carrier(1484, 12, 0.25, 13)] },
    { centerHz: 1535e6, pedestalDb: 1.3, carriers: [carrier(1535, 27.5, 0.25, 12)] },
    {
      centerHz: 1595e6,
      pedestalDb: 1.1,
      carriers: [carrier(1582, 4, 0.2, 9), carrier(1590, 6, 0.35, 14), carrier(1604, 10, 0.2, 10)],
    },
  ],
};

/** The uplink as it comes back from the satellite, while someone practises a line-up. */
export const PRACTICE_UPLINK = { returned: carrier(1566.5, 5, 0.2, 12), lowPowerDb: -8, cwCn0DbHz: 72.8 };

export interface Amplifier {
  carriers: { centerHz: number; symbolRateHz: number; rollOff: number; densityDbmPerHz: number }[];
  /** All third-order distortion against all carriers, at nominal drive. */
  distortionDbc: number;
}

export const UPLINK: Amplifier = {
  carriers: [{ centerHz: 1200e6, symbolRateHz: 5e6, rollOff: 0.2, densityDbmPerHz: -90 }],
  distortionDbc: -29,
};

/** A sweep within this sees the monitor feed's own floor, which is as high as the LNB's in clear sky. */
export const MONITOR_BAND = { lowHz: 1170e6, highHz: 1230e6 };

/** A second amplifier, monitored at a 140 MHz IF. */
export const MULTI_CARRIER_UPLINK: Amplifier = {
  carriers: [
    { centerHz: 134e6, symbolRateHz: 2e6, rollOff: 0.2, densityDbmPerHz: -102 },
    { centerHz: 139e6, symbolRateHz: 2e6, rollOff: 0.2, densityDbmPerHz: -102 },
    { centerHz: 147e6, symbolRateHz: 1.5e6, rollOff: 0.25, densityDbmPerHz: -104 },
  ],
  distortionDbc: -28,
};
