<script setup lang="ts">
import { MAX_CAPTURE_SAMPLES } from '@shared/api/scope-commands';
import { messageOf } from '@shared/errors';
import { formatFileTime } from '@shared/units/format';
import { computed, onBeforeUnmount, ref } from 'vue';
import ChoiceButtons from '../ui/ChoiceButtons.vue';
import { saveFile } from '../ui/download';
import ModalDialog from '../ui/ModalDialog.vue';
import StatusText from '../ui/StatusText.vue';
import { Analyst } from './analysis/analyst';
import { useScopeView } from './view-store';

const emit = defineEmits<{ close: [] }>();

const MAX_SAMPLES = { sigmf: 25_000_000, csv: MAX_CAPTURE_SAMPLES };

const view = useScopeView();
const { selection, findings } = view;
const { source, origin, overview } = view.recording!;
const analyst = new Analyst(source);
onBeforeUnmount(() => analyst.stop());

const format = ref<keyof typeof MAX_SAMPLES>('sigmf');
const part = ref<'whole' | 'selection'>('whole');
const working = ref(false);
const failure = ref<string | null>(null);
const range = computed(() => (part.value === 'whole' ? { from: 0, to: overview.facts.count } : selection));
const count = computed(() => range.value.to - range.value.from);
const fits = computed(() => count.value <= MAX_SAMPLES[format.value]);

function fileName(): string {
  const { startMs, simulated } = overview.facts;
  const stem = origin.kind === 'file' ? origin.title.replace(/\.[^.]*$/, '') : origin.title;
  const words = [
    stem,
    startMs !== null && formatFileTime(startMs),
    simulated && 'simulated',
    part.value === 'selection' && 'part',
  ];
  return `${words
    .filter(Boolean)
    .join('-')
    .replace(/[^\p{L}\p{N}_]+/gu, '-')}.${format.value}`;
}

async function save(): Promise<void> {
  [working.value, failure.value] = [true, null];
  try {
    const name = fileName();
    const request = {
      format: format.value,
      range: range.value,
      description: origin.title,
      bursts: findings?.bursts ?? [],
    };
    saveFile(await analyst.ask('file', request), name);
    emit('close');
  } catch (error) {
    [working.value, failure.value] = [false, messageOf(error)];
  }
}
</script>

<template>
  <ModalDialog
    title="Export samples"
    action="Export"
    for-viewers
    :disabled="!fits || working"
    @confirm="save"
    @cancel="emit('close')"
  >
    <div class="row">
      <ChoiceButtons
        v-model="part"
        label="Part"
        :choices="{ whole: 'The whole', selection: 'Between the cursors' }"
      />
      <ChoiceButtons v-model="format" class="push" label="Format" :choices="{ sigmf: 'SigMF', csv: 'CSV' }" />
    </div>
    <p class="muted">
      {{ count.toLocaleString('en') }} samples, of at most {{ MAX_SAMPLES[format].toLocaleString('en') }} in
      {{ format === 'csv' ? 'a CSV file' : 'a SigMF archive' }}.
    </p>
    <StatusText v-if="!fits" tone="warning">That is too many. Select a shorter part.</StatusText>
    <StatusText v-if="failure" tone="critical">{{ failure }}</StatusText>
    <template #status
      ><progress v-if="working" class="grow" :value="analyst.share.value" aria-label="Exporting"
    /></template>
  </ModalDialog>
</template>
