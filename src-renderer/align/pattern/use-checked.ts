import { fieldErrors } from '@shared/setup/fields';
import { computed, ref } from 'vue';
import type { z } from 'zod';
import { provideFormErrors } from '../../ui/forms/form-errors';

/** Shows a small form's faults beside its fields. Returns a function that tells whether there are none. */
export function useChecked(schema: z.ZodType, value: () => unknown): () => boolean {
  const errors = computed(() => fieldErrors(schema, value()));
  const submitted = ref(false);
  provideFormErrors({ errors, submitted });
  return () => !(submitted.value = Object.keys(errors.value).length > 0);
}
