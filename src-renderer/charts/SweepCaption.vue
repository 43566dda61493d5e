<script setup lang="ts">
import type { JobState } from '@shared/api/state';
import { assumptions } from '@shared/spectrum/calibration';
import type { Trace } from '@shared/spectrum/trace';
import { computed } from 'vue';
import { sweepSummary } from './sweep-summary';

const { job, trace } = defineProps<{ job: JobState; trace: Trace | undefined }>();

const notes = computed(() =>
  [
    ...(job.levelUnit === 'dB' ? ['Levels are uncalibrated, in relative dB.'] : []),
    ...job.adjustments,
    ...(trace ? assumptions(trace.settings) : []),
  ].join(' '),
);
</script>

<template>
  <div class="row caption muted small">
    <span class="settings" data-testid="sweep-settings">{{ sweepSummary(job, trace) }}</span>
    <span>{{ notes }}</span>
  </div>
</template>

<style scoped>
.caption {
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0 2rem;
  min-height: 1.2rem;
}

.settings {
  white-space: nowrap;
}
</style>
