<script setup lang="ts">
import type { SunOutage } from '@shared/pointing/sun-outages';
import { lowest } from '@shared/statistics';
import { formatNumber, formatUtcDateTime, formatUtcTime } from '@shared/units/format';
import { computed } from 'vue';

const { outages } = defineProps<{ outages: SunOutage[]; beamwidthDeg: number }>();

const ROWS: Record<string, (outage: SunOutage) => string> = {
  Start: ({ startMs }) => formatUtcTime(startMs),
  Peak: ({ peakMs }) => formatUtcTime(peakMs),
  End: ({ endMs }) => formatUtcTime(endMs),
  Length: ({ startMs, endMs }) => `${formatNumber((endMs - startMs) / 60_000, 1)} min`,
};

const dateOf = ({ peakMs }: SunOutage): string => formatUtcDateTime(peakMs).slice(0, 10);
const worst = computed(() => lowest(outages, ({ missDeg }) => missDeg));
</script>

<template>
  <section class="panel" aria-label="Sun outages">
    <div class="row">
      <h2>Sun outages</h2>
      <span v-if="worst" class="muted small">
        While the sun touches the {{ formatNumber(beamwidthDeg, 2) }}° beam. Deepest on {{ dateOf(worst) }}.
      </span>
    </div>
    <div class="scroll" tabindex="0" role="group" aria-label="Times of the sun outages">
      <table>
        <thead>
          <tr>
            <th scope="row">UTC</th>
            <th
              v-for="outage in outages"
              :key="outage.peakMs"
              scope="col"
              class="number"
              :class="{ worst: outage === worst }"
            >
              {{ dateOf(outage) }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(cell, name) in ROWS" :key="name">
            <th scope="row" class="muted small">{{ name }}</th>
            <td
              v-for="outage in outages"
              :key="outage.peakMs"
              class="number"
              :class="{ worst: outage === worst }"
            >
              {{ cell(outage) }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
th,
td {
  padding-block: 0.12rem;
}

th {
  font-weight: 500;
}

tbody tr:last-child > * {
  border-bottom: 0;
}

.worst {
  color: var(--text);
  font-weight: 700;
}
</style>
