<script setup lang="ts">
import type { TrendPeriod } from '@shared/history/bucket-trend';
import { formatUtcDateTime, formatUtcTime } from '@shared/units/format';
import { DAY_MS } from '@shared/time/durations';
import { computed, useTemplateRef } from 'vue';
import { themeColor } from '../ui/theme';
import { axesOption, numberAxis } from './axes';
import { dashedSeries, envelopeSeries } from './envelope';
import { areaStyle, plotArea } from './plot-area';
import { timeAxis } from './time-axis';
import {
  describePoint,
  nearestPoint,
  pointsIn,
  valueRange,
  type TimeBand,
  type TimeLine,
} from './time-lines';
import { spanOf } from './time-window';
import TimeShading from './TimeShading.vue';
import { unbrokenStretches } from './trend-runs';
import { useChart, useSize } from './use-chart';
import { useTimeGestures } from './use-time-gestures';

const {
  unit,
  period,
  lines,
  downward,
  bands = [],
  timeLabels = true,
  selecting,
  interactive,
  live,
} = defineProps<{
  title: string;
  unit: string;
  period: TrendPeriod;
  /** The first line's gaps are the ones shaded. */
  lines: TimeLine[];
  /** Values grow downwards. */
  downward?: boolean;
  bands?: TimeBand[];
  timeLabels?: boolean;
  /** Dragging and the arrow keys select, and do not pan. */
  selecting?: boolean;
  interactive?: boolean;
  /** The right edge is the present. */
  live?: boolean;
}>();
const emit = defineEmits<{ zoom: [period: TrendPeriod] }>();
/** The time under the pointer, shared by charts above one another. */
const cursorMs = defineModel<number | null>('cursorMs', { default: null });
const selection = defineModel<TrendPeriod | null>('selection', { default: null });

const frame = useTemplateRef('frame');
const canvas = useTemplateRef('canvas');
const size = useSize(frame);
const area = computed(() => {
  const inner = plotArea(size.value);
  return timeLabels ? inner : { ...inner, height: inner.height + Math.round(1.2 * size.value.remPx) };
});
const spanMs = computed(() => Math.max(1, spanOf(period)));
const points = computed(() => pointsIn(lines, period));
const values = computed(() => valueRange(points.value));
const isEmpty = computed(
  () =>
    points.value.length === 0 &&
    lines.some(({ trend }) => trend && trend.toMs > period.fromMs && trend.fromMs < period.toMs),
);

const x = (timeMs: number): number => (area.value.width * (timeMs - period.fromMs)) / spanMs.value;
function y(value: number): number {
  const { min, max } = values.value;
  return (area.value.height * (downward ? value - min : max - value)) / (max - min);
}

useChart(canvas, size, () => {
  const { remPx } = size.value;
  const across = timeAxis({ min: period.fromMs, max: period.toMs }, area.value.width, 6 * remPx);
  const up = numberAxis(values.value, area.value.height, Math.max(1.8 * remPx, area.value.height / 6));
  if (!timeLabels) across.label = () => '';
  if (points.value.length === 0) up.label = () => '';
  const series = lines.map(({ trend, color, dashed }, index) => {
    const runs = (trend ? unbrokenStretches(trend) : []).map((stretch) =>
      stretch.map((point) => ({ x: x(point.timeMs), top: y(point.max), bottom: y(point.min) })),
    );
    return dashed
      ? dashedSeries(`dashed ${index}`, runs, themeColor(color), area.value)
      : envelopeSeries(`line ${index}`, runs, themeColor(color), area.value, 1.5);
  });
  const axes = axesOption(area.value, remPx, across, up) as { yAxis: object };
  return { ...axes, yAxis: { ...axes.yAxis, inverse: downward }, series };
});

