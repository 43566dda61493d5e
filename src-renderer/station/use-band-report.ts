import { jobTopic } from '@shared/api/topics';
import type { BandReport } from '@shared/plan/band-report';
import { computed, watch, type ComputedRef } from 'vue';
import { useStation } from './station-store';

/** A job's carriers, tones, transponders and channels, for as long as the calling component is on screen. */
export function useBandReport(jobIdOf: () => string | undefined): ComputedRef<BandReport | undefined> {
  const station = useStation();
  const { subscriptions } = station;
  const jobId = computed(() => (station.still ? undefined : jobIdOf()));
  watch(
    jobId,
    (id, _, onCleanup) => {
      if (id !== undefined) onCleanup(subscriptions.add({ jobId: id, parts: ['band'], focus: false }));
    },
    { immediate: true },
  );
  return computed(() =>
    station.stillParts
      ? station.stillParts.get(jobIdOf() ?? '')?.report
      : subscriptions.reports.get(jobTopic(jobId.value ?? '', 'band')),
  );
}
