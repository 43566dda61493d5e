<script setup lang="ts">
import { onBeforeUnmount, ref, useTemplateRef } from 'vue';
import { useStation } from '../station/station-store';
import ModalDialog from '../ui/ModalDialog.vue';
import StatusText from '../ui/StatusText.vue';
import BurstPanel from './BurstPanel.vue';
import { useCapture } from './capture-store';
import CaptureControls from './CaptureControls.vue';
import ConstellationPanel from './ConstellationPanel.vue';
import FileQuestionDialog from './FileQuestionDialog.vue';
import KeepDialog from './KeepDialog.vue';
import KeptCaptures from './KeptCaptures.vue';
import { useScopeLoader } from './loader-store';
import ScopeExportDialog from './ScopeExportDialog.vue';
import ScopeStatus from './ScopeStatus.vue';
import SpectrumPanel from './SpectrumPanel.vue';
import TimePanel from './TimePanel.vue';
import { useScopeView } from './view-store';

const END_OF_TIME_MS = 8.64e15;

const station = useStation();
const view = useScopeView();
const loader = useScopeLoader();
const capture = useCapture();
const picker = useTemplateRef('picker');
const dialog = ref<'export' | 'keep' | 'kept' | null>(null);
onBeforeUnmount(() => capture.stop());

function openFiles(files: FileList | null | undefined): void {
  if (!files?.length) return;
  capture.stop();
  void loader.openFiles([...files]);
  picker.value!.value = '';
}

/** Repeating stops first, so that what is kept or exported is what was on screen. */
function openDialog(name: typeof dialog.value): void {
  capture.stop();
  dialog.value = name;
}
</script>

<template>
  <div class="stack" @dragover.prevent @drop.prevent="openFiles($event.dataTransfer?.files)">
    <div class="stack grow compact">
      <div class="panel row bar">
        <CaptureControls class="grow" />
        <button type="button" @click="picker?.click()">Open a file</button>
        <input
          ref="picker"
          type="file"
          multiple
          hidden
          aria-label="Recording files"
          @change="openFiles(picker?.files)"
        />
        <button type="button" @click="openDialog('kept')">Kept captures</button>
        <button
          v-if="station.mayOperate"
          type="button"
          :disabled="!view.recording?.origin.captureId"
          @click="openDialog('keep')"
        >
          Keep
        </button>
        <button type="button" :disabled="!view.recording" @click="openDialog('export')">Export</button>
      </div>
      <div v-if="loader.problem" class="panel row problem" role="alert">
        <StatusText tone="critical">{{ loader.problem }}</StatusText>
        <button type="button" class="link push" @click="loader.problem = null">Dismiss</button>
      </div>
      <template v-if="view.recording">
        <TimePanel class="grow" :recording="view.recording" />
        <div :key="view.series" class="details">
          <BurstPanel :recording="view.recording" />
          <SpectrumPanel :recording="view.recording" />
          <ConstellationPanel :recording="view.recording" />
        </div>
      </template>
      <section v-else class="panel stack grow vacant">
        <h2>Bursts, I and Q, and constellations</h2>
        <p v-if="station.mayOperate && capture.form" class="muted">
          Press Single to take a capture. It borrows the analyzer from its sweeps for a moment.
        </p>
        <p class="muted">
          Drop a recording here, or open one: SigMF (both files together, or the archive), WAV, or raw I/Q. It
          is read on this computer and not uploaded.
        </p>
        <ScopeStatus />
      </section>
    </div>
    <FileQuestionDialog v-if="loader.question" :question="loader.question" />
    <ScopeExportDialog v-if="dialog === 'export'" @close="dialog = null" />
    <KeepDialog
      v-if="dialog === 'keep' && view.recording?.origin.captureId"
      :capture-id="view.recording.origin.captureId"
      @close="dialog = null"
    />
    <ModalDialog v-if="dialog === 'kept'" title="Kept captures" :width-rem="36" @cancel="dialog = null">
      <KeptCaptures bare :archive-id="null" :from-ms="0" :to-ms="END_OF_TIME_MS" @opened="dialog = null">
        <template #empty><p class="muted">There are none yet. After a capture, press Keep.</p></template>
      </KeptCaptures>
    </ModalDialog>
  </div>
</template>

<style scoped>
.compact .bar {
  flex: none;
  align-items: flex-end;
  gap: 0.4rem;
  padding-block: 0.35rem 0.45rem;
}

.problem {
  flex: none;
  border-color: var(--critical);
}

.details {
  display: grid;
  flex: none;
  grid-template: 16.7rem / minmax(0, 1.1fr) minmax(0, 1fr) 29.5rem;
  gap: 0.5rem;
}
</style>
