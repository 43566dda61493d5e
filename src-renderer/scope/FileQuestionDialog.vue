<script setup lang="ts">
import { RAW_FORMATS, type RawFormat } from '@shared/scope/files/open-recording';
import { computed, ref } from 'vue';
import { provideFormErrors } from '../ui/forms/form-errors';
import FormField from '../ui/forms/FormField.vue';
import NumberField from '../ui/forms/NumberField.vue';
import ModalDialog from '../ui/ModalDialog.vue';
import { useScopeLoader, type FileQuestion } from './loader-store';
import { SAMPLE_RATE } from './rate-notations';

const { question } = defineProps<{ question: FileQuestion }>();

const FORMAT_NAMES: Record<RawFormat, string> = {
  cf32: '32-bit float (GNU Radio)',
  ci16: '16-bit signed',
  cu8: '8-bit unsigned (rtl_sdr)',
  ci8: '8-bit signed (HackRF)',
  cf64: '64-bit float',
};

const loader = useScopeLoader();
const sampleRateHz = ref(NaN);
const format = ref<RawFormat>('cf32');
const submitted = ref(false);
const errors = computed((): Record<string, string> =>
  question.missing === 'sampleRate' && !(sampleRateHz.value > 0)
    ? { rate: 'Enter a rate, such as 2.4M or 48 kS/s.' }
    : {},
);
provideFormErrors({ errors, submitted });

function open(): void {
  submitted.value = true;
  if (errors.value.rate) return;
  const answers = {
    sampleRate: { sampleRateHz: sampleRateHz.value },
    format: { format: format.value },
    end: { allowTruncated: true },
  };
  void loader.openFiles(question.files, { ...question.options, ...answers[question.missing] });
}
</script>

<template>
  <ModalDialog
    :title="`Open ${question.files[0]!.name}`"
    :action="question.missing === 'end' ? 'Open what is there' : 'Open'"
    for-viewers
    @confirm="open"
    @cancel="loader.cancel()"
  >
    <p>{{ question.message }}</p>
    <NumberField
      v-if="question.missing === 'sampleRate'"
      v-model="sampleRateHz"
      label="Sample rate"
      path="rate"
      hint="Such as 2.4M or 48 kS/s."
      :notation="SAMPLE_RATE"
    />
    <FormField v-if="question.missing === 'format'" v-slot="{ control }" label="Sample format" path="format">
      <select v-model="format" v-bind="control">
        <option v-for="each in RAW_FORMATS" :key="each" :value="each">
          {{ each }}: {{ FORMAT_NAMES[each] }}
        </option>
      </select>
    </FormField>
  </ModalDialog>
</template>
