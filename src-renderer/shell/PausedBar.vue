<script setup lang="ts">
import { CAPTURE_PURPOSE } from '@shared/api/scope-commands';
import { computed, ref, watch } from 'vue';
import { useStation } from '../station/station-store';
import { useNotices } from '../ui/notices';
import StatusText from '../ui/StatusText.vue';

/** Repeated captures would make the bar flash and the screen jump. The status bar tells of short ones. */
const BRIEF_CAPTURE_MS = 3000;

const station = useStation();
const notices = useNotices();
const link = computed(() => station.state?.links.find(({ pausedFor }) => pausedFor !== null));
const isHeld = computed(() =>
  station.liveJobs.some(({ result }) => result?.kind === 'meter' && result.heldFor !== null),
);
const isCapture = computed(() => link.value?.pausedFor === CAPTURE_PURPOSE);
const hasLasted = ref(false);
watch(
  isCapture,
  (now, _, onCleanup) => {
    hasLasted.value = false;
    if (!now) return;
    const timer = setTimeout(() => (hasLasted.value = true), BRIEF_CAPTURE_MS);
    onCleanup(() => clearTimeout(timer));
  },
  { immediate: true },
);

function resume(): void {
  void notices.attempt(() =>
    isCapture.value ? station.call('scope.cancel', { toResume: true }) : station.call('meter.stop', {}),
  );
}
</script>

<template>
  <div
    v-if="link && (!isCapture || hasLasted)"
    class="row bar compact"
    role="status"
    aria-label="Monitoring paused"
  >
    <StatusText tone="warning"><strong>Other monitoring is paused</strong></StatusText>
    <span class="ellipsis"
      >{{ link.name }} is in use for {{ link.pausedFor }}. Its carriers, masks and fades are not watched
      meanwhile.</span
    >
    <button v-if="station.isOperator && !isHeld" type="button" class="push" @click="resume">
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
