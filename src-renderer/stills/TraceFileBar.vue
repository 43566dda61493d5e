<script setup lang="ts">
import { traceViewSchema } from '@shared/api/trace-file-commands';
import { fieldErrors } from '@shared/setup/fields';
import { formatFrequency } from '@shared/units/format';
import { computed, onBeforeUnmount, ref, watch } from 'vue';
import { useStation } from '../station/station-store';
import { provideFormErrors } from '../ui/forms/form-errors';
import { KILOHERTZ } from '../ui/forms/notations';
import NumberField from '../ui/forms/NumberField.vue';
import { useTraceFile } from './trace-file-store';

const station = useStation();
const traceFile = useTraceFile();

const rbwHz = ref<number | null>(null);
const errors = computed(() => fieldErrors(traceViewSchema, { ...traceFile.view, rbwHz: rbwHz.value }));
provideFormErrors({ errors, submitted: ref(false) });
watch(rbwHz, (typed) => 'rbwHz' in errors.value || (traceFile.view.rbwHz = typed));
watch(
  () => traceFile.file,
  () => (rbwHz.value = null),
);
const averaged = computed({
  get: () => traceFile.view.sweep === null,
  set: (on) => (traceFile.view.sweep = on ? null : 0),
});

/** Also keeps the browser from leaving the page for the file. A screen that takes files itself has claimed the event. */
function takeDrop(event: DragEvent): void {
  if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  const file = event.type === 'drop' ? event.dataTransfer.files[0] : undefined;
  if (file && station.isOperator) void traceFile.open(file);
}
for (const type of ['dragover', 'drop'] as const) {
  window.addEventListener(type, takeDrop);
  onBeforeUnmount(() => window.removeEventListener(type, takeDrop));
}
</script>

<template>
  <div v-if="traceFile.loading" class="row still-bar compact" role="status">
    <span class="ellipsis">Reading {{ traceFile.loading.name }}</span>
    <progress
      :value="traceFile.loading.share < 1 ? traceFile.loading.share : undefined"
      aria-label="Progress"
    />
    <button type="button" class="push" @click="traceFile.close()">Cancel</button>
  </div>
  <section
    v-else-if="traceFile.file && station.still && station.stillKind === 'file'"
    class="row still-bar compact"
    aria-label="Open file"
  >
    <strong>File, not live</strong>
    <span class="ellipsis"
      >{{ traceFile.file.format }}{{ station.still.simulated ? ', simulated' : '' }}</span
    >
    <template v-if="traceFile.file.sweeps > 1">
      <input
        v-if="traceFile.view.sweep !== null"
        v-model.number="traceFile.view.sweep"
        type="range"
        min="0"
        :max="traceFile.file.sweeps - 1"
        aria-label="Sweep in the file"
        :aria-valuetext="traceFile.label"
      />
      <span class="ellipsis" data-testid="sweep-label">
        <template v-if="traceFile.view.sweep !== null"
          >{{ traceFile.view.sweep + 1 }} of {{ traceFile.file.sweeps }}:</template
        >
        {{ traceFile.label }}
      </span>
      <label v-if="traceFile.file.canAverage" class="check"
        ><input v-model="averaged" type="checkbox" />Average</label
      >
    </template>
    <span class="push" aria-hidden="true">RBW</span>
    <NumberField
      v-model="rbwHz"
      class="rbw"
      label="The file’s RBW"
      path="rbwHz"
      :notation="KILOHERTZ"
      :blank="traceFile.file.rbwHz === null ? 'Not stated' : formatFrequency(traceFile.file.rbwHz)"
      bare
    />
    <select v-model="traceFile.view.pathId" aria-label="Read as">
      <option :value="null">By itself</option>
      <option v-for="{ id, name } in station.setup?.value.paths" :key="id" :value="id">As {{ name }}</option>
    </select>
    <button type="button" class="primary" @click="traceFile.close()">Back to live</button>
  </section>
</template>

<style scoped>
.rbw {
  flex: none;
  width: 7rem;
}

select {
  max-width: 11rem;
}
</style>
