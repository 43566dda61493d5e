<script setup lang="ts">
import { formatNumber } from '@shared/units/format';
import { computed, onBeforeUnmount, shallowRef, watch } from 'vue';

const { series, valueDb, bestDb } = defineProps<{
  /** The trend begins again when this changes. */
  series: string;
  valueDb: number | null;
  bestDb: number | null;
  unit: string;
}>();

const SAMPLE_MS = 100;
const SAMPLES = 300;
const MIN_RANGE_DB = 3;

const samples = shallowRef<(number | null)[]>([]);
// On a timer and not on each reading, so that a silence shows as a gap that grows.
const timer = window.setInterval(
  () => (samples.value = [...samples.value.slice(1 - SAMPLES), valueDb]),
  SAMPLE_MS,
);
onBeforeUnmount(() => clearInterval(timer));
watch(
  () => series,
  () => (samples.value = []),
);

const range = computed(() => {
  const values = [...samples.value, bestDb].filter((value) => value !== null);
  if (values.length === 0) return null;
  const topDb = Math.ceil(Math.max(...values) + 0.3);
  return { topDb, bottomDb: Math.min(topDb - MIN_RANGE_DB, Math.floor(Math.min(...values))) };
});
const y = (db: number): number =>
  (100 * (range.value!.topDb - db)) / (range.value!.topDb - range.value!.bottomDb);
const line = computed(() =>
  samples.value
    .map((db, index, all) =>
      db === null
        ? ''
        : `${(all[index - 1] ?? null) === null ? 'M' : 'L'}${SAMPLES - all.length + index} ${y(db).toFixed(1)}`,
    )
    .join(''),
);
</script>

<template>
  <figure class="trend small muted" aria-label="The last 30 seconds">
    <svg :viewBox="`0 0 ${SAMPLES - 1} 100`" preserveAspectRatio="none">
      <line v-if="bestDb !== null" x2="100%" :y1="y(bestDb)" :y2="y(bestDb)" />
      <path :d="line" />
    </svg>
    <template v-if="range">
      <span class="top">{{ formatNumber(range.topDb, 0) }} {{ unit }}</span>
      <span class="bottom">{{ formatNumber(range.bottomDb, 0) }} {{ unit }}</span>
      <span class="bottom span">Last 30 s</span>
    </template>
  </figure>
</template>

<style scoped>
.trend {
  position: relative;
  min-height: 3rem;
  border: 1px solid var(--line);
  background: var(--plot);
}

svg,
span {
  position: absolute;
}

svg {
  width: 100%;
  height: 100%;
  fill: none;
}

svg * {
  vector-effect: non-scaling-stroke;
}

path {
  stroke: var(--trace-average);
  stroke-width: 2.5;
}

line {
  stroke: var(--muted);
  stroke-dasharray: 5 4;
}

span {
  left: 0.3rem;
  background: var(--plot);
}

.span {
  left: 50%;
}

.bottom {
  bottom: 0;
}
</style>
