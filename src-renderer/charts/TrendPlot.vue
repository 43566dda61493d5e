<script setup lang="ts">
import { QUANTITIES, type Quantity } from '@shared/history/quantities';
import { computed } from 'vue';
import { useStation } from '../station/station-store';
import { windowOf, type TimeWindow } from './time-window';
import TimePlot from './TimePlot.vue';
import { useTrends } from './use-trends';
import { useLevelScale } from '../ui/level-unit';

const {
  subjectId,
  lines,
  window: shown,
} = defineProps<{
  title: string;
  subjectId: string;
  /** All in the unit of the first. */
  lines: { quantity: Quantity; label?: string; color?: string; dashed?: boolean }[];
  window: TimeWindow;
}>();
const emit = defineEmits<{ 'update:window': [window: TimeWindow] }>();

const station = useStation();
/** The station's clock and not each answer's, so that charts above one another move together. */
const presentMs = computed(() => 1000 * Math.floor(station.shownNowMs / 1000));
const trends = useTrends(
  () => subjectId,
  () => lines.map(({ quantity }) => quantity),
  () => (station.still ? { ...shown, endMs: shown.endMs ?? presentMs.value } : shown),
);

const period = computed(() => {
  const toMs = shown.endMs ?? presentMs.value;
  return { fromMs: toMs - shown.lastMs, toMs };
});
const drawn = computed(() =>
  lines.map(({ quantity, label = QUANTITIES[quantity].label, color = 'trace-average', dashed }) => ({
    label,
    dashed,
    color: station.reachable ? color : 'line-strong',
    trend: trends.value[quantity] ?? null,
  })),
);
const onScale = useLevelScale();
</script>

<template>
  <TimePlot
    :title="title"
    :unit="onScale(QUANTITIES[lines[0]!.quantity].unit)"
    :period="period"
    :lines="drawn"
    :live="shown.endMs === null && !station.still"
    @zoom="emit('update:window', windowOf($event, presentMs))"
  />
</template>
