<script setup lang="ts">
import { MAX_LEVEL_LOG_BYTES } from '@shared/level-log/level-log';
import { formatUtcDateTime } from '@shared/units/format';
import { ref, useTemplateRef } from 'vue';
import { useStation } from '../../station/station-store';
import { useQuery } from '../../station/use-query';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useNotices } from '../../ui/notices';
import StatusText from '../../ui/StatusText.vue';
import { useLevelLogs } from './level-logs-store';
import LogOptions from './LogOptions.vue';
import LogView from './LogView.vue';

const LIST_PERIOD_MS = 5000;

const station = useStation();
const notices = useNotices();
const logs = useLevelLogs();
const picker = useTemplateRef('picker');
const dragging = ref(false);
const removing = ref<{ id: number; name: string } | null>(null);

useQuery(
  () => '',
  logs.refresh,
  () => LIST_PERIOD_MS,
);

async function importFiles(files: FileList | null | undefined): Promise<void> {
  dragging.value = false;
  const file = files?.[0];
  // Or the same file, corrected, could not be chosen again.
  picker.value!.value = '';
  if (file && station.mayOperate) await logs.importFile(file);
}

function choose(event: Event): void {
  void notices.attempt(() => logs.open(Number((event.target as HTMLSelectElement).value)));
}

function remove(id: number): void {
  removing.value = null;
  void notices.attempt(() => logs.remove(id));
}
</script>

<template>
  <div
    class="stack grow compact logs"
    :class="{ dragging }"
    @dragover.prevent="dragging = station.mayOperate"
    @dragleave="dragging = false"
    @drop.prevent="importFiles($event.dataTransfer?.files)"
  >
    <input ref="picker" type="file" hidden @change="importFiles(picker?.files)" />
    <section v-if="logs.shown" class="panel row">
      <select class="log" aria-label="Log" :value="logs.shown.id" :disabled="!!logs.task" @change="choose">
        <option v-for="{ id, name, importedMs } in logs.list" :key="id" :value="id">
          {{ name }} ({{ formatUtcDateTime(importedMs).slice(0, 16) }})
        </option>
      </select>
      <LogOptions :log="logs.shown" />
      <template v-if="station.mayOperate">
        <button type="button" class="push" :disabled="!!logs.task" @click="removing = logs.shown">
          Remove
        </button>
        <button type="button" :disabled="!!logs.task" @click="picker?.click()">Import a log</button>
      </template>
    </section>

    <section v-if="logs.task" class="panel row" role="status">
      <span class="ellipsis">{{ logs.task.label }}</span>
      <progress class="grow" :value="logs.task.share" :aria-label="logs.task.label" />
      <button type="button" @click="logs.cancel">Cancel</button>
    </section>
    <section v-else-if="logs.problem" class="panel row" role="alert">
      <StatusText tone="warning">Not read</StatusText>
      <span class="grow">{{ logs.problem }}</span>
      <button type="button" @click="logs.problem = ''">Dismiss</button>
    </section>

    <LogView v-if="logs.shown" :log="logs.shown" />
    <section v-else-if="logs.list?.length === 0" class="panel stack grow vacant">
      <h2>No log has been imported</h2>
      <p class="muted">
        Clearsky finds the rain fades in another receiver’s log: a CSV or text file with a time and a level in
        dB, of up to {{ MAX_LEVEL_LOG_BYTES / 1e6 }} MB.
        {{ station.mayOperate ? 'Drop one here, or choose it.' : 'An operator can import one.' }}
      </p>
      <button
        v-if="station.mayOperate"
        type="button"
        class="primary"
        :disabled="!!logs.task"
        @click="picker?.click()"
      >
        Import a log
      </button>
    </section>

    <ModalDialog
      v-if="removing"
      title="Remove this log?"
      action="Remove"
      @confirm="remove(removing.id)"
      @cancel="removing = null"
    >
      <p>The station’s copy of {{ removing.name }} and its events are deleted. Your own file stays.</p>
    </ModalDialog>
  </div>
</template>

<style scoped>
.logs {
  border-radius: 0.55rem;
}

.dragging {
  outline: 2px dashed var(--accent);
}

.log {
  min-width: 8rem;
  max-width: 30rem;
  text-overflow: ellipsis;
}

progress {
  accent-color: var(--accent);
}
</style>
