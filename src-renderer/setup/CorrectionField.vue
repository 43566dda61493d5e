<script setup lang="ts">
import { messageOf } from '@shared/errors';
import { formatCorrection, parseCorrection } from '@shared/setup/correction-text';
import type { LevelCorrection } from '@shared/setup/level-correction';
import { formatFrequency } from '@shared/units/format';
import { computed, ref, watch } from 'vue';
import FormField from '../ui/forms/FormField.vue';
import StatusText from '../ui/StatusText.vue';

const { watchedHz } = defineProps<{ at: string; watchedHz: number | undefined }>();
const points = defineModel<LevelCorrection>({ required: true });

/** Keeps the form from being saved while the text cannot be read. */
const UNREADABLE: LevelCorrection = [{ frequencyHz: NaN, correctionDb: NaN }];

const text = ref(formatCorrection(points.value));
const open = ref(points.value.length > 0);
const read = computed(() => {
  try {
    return { points: parseCorrection(text.value), fault: null };
  } catch (error) {
    return { points: UNREADABLE, fault: messageOf(error) };
  }
});
const isAsTyped = (): boolean => JSON.stringify(points.value) === JSON.stringify(read.value.points);
watch(text, () => isAsTyped() || (points.value = read.value.points));
watch(points, () => isAsTyped() || (text.value = formatCorrection(points.value)));

const missed = computed(() => {
  const [lowHz, highHz] = [points.value[0]?.frequencyHz, points.value.at(-1)?.frequencyHz];
  if (points.value.length < 2 || watchedHz === undefined || !(watchedHz < lowHz! || watchedHz > highHz!))
    return null;
  return `The table does not reach ${formatFrequency(watchedHz)}, where this path is watched. Its frequencies are those on the air, not the IF.`;
});
</script>

<template>
  <div v-if="open || points.length > 0" class="stack table">
    <FormField
      v-slot="{ control }"
      label="Level correction by frequency"
      :path="at"
      hint="A frequency on the air and the dB to add there, one pair a line. A spreadsheet’s two columns can be pasted."
    >
      <textarea
        v-model="text"
        v-bind="{ ...control, ...(read.fault && { 'aria-invalid': true }) }"
        :rows="Math.min(8, Math.max(3, text.split('\n').length))"
        spellcheck="false"
      />
    </FormField>
    <StatusText v-if="read.fault" tone="critical">{{ read.fault }}</StatusText>
    <StatusText v-else-if="missed" tone="warning">{{ missed }}</StatusText>
  </div>
  <div v-else class="row">
    <button type="button" @click="open = true">Add a level correction table</button>
  </div>
</template>

<style scoped>
.table {
  max-width: 46rem;
  gap: 0.2rem;
}
</style>
