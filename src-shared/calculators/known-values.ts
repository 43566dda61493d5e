import { formatFrequency, formatNumber } from '../units/format';
import type { Calculator, CalculatorField, FieldValue } from './calculator';
import { PREFIXED_UNITS } from './figures';

/** What a station may know, with the decimals that a field is filled to. */
const DECIMALS = {
  ...{ latitudeDeg: 5, longitudeDeg: 5, heightKm: 3, satelliteLongitudeDeg: 2, elevationDeg: 2, rangeKm: 0 },
  ...{ rainHeightKm: 2, rainRateMmPerH: 1, tiltDeg: 1, rainDb: 1, mediumK: 0 },
  ...{ systemNoiseK: 1, lnbK: 1, antennaK: 1, analyzerK: 1, gainDbi: 2, skyYDb: 3, diodeYDb: 3 },
  ...{ absorberK: 1, hotK: 1, coldK: 1 },
  ...{ beaconDbm: 2, beaconEirpDbw: 2, beaconBeamOffsetDb: 2, beaconPolarisationLossDb: 2 },
  ...{ frequencyHz: -3, powerDbm: 2, n0DbmPerHz: 2, eirpDbw: 2, beamOffsetDb: 2 },
  ...{ markerDb: 2, ebN0Db: 2, symbolRateHz: -2, rollOff: 2, bandwidthHz: -2, informationRateBps: -2 },
  ...{ standard: 0, modulation: 0, fec: 0, overheadPercent: 2, allowanceDb: 2 },
  ...{ neededEsN0Db: 2, neededEbN0Db: 2 },
};

export type KnownName = keyof typeof DECIMALS;

interface KnownValue {
  value: FieldValue;
  /** Where it comes from and when, in words. */
  source: string;
  live: boolean;
}

export type KnownValues = Partial<Record<KnownName, KnownValue>>;

export function withUnit({ unit }: CalculatorField, value: FieldValue): string {
  if (typeof value === 'string') return value;
  if (PREFIXED_UNITS.includes(unit)) return formatFrequency(value, undefined, unit);
  return `${String(value).replace('-', '−')}${unit === '°' ? '' : ' '}${unit}`.trim();
}

function rounded(value: number, decimals: number): number {
  const unit = 10 ** Math.max(0, -decimals);
  return unit * Number(formatNumber(value / unit, Math.max(0, decimals)).replace('−', '-'));
}

export type Filling = KnownValue & { text: string };

/** What the station offers for each field. A value typed into one of an either-or pair keeps the other empty. */
export function fillingsFor(
  { fields, eitherOr = [] }: Calculator,
  known: KnownValues,
  typed: Record<string, string | undefined>,
): Record<string, Filling> {
  const fillings: Record<string, Filling> = {};
  for (const [input, field] of Object.entries(fields)) {
    const offer = field.known && known[field.known];
    const rival = eitherOr.find((pair) => pair.includes(input))?.find((each) => each !== input);
    if (!offer || (rival !== undefined && typed[rival]?.trim())) continue;
    const { value } = offer;
    const shown = typeof value === 'string' ? value : rounded(value, DECIMALS[field.known!]);
    fillings[input] = { ...offer, text: withUnit(field, shown) };
  }
  return fillings;
}
