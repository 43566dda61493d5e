import type { JobState } from '@shared/api/state';
import { toIfHz, toRfHz, type Conversion } from '@shared/setup/frequency-conversion';
import { computed, type ComputedRef } from 'vue';
import { hasMixer } from '../charts/frequency-unit';
import { useStation } from '../station/station-store';
import { usePreference } from '../ui/preferences';

export const frequencyAxis = usePreference('frequency-axis', 'rf', ['rf', 'if']);

export interface FrequencyAxis {
  /** The path whose IF is shown, or undefined on the RF axis. */
  ifOf: ComputedRef<Conversion | undefined>;
  toShownHz(rfHz: number): number;
  fromShownHz(shownHz: number): number;
}

/** Frequencies are RF everywhere inside the page, and become IF only as they are shown. */
export function useFrequencyAxis(jobOf: () => JobState | undefined): FrequencyAxis {
  const station = useStation();
  const ifOf = computed(() => {
    const path = station.pathOf(jobOf());
    return frequencyAxis.value === 'if' && hasMixer(path) ? path : undefined;
  });
  return {
    ifOf,
    toShownHz: (rfHz) => (ifOf.value ? toIfHz(ifOf.value, rfHz) : rfHz),
    fromShownHz: (shownHz) => (ifOf.value ? toRfHz(ifOf.value, shownHz) : shownHz),
  };
}
