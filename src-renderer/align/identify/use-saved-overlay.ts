import { sharedRange } from '@shared/identify/compare';
import type { Candidate } from '@shared/identify/identify';
import { savedTraceSchema } from '@shared/spectrum/saved-trace';
import { frequencyAtHz, type Trace } from '@shared/spectrum/trace';
import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import { useStation } from '../../station/station-store';

/** A candidate's saved spectrum, moved by the LO error, gain and tilt found so that it lies under the live one. */
export function useSavedOverlay(
  pathId: () => string,
  candidate: () => Candidate | undefined,
  live: () => Trace | undefined,
): ComputedRef<Trace | undefined> {
  const station = useStation();
  const saved = shallowRef<Trace>();
  watch(
    () => candidate()?.id,
    async (id) => {
      saved.value = undefined;
      if (id === undefined) return;
      // It may have been removed meanwhile, and the next check then names another.
      const answer = await station.call('identify.trace', { pathId: pathId(), id }).catch(() => null);
      if (answer && id === candidate()?.id) saved.value = savedTraceSchema.parse(answer);
    },
    { immediate: true },
  );
  return computed(() => {
    const [trace, now, found] = [saved.value, live(), candidate()?.comparison?.differences];
    if (!trace || !now || !found) return trace;
    const { lowHz, highHz } = sharedRange(now, trace);
    const across = (index: number): number => (frequencyAtHz(trace, index) - lowHz) / (highHz - lowHz) - 0.5;
    const levels = trace.levels.map((level, index) =>
      Math.abs(across(index)) > 0.5 ? NaN : level + found.gainDb + found.tiltDb * across(index),
    );
    return { ...trace, startHz: trace.startHz + found.shiftHz, levels };
  });
}
