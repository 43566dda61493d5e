<script setup lang="ts">
import type { StretchFormat } from '@shared/api/export-commands';
import { messageOf } from '@shared/errors';
import { formatInterval } from '@shared/time/intervals';
import { computed, nextTick, onUnmounted, ref, useTemplateRef } from 'vue';
import ChoiceButtons from '../../ui/ChoiceButtons.vue';
import FormField from '../../ui/forms/FormField.vue';
import TextField from '../../ui/forms/TextField.vue';
import ModalDialog from '../../ui/ModalDialog.vue';
import StatusText from '../../ui/StatusText.vue';
import QuantityPicker from './QuantityPicker.vue';
import { runExport } from './run-export';
import { useExportRange } from './use-export-range';
import { useQuantityChoice } from './use-quantity-choice';

const { source, fromMs, toMs } = defineProps<{
  source: { sessionId: string } | { archiveId: number };
  title: string;
  fromMs: number;
  toMs: number;
}>();
const emit = defineEmits<{ close: [] }>();

const FORMATS = { csv: 'CSV', xlsx: 'XLSX', json: 'JSON', pdf: 'PDF report', archive: 'Archive' };
const PURPOSES: Record<StretchFormat, string> = {
  csv: 'One table of readings and events, for any program.',
  xlsx: 'A workbook to chart at once, with events on a sheet of their own.',
  json: 'Readings and events, for a script.',
  pdf: 'Summary, plots, carriers, mask results, fades, alarms and methods.',
  archive: 'Everything of this time, spectra included, for another Clearsky to open.',
};
const INTERVALS_MS = [10, 30, 60, 300, 900, 3600, 10_800, 86_400].map((seconds) => 1000 * seconds);

const format = ref<StretchFormat>('csv');
const intervalMs = ref(0);
const minMax = ref(false);
const decimalComma = ref((1.5).toLocaleString().includes(','));
const { typed, range } = useExportRange(fromMs, toMs);
// Copied, since a parent that follows a live session hands over a new object at every tick.
const origin = { ...source };
const stretch = computed(() => range.value && { ...origin, ...range.value });
const { subjects, chosen, keys, problem } = useQuantityChoice(() => stretch.value);

const isTable = computed(() => format.value !== 'pdf' && format.value !== 'archive');
const noneChosen = computed(() => format.value !== 'archive' && keys.value?.length === 0);
const share = ref<number | null>(null);
const failure = ref<string | null>(null);
let abort = new AbortController();

const stopButton = useTemplateRef('stopButton');
onUnmounted(() => abort.abort());

async function start(): Promise<void> {
  const { signal } = (abort = new AbortController());
  const order = {
    ...stretch.value,
    format: format.value,
    quantities: format.value === 'archive' ? undefined : keys.value,
    intervalMs: (isTable.value && intervalMs.value) || undefined,
    minMax: minMax.value,
    decimalComma: decimalComma.value,
  };
  [share.value, failure.value] = [0, null];
  void nextTick(() => stopButton.value?.focus());
  try {
    await runExport(order, { signal, onProgress: (done) => (share.value = done) });
    if (!signal.aborted) emit('close');
  } catch (error) {
    failure.value = messageOf(error);
  }
  share.value = null;
}
</script>

<template>
  <ModalDialog
    :title="`Export ${title}`"
    action="Export"
    for-viewers
    :disabled="share !== null || !range || noneChosen || problem !== null"
    :width-rem="46"
    @confirm="start"
    @cancel="emit('close')"
  >
    <fieldset :disabled="share !== null">
      <ChoiceButtons v-model="format" label="Format" :choices="FORMATS" />
      <p class="muted">{{ PURPOSES[format] }}</p>
      <div class="range">
        <TextField v-model="typed.from" label="From (UTC)" path="from" placeholder="The session’s start" />
        <TextField v-model="typed.to" label="To (UTC)" path="to" placeholder="The session’s end" />
        <FormField v-if="isTable" v-slot="{ control }" label="Interval" path="interval">
          <select v-model="intervalMs" v-bind="control">
            <option :value="0">As logged</option>
            <option v-for="ms in INTERVALS_MS" :key="ms" :value="ms">Mean of {{ formatInterval(ms) }}</option>
          </select>
        </FormField>
      </div>
      <QuantityPicker v-if="format !== 'archive'" v-model="chosen" :subjects="subjects ?? []">
        <template v-if="!subjects">Looking for what was logged…</template>
        <template v-else-if="subjects.length === 0">No readings were logged in this time.</template>
      </QuantityPicker>
      <div v-if="isTable" class="row options">
        <label class="row" :class="{ muted: !intervalMs }">
          <input v-model="minMax" type="checkbox" :disabled="!intervalMs" />
          Minimum and maximum of each interval
        </label>
        <label v-if="format === 'csv'" class="row">
          <input v-model="decimalComma" type="checkbox" />
          Decimal comma, with semicolons
        </label>
      </div>
    </fieldset>
    <p v-if="problem ?? failure" role="alert">
      <StatusText tone="critical">{{ problem ?? failure }}</StatusText>
    </p>
    <template #status>
      <template v-if="share !== null">
        <progress class="grow" :value="share" aria-label="Export" />
        <span class="number">{{ Math.floor(100 * share) }} %</span>
        <button ref="stopButton" type="button" @click="abort.abort()">Stop</button>
      </template>
      <span v-else-if="noneChosen" class="muted">Choose at least one quantity.</span>
    </template>
  </ModalDialog>
</template>

<style scoped>
dialog {
  /* From the top, so that the formats stay under the pointer when the form's height changes. */
  margin-top: 8vh;
}

fieldset {
  display: contents;
}

.range {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 0.8rem;
}

.options {
  column-gap: 1.5rem;
}

[role='alert'] > * {
  white-space: normal;
}
</style>
