import { jobTopic, type TraceLayer } from '@shared/api/topics';
import type { Trace } from '@shared/spectrum/trace';
import { computed, watch, type ComputedRef } from 'vue';
import { useStation } from './station-store';

export type Traces = Partial<Record<TraceLayer, Trace>>;

/** The newest traces of a job, for as long as the calling component is on screen. */
export function useTraces(
  jobIdOf: () => string | undefined,
  layersOf: () => TraceLayer[],
  { focus }: { focus: boolean },
): ComputedRef<Traces> {
  const station = useStation();
  const { subscriptions } = station;
  const jobId = computed(() => (station.still ? undefined : jobIdOf()));
  const layers = computed(layersOf);
  watch(
    [jobId, layers],
    ([id], _, onCleanup) => {
      if (id !== undefined) onCleanup(subscriptions.add({ jobId: id, parts: layers.value, focus }));
    },
    { immediate: true },
  );
  // A still has one trace, whichever layers are asked for.
  const stillTrace = computed(() =>
    layers.value.length === 0 ? undefined : station.stillParts?.get(jobIdOf() ?? '')?.trace,
  );
  return computed(() =>
    station.still
      ? { average: stillTrace.value }
      : Object.fromEntries(
          layers.value.map((layer) => [layer, subscriptions.traces.get(jobTopic(jobId.value ?? '', layer))]),
        ),
  );
}
