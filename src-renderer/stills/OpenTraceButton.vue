<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { useStation } from '../station/station-store';
import { useTraceFile } from './trace-file-store';

const station = useStation();
const traceFile = useTraceFile();
const input = useTemplateRef('input');

function open(): void {
  const file = input.value?.files?.[0];
  if (file) void traceFile.open(file);
  input.value!.value = '';
}
</script>

<template>
  <template v-if="station.isOperator">
    <button
      type="button"
      title="A trace saved by an analyzer. It can also be dropped on the window."
      @click="input?.click()"
    >
      Open a trace
    </button>
    <input ref="input" type="file" hidden aria-label="Trace file" @change="open" />
  </template>
</template>
