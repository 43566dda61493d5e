<script setup lang="ts">
import { computed, ref } from 'vue';
import ChoiceButtons from '../ui/ChoiceButtons.vue';
import StatusText from '../ui/StatusText.vue';
import CursorReadout from './CursorReadout.vue';
import type { Recording } from './recording';
import RecordingCaption from './RecordingCaption.vue';
import ScopeStatus from './ScopeStatus.vue';
import ScopeTimePlot from './ScopeTimePlot.vue';
import { amplitudeUnit } from './time-axes';
import { useScopeView } from './view-store';

const { recording } = defineProps<{ recording: Recording }>();

const view = useScopeView();
const shown = ref<'power' | 'iq'>('power');
const choices = computed(() => ({
  power: 'Power',
  iq: recording.overview.facts.isReal ? 'Waveform' : 'I and Q',
}));
const amplitude = computed(() => (shown.value === 'iq' ? amplitudeUnit(recording.overview) : null));
const warnings = computed(() => {
  const gaps = recording.overview.facts.gaps.length;
  return [
    recording.capture?.overloaded && 'The analyzer was overloaded: levels may be wrong.',
    gaps > 0 &&
      `The recording is broken in ${gaps === 1 ? 'one place' : `${gaps} places`}. Nothing is measured across a gap.`,
  ].filter(Boolean);
});
</script>

<template>
  <section class="panel stack" aria-label="Time">
    <div class="row">
      <RecordingCaption :recording="recording" />
      <ScopeStatus class="push small status" />
    </div>
    <p v-if="warnings.length + recording.overview.notes.length > 0" class="small scroll notes">
      <StatusText v-if="warnings.length > 0" tone="warning">{{ warnings.join(' ') }}</StatusText>
      {{ recording.overview.notes.join(' ') }}
    </p>
    <ScopeTimePlot :key="view.series" class="grow" :recording="recording" :amplitude="amplitude" />
    <div class="row">
      <ChoiceButtons v-model="shown" label="Show" :choices="choices" />
      <CursorReadout :key="view.series" class="grow readout" :recording="recording" :amplitude="amplitude" />
      <button type="button" @click="view.zoomToCursors()">Zoom to cursors</button>
      <button type="button" @click="view.showSpan(recording.timeline.whole)">Show all</button>
    </div>
  </section>
</template>

<style scoped>
section.stack {
  gap: 0.3rem;
}

.status {
  flex: none;
  max-width: 50%;
}

.notes {
  flex: none;
  max-height: 2.4rem;
}

.readout {
  margin-left: 0.6rem;
}
</style>
