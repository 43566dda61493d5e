import { formatFrequency, formatNumber } from '@shared/units/format';

/** One setting in plain words. The same words describe it and tell whether it has changed. */
export interface Fact {
  label: string;
  value: string;
  /** Too fine for the summary, and told only when it changes. */
  isDetail?: boolean;
}

/** The id outlives a change of name. */
export interface Subject {
  id: string;
  heading: string;
  facts: Fact[];
  isDetail?: boolean;
}

export const fact = (label: string, value: string): Fact => ({ label, value });
export const detail = (label: string, value: string): Fact => ({ label, value, isDetail: true });

/** With the digits that were typed, so that no change is rounded away. */
export function exact(value: number | null, unit: string, otherwise = 'none'): string {
  if (value === null) return otherwise;
  const digits = formatNumber(value, 6).replace(/\.?0+$/, '');
  return unit === '' || unit.startsWith('°') ? `${digits}${unit}` : `${digits} ${unit}`;
}

export function hertz(valueHz: number | null, otherwise = 'none'): string {
  return valueHz === null ? otherwise : formatFrequency(valueHz);
}

export const yesOrNo = (value: boolean): string => (value ? 'yes' : 'no');
