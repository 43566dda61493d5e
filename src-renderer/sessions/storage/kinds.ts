import type { StorageUse } from '@shared/history/retention';

/** In the order of the bar and the table. */
export const KIND_LOOKS: Record<keyof StorageUse['bytes'], { label: string; colour: string }> = {
  spectra: { label: 'Spectra', colour: 'var(--trace-average)' },
  readings: { label: 'Single readings', colour: 'var(--trace-min)' },
  minutes: { label: 'Minute roll-ups', colour: 'var(--trace-max)' },
  alarms: { label: 'Alarms and evidence', colour: 'var(--trace-reference)' },
  other: { label: 'Settings, fades and the rest', colour: 'var(--line-strong)' },
};
