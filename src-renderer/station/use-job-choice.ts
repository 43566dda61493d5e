import type { JobKind, JobState } from '@shared/api/state';
import { computed, watchEffect, type ComputedRef, type WritableComputedRef } from 'vue';
import { usePreference } from '../ui/preferences';
import { useStation } from './station-store';

export type JobName = Pick<JobState, 'id' | 'name'>;

interface JobChoice {
  jobs: ComputedRef<JobName[]>;
  job: ComputedRef<JobState | undefined>;
  jobId: WritableComputedRef<string>;
}

/** Which of several jobs a screen shows. The choice is remembered, and falls back to the first. */
export function useJobChoice(screen: string, kinds: JobKind[]): JobChoice {
  const station = useStation();
  const chosen = usePreference<string>(`${screen}.job`, '');
  const offered = computed(() => station.jobs.filter((job) => kinds.includes(job.kind)));
  // The same list is kept while it says the same, or an open menu would be patched four times a second.
  const jobs = computed<JobName[]>((previous) => {
    const now = offered.value.map(({ id, name }) => ({ id, name }));
    return previous && JSON.stringify(previous) === JSON.stringify(now) ? previous : now;
  });
  const job = computed(() => offered.value.find((each) => each.id === chosen.value) ?? offered.value[0]);
  const jobId = computed({ get: () => job.value?.id ?? '', set: (id) => (chosen.value = id) });
  watchEffect(() => (station.shownJobId = job.value?.id ?? null));
  return { jobs, job, jobId };
}
