<script setup lang="ts">
import { formatFileTime } from '@shared/units/format';
import { onMounted, ref, useTemplateRef } from 'vue';
import { useStation } from '../station/station-store';
import { saveFile } from '../ui/download';
import { useNotices } from '../ui/notices';

const { url } = defineProps<{ url: string }>();
const emit = defineEmits<{ close: [] }>();

const station = useStation();
const notices = useNotices();
const dialog = useTemplateRef('dialog');
const report = ref('');

async function refresh(): Promise<void> {
  const fetched = await notices.attempt(
    async () => (report.value = await station.call('instrument.traffic', { url })),
  );
  if (!fetched) emit('close');
}

function save(): void {
  saveFile(
    new Blob([report.value], { type: 'text/plain' }),
    `clearsky-traffic-${formatFileTime(station.state!.nowMs)}.txt`,
  );
}

onMounted(() => {
  dialog.value?.showModal();
  void refresh();
});
</script>

<template>
  <dialog ref="dialog" class="panel" aria-label="Raw traffic" @close="emit('close')">
    <div class="stack">
      <h2>Raw traffic</h2>
      <p class="muted">
        If an analyzer misbehaves, save this and send it with your report. It holds the analyzer’s address and
        serial number.
      </p>
      <pre class="scroll small grow" tabindex="0" role="log" aria-label="Traffic">{{ report }}</pre>
      <div class="row">
        <button type="button" @click="refresh">Refresh</button>
        <button type="button" class="push" @click="dialog?.close()">Close</button>
        <button type="button" class="primary" @click="save">Save as text</button>
      </div>
    </div>
  </dialog>
</template>

<style scoped>
dialog {
  width: min(72rem, 90vw);
}

.stack {
  height: 75vh;
}

pre {
  margin: 0;
  padding: 0.5rem;
  border: 1px solid var(--line);
  background: var(--plot);
}
</style>
