import { ref } from 'vue';

// Outside the screen, so that a user who comes back from a replay finds it as it was left.
export const chosenId = ref<string | null>(null);
export const searchText = ref('');
/** A UTC date such as 2026-03-01, or '' for any. */
export const day = ref('');
export const offset = ref(0);
