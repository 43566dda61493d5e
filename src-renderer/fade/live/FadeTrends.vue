<script setup lang="ts">
import { FADE_CAUSES, type FadeEvent } from '@shared/fade/fade-event';
import type { TrendPeriod } from '@shared/history/bucket-trend';
import type { Quantity } from '@shared/history/quantities';
import { computed, ref } from 'vue';
import type { TimeWindow } from '../../charts/time-window';
import TrendPlot from '../../charts/TrendPlot.vue';

const { events } = defineProps<{ pathId: string; events: FadeEvent[]; selecting: boolean }>();
const shown = defineModel<TimeWindow>('window', { required: true });
const selection = defineModel<TrendPeriod | null>('selection', { required: true });

const CLEAR_SKY = { label: 'clear sky', color: 'trace-reference', dashed: true };
const CHARTS: Record<string, { quantity: Quantity; label: string; color?: string; dashed?: boolean }[]> = {
  'Beacon level': [
    { quantity: 'beacon.level', label: 'measured' },
    { quantity: 'clear-sky.level', ...CLEAR_SKY },
  ],
  'N0 beside the beacon': [
    { quantity: 'beacon.n0', label: 'measured', color: 'trace-noise' },
    { quantity: 'clear-sky.n0', ...CLEAR_SKY },
  ],
  Attenuation: [
    { quantity: 'fade.depth', label: 'depth' },
    { quantity: 'fade.deeper-than', label: 'lost: deeper than', dashed: true },
    { quantity: 'fade.uplink-advice', label: 'uplink advice', color: 'trace-max' },
  ],
};

const cursorMs = ref<number | null>(null);
const bands = computed(() =>
  events.map(({ startMs, endMs, cause }) => ({ startMs, endMs, label: FADE_CAUSES[cause] })),
);
</script>

<template>
  <div class="charts grow">
    <TrendPlot
      v-for="(lines, title) in CHARTS"
      :key="title"
      v-model:window="shown"
      v-model:cursor-ms="cursorMs"
      v-model:selection="selection"
      :title="title"
      :lines="lines"
      :subject-id="pathId"
      :bands="title === 'Attenuation' ? bands : undefined"
      :time-labels="title === 'Attenuation'"
      :selecting="selecting"
      interactive
    />
  </div>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template: minmax(0, 1fr) minmax(0, 0.85fr) minmax(0, 1.3fr) / minmax(0, 1fr);
}

.charts > * {
  min-height: 0;
}
</style>
