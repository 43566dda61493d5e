import type { LevelUnit } from '@shared/spectrum/trace';
import { toDb } from '@shared/units/decibels';

export const DEFAULT_IMPEDANCE_OHM = 50;

/** `offsetDb` is the unit's size in dB above 1 W, 1 V or 1 A. Without a quantity it gives no power. */
interface Unit {
  name: string;
  quantity?: 'power' | 'voltage' | 'current';
  offsetDb?: number;
}

const UNITS: Unit[] = [
  { name: 'dBm', quantity: 'power', offsetDb: -30 },
  { name: 'dBW', quantity: 'power' },
  { name: 'dBpW', quantity: 'power', offsetDb: -120 },
  { name: 'W', quantity: 'power' },
  { name: 'mW', quantity: 'power', offsetDb: -30 },
  { name: 'dBV', quantity: 'voltage' },
  { name: 'dBmV', quantity: 'voltage', offsetDb: -60 },
  { name: 'dBµV', quantity: 'voltage', offsetDb: -120 },
  { name: 'V', quantity: 'voltage' },
  { name: 'mV', quantity: 'voltage', offsetDb: -60 },
  { name: 'µV', quantity: 'voltage', offsetDb: -120 },
  { name: 'dBmA', quantity: 'current', offsetDb: -60 },
  { name: 'dBµA', quantity: 'current', offsetDb: -120 },
  ...'dB dBc dBFS dB/Hz dBc/Hz dBm/Hz dBµV/m dBmV/m dBV/m dBµA/m dBpT dBG dBm/m² V/m W/m²'
    .split(' ')
    .map((name) => ({ name })),
];

const keyOf = (text: string): string =>
  text
    .toLowerCase()
    // The last two are µ in a code page other than the one that it was read in.
    .replace(/â?[µμ\ufffdæ]/g, 'u')
    .replace(/[\s()]/g, '')
    .replace('²', '2')
    .replace(/^(w)atts?$|^(v)olts?$/, '$1$2');
const BY_KEY = new Map(UNITS.map((unit) => [keyOf(unit.name), unit]));

/** The usual spelling of a level unit, or null when the text is not one. */
export const unitNamed = (text: string): string | null => BY_KEY.get(keyOf(text))?.name ?? null;

/** The unit in a heading or a value, such as `Magnitude [dBuV]`, `level_dbm` or `-20dBm`. */
export function unitWithin(text: string): string | null {
  const short = text.slice(0, 200);
  const decibels = /db(?:\s?\([^)]+\)|[a-zµμ\ufffdâæ]*(?:\/[a-z]+[2²]?)?)/gi;
  const found = [...(short.match(decibels) ?? []), ...short.split(/[[\]()]/).slice(1), short];
  const lastWord = /[\s_]([a-zµ]{2,5})$/i.exec(short)?.[1] ?? '';
  return [...found, lastWord].map(unitNamed).find((name) => name !== null) ?? null;
}

export interface LevelScale {
  unit: LevelUnit;
  needsImpedance: boolean;
  convert(level: number): number;
}

/** To dBm where the unit allows it; a field strength, a density or an unknown unit stays relative. */
export function levelScale(name: string | null, impedanceOhm: number): LevelScale {
  const { quantity, offsetDb = 0, name: known } = BY_KEY.get(keyOf(name ?? '')) ?? {};
  const isLinear = known !== undefined && !known.startsWith('dB');
  const loadDb = { power: 0, voltage: -toDb(impedanceOhm), current: toDb(impedanceOhm) };
  const shiftDb = quantity ? offsetDb + 30 + loadDb[quantity] : 0;
  const factor = known?.includes('V') ? 2 : 1;
  return {
    unit: quantity ? 'dBm' : 'dB',
    needsImpedance: quantity === 'voltage' || quantity === 'current',
    convert: (level) => (isLinear ? factor * toDb(level) : level) + shiftDb,
  };
}
