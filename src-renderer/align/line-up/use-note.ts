import type { LineUp } from '@shared/line-up/line-up';
import type { StepId } from '@shared/line-up/steps';
import { computed, onBeforeUnmount, shallowRef, type WritableComputedRef } from 'vue';
import { useStation } from '../../station/station-store';
import { useNotices } from '../../ui/notices';

const PAUSE_MS = 400;

/** The open step's note, stored at each pause in the typing. `store` does not wait for one. */
export function useNote(lineUp: () => LineUp): { note: WritableComputedRef<string>; store(): Promise<void> } {
  const station = useStation();
  const notices = useNotices();
  const typed = shallowRef<{ id: string; step: StepId; note: string } | null>(null);
  let timer: number | undefined;

  async function store(): Promise<void> {
    const edit = typed.value;
    if (timer === undefined || !edit) return;
    clearTimeout(timer);
    timer = undefined;
    await notices.attempt(() => station.call('lineUp.note', edit));
  }

  const note = computed({
    get() {
      const { id, openStep, notes } = lineUp();
      return typed.value?.id === id && typed.value.step === openStep
        ? typed.value.note
        : (notes[openStep!] ?? '');
    },
    set(text) {
      const { id, openStep } = lineUp();
      if (typed.value?.step !== openStep) void store();
      // A tab comes with text pasted from a table.
      typed.value = { id, step: openStep!, note: text.replace(/\p{Cc}/gu, ' ') };
      clearTimeout(timer);
      timer = window.setTimeout(store, PAUSE_MS);
    },
  });
  onBeforeUnmount(store);
  return { note, store };
}
