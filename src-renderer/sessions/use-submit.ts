import { messageOf } from '@shared/errors';
import type { FieldErrors } from '@shared/setup/fields';
import { computed, ref, type Ref } from 'vue';
import { provideFormErrors } from '../ui/forms/form-errors';
import { refreshSessions } from './use-session-query';

/** A form that stays open, with all that was typed, when the station refuses it. */
export function useSubmit(
  findErrors: () => FieldErrors,
  send: () => Promise<void>,
): { submit: () => Promise<void>; refusal: Ref<string | null>; busy: Ref<boolean> } {
  const [submitted, busy] = [ref(false), ref(false)];
  // A message that appeared on leaving a field would move the dialog's buttons from under the pointer.
  const errors = computed(() => (submitted.value ? findErrors() : {}));
  const refusal = ref<string | null>(null);
  provideFormErrors({ errors, submitted });

  async function submit(): Promise<void> {
    submitted.value = true;
    if (busy.value || Object.keys(errors.value).length > 0) return;
    [busy.value, refusal.value] = [true, null];
    await send().catch((error: unknown) => (refusal.value = messageOf(error)));
    busy.value = false;
    refreshSessions();
  }
  return { submit, refusal, busy };
}
