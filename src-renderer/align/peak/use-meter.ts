import { jobIdOf, type JobState } from '@shared/api/state';
import { jobTopic } from '@shared/api/topics';
import type { MeterResult, MeterTarget } from '@shared/meter/meter';
import { planOf } from '@shared/plan/plan';
import type { ReceivePath } from '@shared/setup/setup';
import { computed, reactive, ref, watch } from 'vue';
import { useStation } from '../../station/station-store';
import { useNotices } from '../../ui/notices';
import { usePreference } from '../../ui/preferences';

export interface Meter {
  /** Undefined while it is not running on this path. */
  readonly job: JobState | undefined;
  /** Undefined unless it is fresh and sound, so that no old figure can pass for the present. */
  readonly result: MeterResult | undefined;
  /** Why there is no result. */
  readonly trouble: string | null;
  readonly targets: Record<string, MeterTarget>;
  targetId: string;
  start(): void;
}

/** Only the page that started the meter keeps it going, so that one left open elsewhere cannot keep the monitoring paused. */
const startedHere = ref(false);

/** The station's level meter on one path. It keeps running for as long as the calling component is on screen. */
export function useMeter(path: ReceivePath): Meter {
  const station = useStation();
  const notices = useNotices();
  const jobId = jobIdOf(path.id, 'meter');
  watch(
    startedHere,
    (focus, _, onCleanup) => onCleanup(station.subscriptions.add({ jobId, parts: ['meter'], focus })),
    { immediate: true },
  );

  const job = computed(() => station.jobs.find(({ id }) => id === jobId));
  if (!job.value) startedHere.value = false;
  watch(
    () => job.value !== undefined,
    (runs) => runs || (startedHere.value = false),
  );
  const latest = computed(() => station.subscriptions.meters.get(jobTopic(jobId, 'meter')));
  const trouble = computed(() => {
    if (!job.value) return null;
    if (job.value.stale)
      return (
        job.value.problem ??
        (job.value.sweepAgeMs === null ? 'Waiting for the analyzer' : 'No data from the analyzer')
      );
    return latest.value?.reading.overloaded ? 'The analyzer is overloaded' : null;
  });
  const result = computed(() => (job.value && trouble.value === null ? latest.value : undefined));

  const targets = computed<Record<string, MeterTarget>>(() => {
    const { carriers } = planOf(station.plans?.value ?? {}, path.id);
    const planned = carriers.map(({ id, name, centerHz, symbolRateHz }) => [
      `carrier/${id}`,
      { kind: 'carrier', name, centerHz, symbolRateHz },
    ]);
    return { ...(path.beacon && { beacon: { kind: 'beacon' } }), ...Object.fromEntries(planned) };
  });
  const preferred = usePreference<string>('align.target', 'beacon');
  const running = computed(() =>
    JSON.stringify(job.value?.result?.kind === 'meter' && job.value.result.target),
  );
  const chosenId = computed(() =>
    preferred.value in targets.value ? preferred.value : (Object.keys(targets.value)[0] ?? ''),
  );
  const start = (): void => {
    const target = targets.value[chosenId.value];
    startedHere.value = true;
    if (target) void notices.attempt(() => station.call('meter.start', { pathId: path.id, target }));
  };
  // Another viewer may have chosen what it reads.
  const targetId = computed({
    get: () =>
      Object.keys(targets.value).find((id) => JSON.stringify(targets.value[id]) === running.value) ??
      chosenId.value,
    set(id) {
      preferred.value = id;
      if (job.value) start();
    },
  });
  return reactive({ job, result, trouble, targets, targetId, start }) as Meter;
}
