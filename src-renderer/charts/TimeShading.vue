<script setup lang="ts">
import type { Trend, TrendGap } from '@shared/api/trend-commands';
import type { TrendPeriod } from '@shared/history/bucket-trend';
import { computed } from 'vue';
import type { TimeBand } from './time-lines';
import { spanOf } from './time-window';
import { holesIn, isSolid } from './trend-runs';

const { period, trend, bands, selection, widthPx, remPx } = defineProps<{
  period: TrendPeriod;
  trend: Trend | null;
  bands: TimeBand[];
  selection: TrendPeriod | null;
  widthPx: number;
  remPx: number;
}>();

/** Generous, so that a label is never wider than its shading. */
const LETTER_REM = 0.55;

const holes = computed(() => (trend ? holesIn(trend) : []));

const shades = computed(() => {
  const x = (timeMs: number): number =>
    widthPx * Math.min(1, Math.max(0, (timeMs - period.fromMs) / spanOf(period)));
  const ofGap = (gap: TrendGap): TimeBand & { kind: string; style: string } => {
    const tone = gap.off ? 'quiet' : 'lost';
    if (!isSolid(gap)) return { ...gap, kind: 'gap', style: `${tone} brief`, label: '' };
    const brief = x(gap.endMs) - x(gap.startMs) < 1 ? 'brief' : '';
    return { ...gap, kind: 'gap', style: `${tone} ${brief}`, label: gap.off ? 'Station off' : 'No data' };
  };
  const chosen = selection ? [{ startMs: selection.fromMs, endMs: selection.toMs, label: '' }] : [];
  return [
    ...bands.map((band) => ({ ...band, kind: 'band', style: 'band' })),
    ...holes.value.map((hole) => ({ ...hole, kind: 'hole', style: 'quiet', label: 'No data' })),
    ...(trend?.gaps ?? []).map(ofGap),
    ...chosen.map((band) => ({ ...band, kind: 'selection', style: 'selection' })),
  ]
    .filter(({ startMs, endMs }) => endMs >= period.fromMs && startMs <= period.toMs)
    .map(({ startMs, endMs, label, kind, style }) => {
      const width = Math.max(2, x(endMs) - x(startMs));
      const fits = width > label.length * LETTER_REM * remPx;
      return { kind, style, x: x(startMs), width, label: fits ? label : '' };
    });
});
const firstBriefGap = computed(() => shades.value.find(({ style }) => style === 'lost brief'));
</script>

<template>
  <g>
    <g v-for="(shade, index) in shades" :key="index" :class="shade.style" :data-testid="shade.kind">
      <rect :x="shade.x" :width="shade.width" height="100%" />
      <text v-if="shade.label" :x="shade.x + shade.width / 2" y="1.3em">{{ shade.label }}</text>
    </g>
    <text
      v-if="firstBriefGap"
      class="note"
      :x="Math.min(firstBriefGap.x, widthPx - 5 * remPx)"
      y="100%"
      dy="-0.7em"
      >Short gaps</text
    >
  </g>
</template>

<style scoped>
text {
  fill: var(--muted);
  font-size: 0.86rem;
  text-anchor: middle;
}

.note {
  text-anchor: start;
}

.band rect {
  fill: var(--accent);
  opacity: 0.1;
}

.lost rect {
  fill: var(--warning);
  opacity: 0.16;
}

.quiet rect {
  fill: var(--muted);
  opacity: 0.14;
}

/* Thousands of these must not paint a well-logged year as lost. */
.brief rect {
  y: calc(100% - 4px);
  opacity: 0.7;
}

.selection rect {
  fill: var(--accent);
  fill-opacity: 0.2;
  stroke: var(--accent);
}
</style>
