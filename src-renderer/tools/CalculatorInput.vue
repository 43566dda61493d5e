<script setup lang="ts">
import { readField, type CalculatorField } from '@shared/calculators/calculator';
import { withUnit, type Filling } from '@shared/calculators/known-values';
import { computed } from 'vue';
import FormField from '../ui/forms/FormField.vue';

const {
  field,
  text,
  filling = undefined,
  typed,
} = defineProps<{ input: string; field: CalculatorField; text: string; filling?: Filling; typed: boolean }>();
/** Undefined hands the field back to the station. */
const emit = defineEmits<{ type: [text: string | undefined] }>();

const filled = computed(() => (typed ? undefined : filling));
const hint = computed(
  () => filled.value?.source ?? field.hint.replace(/^./, (letter) => letter.toUpperCase()),
);
const placeholder = computed(() =>
  field.fallback === undefined || field.fallback === null ? field.unit : withUnit(field, field.fallback),
);

const take = (event: Event): void => emit('type', (event.target as HTMLInputElement).value);

/** Shows how the text was understood. */
function tidy(): void {
  const read = typed ? readField(field, text) : null;
  if (read && 'value' in read) emit('type', withUnit(field, read.value));
  else if (read && text.trim() === '' && !filling) emit('type', undefined);
}
</script>

<template>
  <FormField
    v-slot="{ control }"
    :label="field.label"
    :path="input"
    :hint="hint"
    :class="{ live: filled?.live }"
  >
    <select v-if="field.choices" v-bind="control" :value="text || (field.fallback ?? '')" @change="take">
      <option v-if="!field.fallback" value="">{{ field.fallback === null ? 'None' : 'Choose…' }}</option>
      <option v-for="choice in field.choices" :key="choice">{{ choice }}</option>
    </select>
    <input
      v-else
      v-bind="control"
      :value="text"
      :placeholder="placeholder"
      autocomplete="off"
      spellcheck="false"
      @input="take"
      @blur="tidy"
      @keydown.enter="tidy"
    />
    <button
      v-if="typed && filling"
      type="button"
      class="link small"
      :title="`${filling.source}: ${filling.text}`"
      @click="emit('type', undefined)"
    >
      {{ filling.live ? 'Use live' : 'Refill' }}
    </button>
  </FormField>
</template>

<style scoped>
button {
  position: absolute;
  top: 0;
  right: 0;
  font-size: 0.86rem;
}

.live :deep(p.muted) {
  color: var(--accent);
}
</style>
