<script setup lang="ts">
import type { JobState } from '@shared/api/state';
import { formatDuration } from '@shared/units/format';
import { computed } from 'vue';
import { useStation } from '../station/station-store';
import StatusText from '../ui/StatusText.vue';

const { job } = defineProps<{ job: JobState }>();
const station = useStation();

const cause = computed(() => {
  if (station.still) return job.problem;
  if (!station.reachable) return 'There is no contact with the station.';
  const instrumentId = station.pathOf(job)?.instrumentId;
  return station.state?.links.find((link) => link.instrumentId === instrumentId)?.problem ?? job.problem;
});
</script>

<template>
  <div v-if="job.stale" class="veil">
    <div v-if="job.sweepAgeMs !== null || cause" class="panel">
      <StatusText class="headline" tone="warning">
        {{
          job.sweepAgeMs === null
            ? 'No data'
            : `${job.paused ? 'Paused' : 'Stale'}: last sweep ${formatDuration(job.sweepAgeMs)} ago`
        }}
      </StatusText>
      <p v-if="cause">{{ cause }}</p>
    </div>
    <p v-else class="muted">Waiting for the first sweep…</p>
  </div>
  <StatusText v-else-if="job.overloaded" class="panel overload" tone="warning">
    Analyzer overloaded: these levels are wrong. Raise the reference level.
  </StatusText>
</template>

<style scoped>
.veil {
  position: absolute;
  inset: 0;
  display: grid;
  place-items: center;
}

.panel {
  max-width: 80%;
  border-color: var(--warning);
  background: var(--warning-wash);
  text-align: center;
}

.headline {
  font-size: 1.35rem;
  font-weight: 600;
}

.overload {
  position: absolute;
  top: 0.6rem;
  left: 50%;
  padding-block: 0.4rem;
  font-weight: 600;
  white-space: nowrap;
  transform: translateX(-50%);
}
</style>
