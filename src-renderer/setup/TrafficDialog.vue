<script setup lang="ts">
import { formatFileTime } from '@shared/units/format';
import { onMounted, ref } from 'vue';
import { useStation } from '../station/station-store';
import { saveFile } from '../ui/download';
import ModalDialog from '../ui/ModalDialog.vue';
import { useNotices } from '../ui/notices';

const { url } = defineProps<{ url: string }>();
const emit = defineEmits<{ close: [] }>();

const station = useStation();
const notices = useNotices();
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

onMounted(refresh);
</script>

<template>
  <ModalDialog
    title="Raw traffic"
    action="Save as text"
    for-viewers
    :width-rem="72"
    @confirm="save"
    @cancel="emit('close')"
  >
    <p class="muted">
      If an analyzer misbehaves, save this and send it with your report. It holds the analyzer’s address and
      serial number.
    </p>
    <pre class="scroll small" tabindex="0" role="log" aria-label="Traffic">{{ report }}</pre>
    <template #status><button type="button" @click="refresh">Refresh</button></template>
  </ModalDialog>
</template>

<style scoped>
pre {
  height: 60vh;
  margin: 0;
  padding: 0.5rem;
  border: 1px solid var(--line);
  background: var(--plot);
}
</style>
