import type { LevelUnit } from '../spectrum/trace';
import { onScale } from '../units/level-scale';

interface Description {
  label: string;
  unit: string;
  decimals: number;
}

const CALIBRATED = {
  'band.power': { label: 'band power', unit: 'dBm', decimals: 2 },
  'beacon.level': { label: 'beacon level', unit: 'dBm', decimals: 2 },
  'beacon.n0': { label: 'N0', unit: 'dBm/Hz', decimals: 2 },
  'beacon.cn0': { label: 'beacon C/N0', unit: 'dBHz', decimals: 2 },
  'beacon.offset': { label: 'beacon frequency offset', unit: 'Hz', decimals: 0 },
  'beacon.attenuation': { label: 'attenuation', unit: 'dB', decimals: 2 },
  'fade.depth': { label: 'fade depth', unit: 'dB', decimals: 2 },
  'fade.deeper-than': { label: 'fade deeper than', unit: 'dB', decimals: 2 },
  'fade.by-noise': { label: 'attenuation by noise rise', unit: 'dB', decimals: 2 },
  'fade.by-cn0': { label: 'attenuation by C/N0 drop', unit: 'dB', decimals: 2 },
  'fade.uplink-advice': { label: 'uplink power advice', unit: 'dB', decimals: 2 },
  'clear-sky.level': { label: 'clear-sky beacon level', unit: 'dBm', decimals: 2 },
  'clear-sky.n0': { label: 'clear-sky N0', unit: 'dBm/Hz', decimals: 2 },
  'carrier.center': { label: 'centre frequency', unit: 'Hz', decimals: 0 },
  'carrier.symbol-rate': { label: 'symbol rate', unit: 'sym/s', decimals: 0 },
  'carrier.power': { label: 'power', unit: 'dBm', decimals: 2 },
  'carrier.esn0': { label: 'Es/N0', unit: 'dB', decimals: 2 },
  'carrier.ebn0': { label: 'Eb/N0', unit: 'dB', decimals: 2 },
  'carrier.margin': { label: 'margin', unit: 'dB', decimals: 2 },
  'carrier.eirp': { label: 'EIRP', unit: 'dBW', decimals: 2 },
  'transponder.occupied': { label: 'occupied bandwidth', unit: '%', decimals: 1 },
  'transponder.power': { label: 'total power', unit: 'dBm', decimals: 2 },
  'channel.power': { label: 'channel power', unit: 'dBm', decimals: 2 },
  'channel.density': { label: 'channel density', unit: 'dBm/Hz', decimals: 2 },
  'uplink.power': { label: 'power', unit: 'dBm', decimals: 2 },
  'uplink.lower-shoulder': { label: 'lower shoulder', unit: 'dB', decimals: 2 },
  'uplink.upper-shoulder': { label: 'upper shoulder', unit: 'dB', decimals: 2 },
  'uplink.mask-margin': { label: 'mask margin', unit: 'dB', decimals: 2 },
  'uplink.density': { label: 'density in 4 kHz', unit: 'dBm', decimals: 2 },
  'uplink.offset': { label: 'frequency offset', unit: 'Hz', decimals: 0 },
  'uplink.lower-edge': { label: 'lower edge', unit: 'Hz', decimals: 0 },
  'uplink.upper-edge': { label: 'upper edge', unit: 'Hz', decimals: 0 },
  'amplifier.headroom': { label: 'headroom', unit: 'dB', decimals: 2 },
  'amplifier.cim': { label: 'C/IM', unit: 'dB', decimals: 2 },
} as const satisfies Record<string, Description>;

type Calibrated = keyof typeof CALIBRATED;
type Level = {
  [Key in Calibrated]: (typeof CALIBRATED)[Key]['unit'] extends `dBm${string}` ? Key : never;
}[Calibrated];
export type Quantity = Calibrated | `${Level}.relative`;

const RELATIVE = Object.entries(CALIBRATED)
  .filter(([, { unit }]) => unit.startsWith('dBm'))
  .map(([key, { label, unit, decimals }]) => [
    `${key}.relative`,
    { label: `${label}, uncalibrated`, unit: onScale(unit, 'dB'), decimals },
  ]);

/**
 * Everything that is logged. The keys are stored in the database, so they never change. Each level has
 * a twin for uncalibrated receivers, so that the two scales never share a series.
 */
export const QUANTITIES = { ...CALIBRATED, ...Object.fromEntries(RELATIVE) } as Record<Quantity, Description>;

export function quantityOnScale(quantity: Quantity, unit: LevelUnit): Quantity {
  const twin = `${quantity}.relative`;
  return unit === 'dB' && isQuantity(twin) ? twin : quantity;
}

export function isQuantity(text: string): text is Quantity {
  return Object.hasOwn(QUANTITIES, text);
}

/** What was measured: a signal path, or something on it. The id stays when the name changes. */
export interface Subject {
  id: string;
  name: string;
}

export interface Reading {
  subject: Subject;
  quantity: Quantity;
  value: number;
}

export function subjectOn(path: Subject, part: Subject): Subject {
  return { id: `${path.id}/${part.id}`, name: `${path.name} / ${part.name}` };
}

/** A value that could not be measured leaves a hole in the log, not a made-up number. */
export function readingsOf(subject: Subject, values: Partial<Record<Quantity, number | null>>): Reading[] {
  return (Object.entries(values) as [Quantity, number | null | undefined][]).flatMap(([quantity, value]) =>
    typeof value === 'number' && Number.isFinite(value) ? [{ subject, quantity, value }] : [],
  );
}
