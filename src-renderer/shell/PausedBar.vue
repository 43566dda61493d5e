<script setup lang="ts">
import { computed } from 'vue';
import { useStation } from '../station/station-store';
import { useNotices } from '../ui/notices';
import StatusText from '../ui/StatusText.vue';

const station = useStation();
const notices = useNotices();
const link = computed(() => station.state?.links.find(({ pausedFor }) => pausedFor !== null));
const isHeld = computed(() =>
  station.liveJobs.some(({ result }) => result?.kind === 'meter' && result.heldFor !== null),
);
</script>

<template>
  <div v-if="link" class="row bar compact" role="status" aria-label="Monitoring paused">
    <StatusText tone="warning"><strong>Other monitoring is paused</strong></StatusText>
    <span class="ellipsis"
      >{{ link.name }} is in use for {{ link.pausedFor }}. Its carriers, masks and fades are not watched
      meanwhile.</span
    >
    <button
      v-if="station.isOperator && !isHeld"
      type="button"
      class="push"
      @click="notices.attempt(() => station.call('meter.stop', {}))"
    >
      Resume monitoring
    </button>
  </div>
</template>

<style scoped>
.bar {
  min-height: 2.4rem;
  padding: 0.25rem 0.7rem 0.25rem 1rem;
  border-bottom: 1px solid var(--line);
  background: var(--warning-wash);
  white-space: nowrap;
}
</style>
