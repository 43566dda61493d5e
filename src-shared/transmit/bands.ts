import type { Band } from '../spectrum/band-power';

export const middleOf = (band: Band): number => (band.lowHz + band.highHz) / 2;
export const widthOf = (band: Band): number => band.highHz - band.lowHz;
export const overlap = (a: Band, b: Band): boolean => a.lowHz < b.highHz && b.lowHz < a.highHz;

export function within(band: Band, bounds: Band): Band {
  return { lowHz: Math.max(band.lowHz, bounds.lowHz), highHz: Math.min(band.highHz, bounds.highHz) };
}
