import type { ExportStretch, ExportSubject } from '@shared/api/export-commands';
import { messageOf } from '@shared/errors';
import { computed, ref, shallowRef, watch, type Ref } from 'vue';
import { useStation } from '../../station/station-store';

const TYPING_PAUSE_MS = 300;

interface QuantityChoice {
  /** Null until the station has answered. */
  subjects: Ref<ExportSubject[] | null>;
  chosen: Ref<ReadonlySet<string>>;
  /** Undefined while everything is chosen. */
  keys: Readonly<Ref<string[] | undefined>>;
  problem: Ref<string | null>;
}

/** What the stretch holds. A choice outlasts a change of the range. */
export function useQuantityChoice(stretch: () => ExportStretch | null): QuantityChoice {
  const station = useStation();
  const subjects = shallowRef<ExportSubject[] | null>(null);
  const problem = ref<string | null>(null);
  const picked = shallowRef<ReadonlySet<string> | null>(null);
  const all = computed(() =>
    (subjects.value ?? []).flatMap(({ quantities }) => quantities.map(({ key }) => key)),
  );
  const chosen = computed({
    get: () => picked.value ?? new Set(all.value),
    set: (next) => (picked.value = all.value.every((key) => next.has(key)) ? null : next),
  });
  const keys = computed(() => (picked.value ? all.value.filter((key) => chosen.value.has(key)) : undefined));

  watch(
    stretch,
    (now, _, onCleanup) => {
      if (!now) return;
      let wanted = true;
      const ask = async (): Promise<void> => {
        const answer = await station.call('export.choices', now).catch(messageOf);
        if (wanted)
          [subjects.value, problem.value] = typeof answer === 'string' ? [[], answer] : [answer, null];
      };
      const timer = window.setTimeout(ask, subjects.value ? TYPING_PAUSE_MS : 0);
      onCleanup(() => {
        wanted = false;
        clearTimeout(timer);
      });
    },
    { immediate: true },
  );
  return { subjects, chosen, keys, problem };
}
