import { SHOULDERS_ONLY } from '../transmit/mask';
import { newId } from './fields';
import {
  DEFAULT_INTERMOD_LIMIT_DB,
  DEFAULT_ROLL_OFF,
  DEFAULT_SHOULDER_LIMIT_DB,
  type InstrumentSetup,
  type ReceivePath,
  type Setup,
  type TransmitPath,
  type Uplink,
} from './setup';

export const DEFAULT_REFERENCE_LEVEL_DBM = -10;
export const DEFAULT_BEACON_SEARCH_SPAN_HZ = 100e3;

export function emptySetup(): Setup {
  return {
    site: { name: '', latitudeDeg: null, longitudeDeg: null, heightM: null },
    instruments: [],
    paths: [],
  };
}

/** `Analyzer`, then `Analyzer 2`, and so on. */
export function unusedName(stem: string, taken: { name: string }[]): string {
  const names = new Set(taken.map((each) => each.name.toLowerCase()));
  for (let count = 1; ; count++) {
    const name = count === 1 ? stem : `${stem} ${count}`;
    if (!names.has(name.toLowerCase())) return name;
  }
}

export function newInstrument(setup: Setup, url: string): InstrumentSetup {
  const name = unusedName('Analyzer', setup.instruments);
  return { id: newId('analyzer'), name, url, startupCommands: [], enabled: true };
}

const NO_CONVERSION = { loHz: 0, inverted: false, levelOffsetDb: 0 };

/** Shows the whole L band, 950 to 2150 MHz, as the analyzer sees it. */
export function newReceivePath(setup: Setup, instrumentId: string): ReceivePath {
  return {
    id: newId('receive'),
    name: unusedName('Downlink', setup.paths),
    direction: 'receive',
    instrumentId,
    ...NO_CONVERSION,
    correction: [],
    satellite: '',
    satelliteLongitudeDeg: null,
    view: {
      centerHz: 1550e6,
      spanHz: 1200e6,
      // Fine enough for carriers of 1 Msym/s. An analyzer with too few points says what it uses instead.
      rbwHz: 100e3,
      vbwHz: null,
      referenceLevelDbm: DEFAULT_REFERENCE_LEVEL_DBM,
      averages: 8,
    },
    beacon: null,
  };
}

/** Frequency and bandwidth start blank (NaN): a guess would check the wrong carrier. */
export function newUplink(taken: Uplink[]): Uplink {
  return {
    id: newId('uplink'),
    name: unusedName('Carrier', taken),
    centerHz: NaN,
    bandwidthHz: NaN,
    symbolRateHz: null,
    rollOff: DEFAULT_ROLL_OFF,
    shoulderLimitDb: DEFAULT_SHOULDER_LIMIT_DB,
    ...SHOULDERS_ONLY,
    maskPoints: [],
  };
}

export function newTransmitPath(setup: Setup, instrumentId: string): TransmitPath {
  return {
    id: newId('transmit'),
    name: unusedName('Uplink', setup.paths),
    direction: 'transmit',
    instrumentId,
    ...NO_CONVERSION,
    correction: [],
    referenceLevelDbm: DEFAULT_REFERENCE_LEVEL_DBM,
    intermodLimitDb: DEFAULT_INTERMOD_LIMIT_DB,
    uplinks: [newUplink([])],
  };
}
