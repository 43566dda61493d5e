<script setup lang="ts">
import { formatSeconds } from '@shared/scope/views/time-units';
import { formatDuration, formatFrequency, formatUtcDateTime } from '@shared/units/format';
import { computed } from 'vue';
import { useStation } from '../station/station-store';
import { useCapture } from './capture-store';
import type { Recording } from './recording';

const { recording } = defineProps<{ recording: Recording }>();
const KINDS = { file: 'File, not live', kept: 'Kept, not live', capture: 'Stopped, not live' };

const station = useStation();
const capture = useCapture();
const facts = computed(() => recording.overview.facts);
const state = computed(() => {
  if (recording.origin.kind !== 'capture' || !capture.running?.repeats) return KINDS[recording.origin.kind];
  return capture.noTriggerCame || !capture.isValid ? 'Held, not live' : 'Repeating';
});
const details = computed(() => {
  const { centerHz, sampleRateHz, startMs } = facts.value;
  const ageMs = (station.state?.nowMs ?? 0) + station.silenceMs - (startMs ?? 0);
  const age = recording.origin.kind === 'capture' ? `, ${formatDuration(ageMs)} ago` : '';
  return [
    startMs !== null && `${formatUtcDateTime(startMs)} UTC${age}`,
    recording.origin.kind === 'file' && recording.overview.format,
    centerHz !== null && formatFrequency(centerHz),
    formatFrequency(sampleRateHz, undefined, 'S/s'),
    formatSeconds((recording.timeline.whole.max + 1) * recording.periodS),
  ]
    .filter(Boolean)
    .join(' · ');
});
</script>

<template>
  <div class="row" role="group" aria-label="Recording">
    <h2 class="ellipsis" :title="recording.origin.title">{{ recording.origin.title }}</h2>
    <span class="tag small" :class="{ good: state === 'Repeating' }">{{ state }}</span>
    <span v-if="facts.simulated" class="tag simulated small">Simulated</span>
    <span class="muted small ellipsis" :title="details">{{ details }}</span>
  </div>
</template>

<style scoped>
h2 {
  flex: none;
  max-width: 22rem;
}

.tag {
  padding: 0 0.45rem;
  border-radius: 0.3rem;
  background: var(--raised);
  font-weight: 600;
  white-space: nowrap;
}

.simulated {
  background: var(--simulated-wash);
  color: var(--simulated);
}
</style>
