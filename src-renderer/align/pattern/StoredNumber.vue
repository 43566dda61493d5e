<script setup lang="ts" generic="T extends number | null">
import { ref, watch, type Ref } from 'vue';
import { z } from 'zod';
import type { Notation } from '../../ui/forms/notations';
import NumberField from '../../ui/forms/NumberField.vue';
import { useChecked } from './use-checked';

const {
  stored,
  schema,
  blank = undefined,
} = defineProps<{ label: string; stored: T; schema: z.ZodType<T>; notation: Notation; blank?: string }>();
const emit = defineEmits<{ save: [value: T] }>();

const value = ref(stored) as Ref<T>;
watch(
  () => stored,
  (now) => (value.value = now),
);
const isValid = useChecked(z.object({ value: schema }), () => ({ value: value.value }));
</script>

<template>
  <NumberField
    v-model="value"
    :label="label"
    path="value"
    :notation="notation"
    :blank="blank"
    @change="isValid() && emit('save', value)"
  />
</template>
