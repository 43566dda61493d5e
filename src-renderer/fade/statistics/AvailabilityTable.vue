<script setup lang="ts">
import type { FadeStatistics } from '@shared/fade/exceedance';
import { FADE_CAUSES } from '@shared/fade/fade-event';
import { predictedOutage, type RainLink } from '@shared/propagation/rain-attenuation';
import { formatDuration } from '@shared/units/format';
import { computed } from 'vue';
import {
  measuredAvailability,
  NO_AVAILABILITY,
  predictedAvailability,
  type AvailabilityWords,
} from './statistics-words';

const { measured, link, marginDb } = defineProps<{
  measured: FadeStatistics | null;
  link: RainLink | null;
  marginDb: number | null;
}>();

const rows = computed(() => {
  const of = (which: 'rain' | 'allLosses'): AvailabilityWords =>
    measured && marginDb !== null ? measuredAvailability(measured[which], marginDb) : NO_AVAILABILITY;
  return {
    'Rain, measured': of('rain'),
    'Rain, P.618':
      link && marginDb !== null ? predictedAvailability(predictedOutage(link, marginDb)) : NO_AVAILABILITY,
    'All causes': of('allLosses'),
  };
});
const lostMs = computed(() => measured?.allLosses.unknownMs.at(-1) ?? 0);
const otherCauses = computed(() =>
  measured?.otherCauses
    .map(({ cause, durationMs }) => `${FADE_CAUSES[cause].toLowerCase()} ${formatDuration(durationMs)}`)
    .join(', '),
);
</script>

<template>
  <table class="tight">
    <thead>
      <tr>
        <th scope="col">Cause</th>
        <th scope="col" class="number">Available</th>
        <th scope="col" class="number">Outage</th>
        <th scope="col" class="number">In a year</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, name) in rows" :key="name">
        <th scope="row">{{ name }}</th>
        <td class="number figure available">{{ row.availability }}</td>
        <td class="number figure">{{ row.outage }}</td>
        <td class="number figure">{{ row.yearly }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="lostMs > 0" class="muted small">
    The beacon was lost for {{ formatDuration(lostMs) }}: an outage at any margin.
  </p>
  <p v-if="otherCauses" class="muted small">Not counted as rain: {{ otherCauses }}.</p>
</template>

<style scoped>
.available {
  font-weight: 600;
  white-space: normal;
}
</style>
