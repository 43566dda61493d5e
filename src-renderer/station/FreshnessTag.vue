<script setup lang="ts">
import type { JobState } from '@shared/api/state';
import { formatDuration } from '@shared/units/format';
import StatusText from '../ui/StatusText.vue';

defineProps<{ job: JobState }>();
</script>

<template>
  <StatusText v-if="job.paused" tone="warning" class="tag">Paused</StatusText>
  <StatusText v-else-if="job.stale && job.sweepAgeMs !== null" tone="warning" class="tag">
    Stale, {{ formatDuration(job.sweepAgeMs) }} old
  </StatusText>
  <StatusText v-else-if="job.stale" tone="idle" class="tag">No data yet</StatusText>
  <StatusText v-else-if="job.overloaded" tone="warning" class="tag">Overloaded</StatusText>
</template>

<style scoped>
.tag {
  flex: none;
  white-space: nowrap;
}
</style>
