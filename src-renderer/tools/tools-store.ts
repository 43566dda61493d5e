import { defineStore } from 'pinia';
import { computed, reactive, ref, watch } from 'vue';
import { useStation } from '../station/station-store';

/** What the user has typed and chosen, which outlasts a look at another screen. */
export const useTools = defineStore('tools', () => {
  /** By calculator and field. A field that is not here takes what the station offers. */
  const typed = reactive<Record<string, Record<string, string | undefined>>>({});
  const pathId = ref('');
  /** Null until one is chosen. */
  const signal = ref<{ key: string; name: string; centerHz?: number } | null>(null);
  const station = useStation();
  watch(
    computed(() => station.state?.kind),
    () => (signal.value = null),
  );
  return { typed, pathId, signal };
});