const pointed = computed(() => {
  const timeMs = cursorMs.value;
  if (timeMs === null || timeMs < period.fromMs || timeMs > period.toMs) return null;
  const reachMs = (size.value.remPx * spanMs.value) / area.value.width;
  const nearest = lines.map(({ trend }) => nearestPoint(trend, timeMs, reachMs));
  const atMs = nearest[0]?.timeMs ?? timeMs;
  const dated = formatUtcDateTime(atMs).slice(0, spanMs.value > DAY_MS ? 16 : 19);
  return {
    x: x(atMs),
    time: live && spanMs.value <= DAY_MS / 4 ? formatUtcTime(atMs) : dated,
    readings: nearest.map((point) => describePoint(point, unit)),
  };
});
/** Clock times alone do not say which day is shown, nor days which year. */
const dates = computed(() => {
  const days = [period.fromMs, period.toMs].map((timeMs) => formatUtcDateTime(timeMs).slice(0, 10));
  return live || !timeLabels ? '' : [...new Set(days)].join(' to ');
});

const keysHint = computed(() => {
  if (selecting) return 'Arrow keys move the selection; with Shift, its end';
  return interactive ? 'Plus and minus zoom; arrow keys pan' : undefined;
});
const gestures = useTimeGestures({
  period: () => period,
  interactive: () => interactive,
  selecting: () => selecting,
  live: () => live,
  cursorMs,
  selection,
  zoom: (to) => emit('zoom', to),
});
</script>

<template>
  <figure ref="frame" class="trend" :aria-label="title" :data-points="lines[0]?.trend?.points.length ?? 0">
    <div ref="canvas" class="layer" />
    <figcaption class="layer row small" :style="{ left: `${area.left}px`, width: `${area.width}px` }">
      <span
        ><strong>{{ title }}</strong
        ><span class="muted">, {{ unit }}</span></span
      >
      <template v-if="lines.length > 1">
        <span v-for="(line, index) in lines" :key="index" class="ellipsis" :class="{ muted: !pointed }">
          <i :class="{ dashed: line.dashed }" :style="{ borderColor: `var(--${line.color})` }" />
          {{ pointed ? pointed.readings[index] : line.label }}
        </span>
      </template>
      <span v-if="pointed" class="push"
        >{{ pointed.time }} UTC{{ lines.length === 1 ? `: ${pointed.readings[0]}` : '' }}</span
      >
      <span v-else-if="dates" class="push muted">{{ dates }}</span>
    </figcaption>
    <span v-if="timeLabels" class="layer utc muted small">UTC</span>
    <svg
      class="layer"
      :class="{ interactive, selecting }"
      :style="areaStyle(area)"
      :tabindex="keysHint ? 0 : undefined"
      :role="keysHint ? 'application' : undefined"
      :aria-label="keysHint"
      v-on="gestures"
    >
      <TimeShading
        :period="period"
        :trend="lines[0]?.trend ?? null"
        :bands="bands"
        :selection="selection"
        :width-px="area.width"
        :rem-px="size.remPx"
      />
      <line v-if="pointed" :x1="pointed.x" :x2="pointed.x" y2="100%" />
      <text v-if="isEmpty" class="empty" x="50%" y="50%">Nothing logged in this time</text>
    </svg>
  </figure>
</template>

<style scoped>
.trend {
  position: relative;
  min-height: 7rem;
  overflow: hidden;
}

.layer {
  position: absolute;
  white-space: nowrap;
}

.utc {
  bottom: 0;
  width: 3.75rem;
  text-align: right;
}

i {
  display: inline-block;
  width: 1.1rem;
  border-top: 2px solid;
  vertical-align: middle;
}

.dashed {
  border-top-style: dashed;
}

svg > * {
  pointer-events: none;
}

.interactive,
.selecting {
  cursor: grab;
  touch-action: pan-y;
  user-select: none;
}

.selecting {
  cursor: col-resize;
}

.empty {
  fill: var(--muted);
  font-size: 0.86rem;
  text-anchor: middle;
}

line {
  stroke: var(--muted);
}
</style>
