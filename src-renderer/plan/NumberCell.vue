<script setup lang="ts" generic="T extends number | null">
import type { Notation } from '../ui/forms/notations';
import NumberField from '../ui/forms/NumberField.vue';

defineProps<{ at: string; column: { key: string; label: string; notation: Notation; blank?: string } }>();
const value = defineModel<T>({ required: true });
</script>

<template>
  <td class="number">
    <NumberField
      v-model="value"
      bare
      :label="column.label"
      :path="`${at}.${column.key}`"
      :notation="column.notation"
      :blank="column.blank"
    />
  </td>
</template>
