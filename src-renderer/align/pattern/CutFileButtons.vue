<script setup lang="ts">
import type { Axis } from '@shared/antenna/cut';
import { MAX_CUT_FILE_BYTES } from '@shared/api/antenna-commands';
import { ref, useTemplateRef } from 'vue';
import { useStation } from '../../station/station-store';
import { saveFile } from '../../ui/download';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useNotices } from '../../ui/notices';

const { pathId, axis } = defineProps<{ pathId: string; axis: Axis; hasCut: boolean }>();

const station = useStation();
const notices = useNotices();
const picker = useTemplateRef('picker');
const clearing = ref(false);

async function importCsv(): Promise<void> {
  const file = picker.value!.files?.[0];
  if (!file) return;
  // Or the same file, corrected, could not be chosen again.
  picker.value!.value = '';
  if (file.size > MAX_CUT_FILE_BYTES)
    throw new Error(`${file.name} is larger than the limit of ${MAX_CUT_FILE_BYTES / 1e3} kB.`);
  const base64 = btoa(
    Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(''),
  );
  await station.call('pattern.readCsv', { pathId, axis, base64 });
  notices.tell(`Read ${file.name} as the ${axis} cut.`);
}

async function exportCsv(): Promise<void> {
  const text = await station.call('pattern.writeCsv', { pathId, axis });
  saveFile(new Blob([text], { type: 'text/csv' }), `${axis}-cut.csv`);
}

function clear(): Promise<void> {
  clearing.value = false;
  return station.call('pattern.clear', { pathId, axis });
}
</script>

<template>
  <div class="row">
    <button v-if="station.mayOperate" type="button" @click="picker?.click()">Import CSV</button>
    <button type="button" :disabled="!hasCut" @click="notices.attempt(exportCsv)">Export CSV</button>
    <button v-if="station.mayOperate" type="button" class="push" :disabled="!hasCut" @click="clearing = true">
      Clear
    </button>
    <input ref="picker" type="file" accept=".csv,.tsv,.txt" hidden @change="notices.attempt(importCsv)" />
    <ModalDialog
      v-if="clearing"
      :title="`Clear the ${axis} cut?`"
      action="Clear the cut"
      @confirm="notices.attempt(clear)"
      @cancel="clearing = false"
    >
      <p>Its points, and the gain that rests on them, are deleted.</p>
    </ModalDialog>
  </div>
</template>
